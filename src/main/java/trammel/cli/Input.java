package trammel.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.format.input.DocumentValues;
import trammel.format.input.InputFile;
import trammel.format.input.InputSketch;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.solve.Solution;
import trammel.solve.Solver;

/** One problem that a command works on, with the text that messages cite. */
record Input(InputSketch sketch, Source source, Problem problem) {
    static final String STANDARD_INPUT = "-";

    /** Opens a path as the user gave it. */
    static InputFile open(String file, Streams io) {
        return file.equals(STANDARD_INPUT) ? InputFile.read(file, io.in()) : InputFile.open(file, path(file));
    }

    static Path path(String file) {
        if (file.isEmpty()) {
            throw Refusal.badInput("trammel: a path is empty");
        }
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw Refusal.badInput(file + ": this is no path: " + e.getReason());
        }
    }

    /** Parses a sketch, after telling what importing it left out. */
    static Input read(InputSketch sketch, Streams io) {
        warn(sketch, io);
        Source source = sketch.source();
        Problem problem = GcsReader.read(source);
        // A failed export or a broken pipe leaves an empty text, and a bare "solved" would hide that.
        if (problem.layout().width() == 0 && problem.constraints().isEmpty()) {
            io.note(source.name() + ": warning: there is nothing in it to solve");
        }
        return new Input(sketch, source, problem);
    }

    /** The names of a whole document's values, with no geometry. */
    static Input namesOf(DocumentValues document) {
        InputSketch names = document.names();
        return new Input(names, names.source(), GcsReader.read(names.source()));
    }

    static void warn(InputSketch sketch, Streams io) {
        for (String warning : sketch.warnings()) {
            io.note(sketch.title() + ": warning: " + warning);
        }
    }

    /** The path as the user gave it. */
    String file() {
        return sketch.file();
    }

    String title() {
        return source.name();
    }

    Solver compile() {
        return citing(() -> Solver.compile(problem));
    }

    /** Solves with some dimensions set: on the sketch's branch, or else on the nearest. */
    Solution solve(Map<String, Double> values) {
        return citing(() -> Solver.compile(problem).solve(values));
    }

    /** Does work that compiles, and shows a statement that it refuses at its line. */
    <T> T citing(Supplier<T> work) {
        try {
            return work.get();
        } catch (ProblemException e) {
            throw Refusal.badInput(at(e.place(), String.valueOf(e.getMessage())));
        }
    }

    /** A message about a statement: its place, then the line itself. */
    String at(Place place, String message) {
        if (place.line() < 1) {
            return title() + ": " + message;
        }
        return title() + ":" + place.line() + ":" + place.column() + ": " + message + "\n" + line(place);
    }

    /** The numbered line that holds a place. */
    String line(Place place) {
        return source.excerpt(place).lines().findFirst().orElse("");
    }
}
