package trammel;

import static trammel.TrammelException.given;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.format.cad.CadDocument.Written;
import trammel.format.cad.Unwritable;
import trammel.format.file.AtomicFile;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.format.input.InputFile;
import trammel.format.input.InputSketch;
import trammel.model.Dimension;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.solve.Solver;

/**
 * A problem: objects as they were drawn, dimensions and constraints. Whatever makes one throws {@link TrammelException}
 * if the input is faulty.
 */
public final class Sketch {
    private final Source source;
    private final Problem problem;
    private final List<String> warnings;
    private final Handles handles;
    private final @Nullable InputSketch origin;

    Sketch(Source source, List<String> warnings, Map<Integer, Constraint> known) {
        this(source, warnings, known, null);
    }

    private Sketch(Source source, List<String> warnings, Map<Integer, Constraint> known, @Nullable InputSketch origin) {
        this.origin = origin;
        this.source = source;
        this.problem = GcsReader.read(source);
        this.warnings = warnings;
        this.handles = new Handles(source, problem, known);
    }

    /** Reads a text in the {@code .gcs} language. */
    public static Sketch parse(String text) {
        return parse(given(text, "the text"), Map.of());
    }

    static Sketch parse(String text, Map<Integer, Constraint> known) {
        return TrammelException.guard(() -> new Sketch(Source.of("sketch", text), List.of(), known));
    }

    /** Reads a {@code .gcs} file, or a FreeCAD or SolveSpace file that has one sketch. */
    public static Sketch read(Path file) {
        return select(file, null);
    }

    /** Reads the sketch of a FreeCAD or SolveSpace file that has this name or label. */
    public static Sketch read(Path file, String sketch) {
        return select(file, given(sketch, "the sketch's name"));
    }

    private static Sketch select(Path file, @Nullable String name) {
        return TrammelException.guard(() -> {
            InputSketch found =
                    InputFile.open(given(file, "the file").toString(), file).single(name, "name one of them");
            return new Sketch(found.source(), found.warnings(), Map.of(), found);
        });
    }

    /** The names of the sketches in a FreeCAD or SolveSpace file, in its order; none for a {@code .gcs} file. */
    public static List<String> namesIn(Path file) {
        return TrammelException.guard(
                () -> InputFile.open(given(file, "the file").toString(), file).select(null).stream()
                        .filter(sketch -> sketch.name() != null)
                        .map(sketch -> String.valueOf(sketch.name()))
                        .toList());
    }

    /** Starts a problem that is built in code. */
    public static SketchBuilder builder() {
        return new SketchBuilder();
    }

    /** The problem in the {@code .gcs} language. Every line number in a result refers to this text. */
    public String text() {
        return source.text();
    }

    /** What importing a CAD file changed or left out. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Writes the FreeCAD or SolveSpace document that this sketch was read from, with a figure of the sketch and that
     * figure's values. The file is replaced all at once, or not at all.
     *
     * @return notes for the user, such as the other sketches that have moved
     * @throws TrammelException if the document cannot hold the figure, with the reason
     */
    public List<String> writeBack(Figure figure, Path file) throws IOException {
        if (origin == null) {
            throw new TrammelException("this sketch was not read from a FreeCAD or SolveSpace file");
        }
        try {
            origin.input().requireWritableAs(given(file, "the file").toString());
            Written written = given(figure, "the figure").writtenInto(origin);
            AtomicFile.write(file, written.bytes());
            return written.notes();
        } catch (Unwritable why) {
            throw new TrammelException(file + ": not written, since " + why.reason());
        }
    }

    /** The values that can be set, each after those that it is computed from. */
    public Map<String, Double> dimensions() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Dimension dimension : problem.dimensions().list()) {
            values.put(dimension.name(), problem.dimensions().value(dimension.name()));
        }
        return Collections.unmodifiableMap(values);
    }

    /** All constraints, in the order in which they are stated. */
    public List<Constraint> constraints() {
        return handles.all();
    }

    /** Solves it, and opens a new editor on the figure. */
    public Editor edit() {
        return TrammelException.guard(() -> new Editor(source, handles.byLine()));
    }

    /** Finds the construction. This is the costly part: keep the plan, and solve it for each new set of values. */
    public Plan compile() {
        try {
            return new Plan(handles, Solver.compile(problem));
        } catch (ProblemException e) {
            throw TrammelException.of(e, source);
        }
    }

    /** Opens a new debugger at the first step of the construction. */
    public Debugger debug() {
        return new Debugger(TrammelException.guard(() -> Explorer.open(source, null)));
    }
}
