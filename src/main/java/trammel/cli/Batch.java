package trammel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trammel.format.input.InputFile;
import trammel.format.input.InputSketch;
import trammel.format.json.AnswerJson;

/** The mixin of a command that works through every sketch of several files. No fault in one stops the others. */
final class Batch {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = InputOptions.FILE_HELP)
    List<String> files = new ArrayList<>();

    @Option(names = "--sketch", paramLabel = "NAME", description = "Only this sketch of a CAD file, by name or label.")
    @Nullable
    String sketch;

    @Option(names = "--json", description = "Print one JSON object a line, for each file or sketch.")
    boolean json;

    private boolean single;

    /** Makes a file fail, with a list of its sketches, if it has several and none was chosen. */
    Batch single() {
        single = true;
        return this;
    }

    /**
     * Does the work for each sketch, and returns the highest exit status.
     *
     * @param failures takes the JSON answer of each file or sketch whose work could not be done
     */
    int each(Streams io, ToIntFunction<Input> work, Consumer<String> failures) {
        int status = Exit.DONE;
        for (String file : files) {
            List<InputSketch> sketches = List.of();
            try {
                InputFile opened = Input.open(file, io);
                sketches = single ? List.of(opened.single(sketch, InputOptions.ADVICE)) : opened.select(sketch);
            } catch (RuntimeException | VirtualMachineError | AssertionError e) {
                status = Math.max(status, fail(file, sketch, Refusal.of(e, file), io, failures));
            }
            for (InputSketch one : sketches) {
                try {
                    status = Math.max(status, work.applyAsInt(Input.read(one, io)));
                } catch (RuntimeException | VirtualMachineError | AssertionError e) {
                    status = Math.max(status, fail(file, one.name(), Refusal.of(e, one.title()), io, failures));
                }
                io.flush();
            }
        }
        return status;
    }

    /**
     * Does one piece of work on the only file, with the sketch that was chosen or is its only one, or else with null.
     *
     * @param needsSketch whether to fail if there are several to choose from
     */
    int whole(
            Streams io,
            boolean needsSketch,
            ToIntBiFunction<InputFile, @Nullable InputSketch> work,
            Consumer<String> failures) {
        String file = files.get(0);
        try {
            InputFile opened = Input.open(file, io);
            boolean one = needsSketch || sketch != null || opened.select(null).size() == 1;
            return work.applyAsInt(opened, one ? opened.single(sketch, InputOptions.ADVICE) : null);
        } catch (RuntimeException | VirtualMachineError | AssertionError e) {
            return fail(file, sketch, Refusal.of(e, file), io, failures);
        }
    }

    private static int fail(String file, @Nullable String name, Refusal why, Streams io, Consumer<String> failures) {
        String status = why.status() == Exit.BAD_INPUT ? "invalid" : "gave-up";
        failures.accept(AnswerJson.failed(file, name, status, why.getMessage()));
        io.note(why.getMessage());
        return why.status();
    }
}
