package trammel.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin of a command that works on one sketch: its first parameter, and {@code --sketch}. */
final class InputOptions {
    static final String FILE_HELP = "A .gcs, .FCStd or .slvs file, or - for standard input.";
    static final String SKETCH_HELP = "The sketch of a CAD file, by name or label.";
    static final String ADVICE = "choose one with --sketch";

    @Parameters(index = "0", paramLabel = "FILE", description = FILE_HELP)
    String file = "";

    @Option(names = "--sketch", paramLabel = "NAME", description = SKETCH_HELP)
    @Nullable
    String sketch;

    /** Reads the problem; if the file has several and none was chosen, refuses with a list of them. */
    Input load(Streams io) {
        return Input.read(Input.open(file, io).single(sketch, ADVICE), io);
    }
}
