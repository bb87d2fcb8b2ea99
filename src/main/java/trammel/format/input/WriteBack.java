package trammel.format.input;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.format.cad.CadDocument;
import trammel.format.cad.CadDocument.Edit;
import trammel.format.cad.CadDocument.Written;
import trammel.format.cad.Unwritable;
import trammel.format.gcs.GcsReader;
import trammel.format.json.Answer;
import trammel.geometry.FormatTolerance;
import trammel.model.Constraint;
import trammel.model.Dimension;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Verdict;
import trammel.solve.Solver;

/**
 * Gives figures back to the CAD document that they came from. Every other sketch that the edit reaches is solved on its
 * own branch, and the new file is read again and compared before it is handed over.
 */
public final class WriteBack {
    private final InputFile file;
    private final CadDocument document;
    private final List<InputSketch> sketches;
    private final boolean keepShape;
    private final Map<String, Double> set;
    private final Map<Integer, Figure> figures = new TreeMap<>();
    private final Map<Integer, Problem> problems = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private WriteBack(InputFile file, Map<String, Double> set, boolean keepShape) {
        this.file = file;
        this.document = file.document();
        this.sketches = file.select(null);
        this.set = new LinkedHashMap<>(set);
        this.keepShape = keepShape;
    }

    /**
     * The document with one sketch's figure. Each dimension that differs there from what the sketch's own text gives
     * counts as set.
     *
     * @param problem what the figure solves, which may have been edited since it was imported
     * @throws Unwritable with the reason
     */
    public static Written of(InputSketch sketch, Problem problem, Figure figure) {
        WriteBack writing = new WriteBack(sketch.input(), Map.of(), false);
        Problem imported = writing.problem(sketch.index());
        requireSameStatements(imported, problem);
        Map<String, String> keys = sketch.keys();
        for (Dimension dimension : imported.dimensions().list()) {
            double value = figure.value(dimension.name());
            if (value != dimension.expression().evaluate(figure::value)) {
                writing.set.put(Objects.requireNonNull(keys.get(dimension.name())), value);
            }
        }
        return writing.write(Map.of(sketch, figure));
    }

    /**
     * The document with some values set, and with the figures that some sketches have for them.
     *
     * @param set by key
     * @param keepShape whether the other sketches must keep their shape too
     * @throws Unwritable with the reason
     */
    public static Written of(
            InputFile file, Map<String, Double> set, Map<InputSketch, Figure> figures, boolean keepShape) {
        return new WriteBack(file, set, keepShape).write(figures);
    }

    private static void requireSameStatements(Problem imported, Problem now) {
        Set<String> before = statements(imported);
        Set<String> after = statements(now);
        Stream.concat(
                        after.stream().filter(each -> !before.contains(each)).map(each -> each + " is new"),
                        before.stream().filter(each -> !after.contains(each)).map(each -> each + " is gone"))
                .sorted()
                .findFirst()
                .ifPresent(difference -> {
                    throw new Unwritable("only values and the figure can be written back, but " + difference);
                });
    }

    private static Set<String> statements(Problem problem) {
        return Stream.of(
                        problem.shapes().stream()
                                .map(shape -> shape.name() + (shape.parts().isEmpty() ? "" : shape.parts())),
                        problem.dimensions().list().stream().map(Dimension::name),
                        problem.constraints().stream().map(Constraint::text))
                .flatMap(each -> each)
                .collect(Collectors.toSet());
    }

    private Written write(Map<InputSketch, Figure> given) {
        given.forEach((sketch, figure) -> {
            if (!isAsSaved(problem(sketch.index()), figure)) {
                figures.put(sketch.index(), figure);
            }
        });
        // Each round carries the edit across one more reference dimension.
        for (int round = 0; ; round++) {
            sketches.forEach(this::follow);
            Map<String, Double> measures = document.measures(new Edit(set, figures));
            if (set.entrySet().containsAll(measures.entrySet())) {
                break;
            }
            if (round > sketches.size()) {
                throw new Unwritable("its reference dimensions drive each other in a cycle");
            }
            set.putAll(measures);
        }
        Written written = document.write(new Edit(set, figures));
        if (!figures.isEmpty()) {
            List<InputSketch> reread = InputFile.read(file.name(), new ByteArrayInputStream(written.bytes()))
                    .select(null);
            figures.forEach((index, figure) -> verify(reread.get(index), figure));
        }
        notes.addAll(written.notes());
        return new Written(written.bytes(), notes);
    }

