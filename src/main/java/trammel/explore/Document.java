package trammel.explore;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.format.gcs.Fault;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.format.gcs.SourceEdits;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Unknown;
import trammel.solve.Solution;
import trammel.solve.Solver;

/** A text, its compiled problem, and the dimensions that have been set since, which the text takes in only on demand. */
final class Document {
    final Solver solver;
    /** The figure from which the solver read its branch. */
    final Figure sketch;

    final Map<String, Double> values;

    private final Source written;
    /** The values as the user typed them. */
    private final Map<String, String> typed;

    private @Nullable Source source;
    private @Nullable Problem problem;

    private Document(
            Source written, Solver solver, Figure sketch, Map<String, Double> values, Map<String, String> typed) {
        this.written = written;
        this.solver = solver;
        this.sketch = sketch;
        this.values = values;
        this.typed = typed;
    }

    static Document of(Source source) {
        Problem problem = GcsReader.read(source);
        return compile(source, problem, problem.sketch());
    }

    private static Document compile(Source source, Problem problem, Figure sketch) {
        try {
            return new Document(source, Solver.compile(problem, sketch), sketch, Map.of(), Map.of());
        } catch (ProblemException e) {
            Place place = e.place();
            throw new Refusal(new Fault(
                            source.name(),
                            place.line(),
                            place.column(),
                            source.line(place.line()),
                            String.valueOf(e.getMessage()),
                            null)
                    .render());
        }
    }

    /** Another text, whose objects start where a figure has them, unless the edit has drawn some of them anew. */
    Document edited(Source edited, Figure from) {
        Problem next = GcsReader.read(edited);
        return compile(edited, next, carried(next, from));
    }

    /** What that text would give on the figure's own branch, with no search of the others. */
    Solution trial(Source edited, Figure from) {
        Problem next = GcsReader.read(edited);
        return Solver.compileFrozen(next, carried(next, from)).solution();
    }

    private Figure carried(Problem next, Figure from) {
        double[] numbers = next.sketch().numbers();
        for (Shape shape : next.shapes()) {
            Shape old = solver.problem().shape(shape.name());
            if (old != null && old.kind() == shape.kind()) {
                if (old.drawn().length > 0 && !Arrays.equals(old.drawn(), shape.drawn())) {
                    return next.sketch();
                }
                if (from.has(old) && old.parts().toString().equals(shape.parts().toString())) {
                    System.arraycopy(from.of(old), 0, numbers, next.layout().offset(shape), shape.width());
                }
            }
        }
        next.shapes().forEach(shape -> centre(shape, next, numbers));
        for (Unknown old : solver.problem().unknowns()) {
            if (next.unknowns().stream()
                    .anyMatch(now -> now.name().equals(old.name()) && Double.compare(now.drawn(), old.drawn()) == 0)) {
                numbers[next.layout().indexOf(old.name())] = from.value(old.name());
            }
        }
        return new Figure(next.layout(), numbers);
    }

    /** A new circle or arc goes where its points are now, which need not be where they were drawn. */
    private void centre(Shape round, Problem next, double[] numbers) {
        Shape old = solver.problem().shape(round.name());
        boolean isNew =
                old == null || !old.parts().toString().equals(round.parts().toString());
        if (isNew && round.sort() == Sort.CIRCLE && !round.parts().isEmpty()) {
            Figure points = new Figure(next.layout(), numbers);
            double[] centre = points.of(round.parts().get(0));
            int at = next.layout().offset(round);
            System.arraycopy(centre, 0, numbers, at, 2);
            if (round.kind() == Shape.Kind.ARC) {
                double[] start = points.of(round.parts().get(1));
                numbers[at + 2] = Math.hypot(start[0] - centre[0], start[1] - centre[1]);
            }
        }
    }

    Document with(String name, double value, String text) {
        Map<String, Double> moreValues = new LinkedHashMap<>(values);
        Map<String, String> moreTyped = new LinkedHashMap<>(typed);
        moreValues.put(name, value);
        moreTyped.put(name, text);
        return new Document(written, solver, sketch, moreValues, moreTyped);
    }

    /** The same text, compiled so that a figure of it is its sketch. */
    Document anchoredAt(Figure figure) {
        return new Document(written, Solver.compileFrozen(problem(), figure), figure, values, typed);
    }

    Source source() {
        if (source == null) {
            Source edited = written;
            for (Map.Entry<String, String> entry : typed.entrySet()) {
                edited = SourceEdits.setDimension(edited, entry.getKey(), entry.getValue());
            }
            source = edited;
        }
        return source;
    }

    Problem problem() {
        if (problem == null) {
            problem = solver.problem().withValues(values);
        }
        return problem;
    }

    boolean hasSameText(Document other) {
        if (written.text().equals(other.written.text()) && typed.equals(other.typed)) {
            return true;
        }
        // Comparing the values first spares a slider the rewriting of the text.
        return Arrays.equals(dimensions(), other.dimensions())
                && source().text().equals(other.source().text());
    }

    /** The values of all dimensions, in the problem's order. */
    double[] dimensions() {
        try {
            return solver.problem().dimensions().values(values);
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }
}