    /** Old files hold few digits, and solving them again is no edit. */
    private static boolean isAsSaved(Problem problem, Figure figure) {
        return hasValues(problem, figure, problem.dimensions().values())
                && isAt(figure, problem.sketch(), FormatTolerance.RECOVERED_FIT);
    }

    /** Gives a sketch the figure for the values that are set by now, unless it has that. */
    private void follow(InputSketch sketch) {
        Map<String, Double> values = sketch.values(set);
        if (values.isEmpty()) {
            return;
        }
        Problem problem = problem(sketch.index());
        Figure present = figures.get(sketch.index());
        double[] wanted;
        try {
            wanted = problem.dimensions().values(values);
        } catch (IllegalArgumentException notFinite) {
            throw new Unwritable("in " + sketch.name() + ", " + notFinite.getMessage());
        }
        if (present == null
                ? Arrays.equals(wanted, problem.dimensions().values())
                : hasValues(problem, present, wanted)) {
            return;
        }
        Map<String, Double> all = new HashMap<>();
        Map<String, Double> held = new HashMap<>();
        for (Dimension dimension : problem.dimensions().list()) {
            all.put(dimension.name(), wanted[problem.dimensions().indexOf(dimension.name())]);
            held.put(dimension.name(), present == null ? 0 : present.value(dimension.name()));
        }
        Answer found = Answer.of(
                        present == null
                                ? Solver.compile(problem).solve(values)
                                : Solver.compile(problem.withValues(held), moved(problem, present))
                                        .solve(all))
                .strictly();
        Answer answer = keepShape ? found.keepingShape() : found;
        Figure figure = answer.figure();
        if (figure == null) {
            throw Unwritable.forLackOfFigure(
                    "the edit reaches " + sketch.name() + ", which fails: " + answer.message());
        }
        figures.put(sketch.index(), figure);
        notes.add(sketch.name() + " has moved with the edit");
        answer.diagnosis().distortion().notes().forEach(note -> notes.add("in " + sketch.name() + ", " + note));
    }

    /** The figure in the problem's layout, which differs if statements were reordered. */
    private static Figure moved(Problem problem, Figure figure) {
        double[] numbers = problem.sketch().numbers();
        for (Shape shape : problem.shapes()) {
            double[] own = figure.of(Objects.requireNonNull(figure.layout().shape(shape.name())));
            System.arraycopy(own, 0, numbers, problem.layout().offset(shape), shape.width());
        }
        problem.unknowns()
                .forEach(unknown -> numbers[problem.layout().indexOf(unknown.name())] = figure.value(unknown.name()));
        return new Figure(problem.layout(), numbers);
    }

    private static boolean hasValues(Problem problem, Figure figure, double[] values) {
        List<Dimension> dimensions = problem.dimensions().list();
        for (int i = 0; i < values.length; i++) {
            double miss = Math.abs(figure.value(dimensions.get(i).name()) - values[i]);
            if (miss > FormatTolerance.WORTH_WRITING * Math.abs(values[i])) {
                return false;
            }
        }
        return true;
    }

    private static void verify(InputSketch sketch, Figure figure) {
        Problem problem = GcsReader.read(sketch.source());
        Figure drawn = problem.sketch();
        if (!isAt(figure, drawn, FormatTolerance.READS_BACK)) {
            throw new Unwritable(sketch.name() + " would not read back as this figure");
        }
        for (Constraint constraint : problem.constraints()) {
            if (!Verdict.nearlyHolds(constraint, drawn)) {
                throw new Unwritable("in the CAD program, this figure of " + sketch.name() + " would not satisfy "
                        + constraint.text());
            }
        }
    }

    /** Whether the points and radii that both have agree, within a share of the size. */
    private static boolean isAt(Figure figure, Figure other, double share) {
        for (Shape shape : other.layout().shapes()) {
            Shape same = figure.layout().shape(shape.name());
            if (same != null
                    && same.sort() == shape.sort()
                    && (shape.sort() == Sort.POINT || shape.sort() == Sort.CIRCLE)) {
                double[] here = figure.of(same);
                double[] there = other.of(shape);
                for (int i = 0; i < here.length; i++) {
                    if (Math.abs(here[i] - there[i]) > share * Math.max(figure.size(), other.size())) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private Problem problem(int sketch) {
        return problems.computeIfAbsent(
                sketch, index -> GcsReader.read(sketches.get(index).source()));
    }
}
