package trammel.analysis.diagnose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import trammel.algebra.expr.Interruption;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.planner.reduce.SketchFiller;
import trammel.solve.Solver;

/**
 * Finds figures for some of a problem's constraints by iteration alone, and remembers them. A figure shows that all the
 * constraints which hold on it can hold together, so it often answers later questions, or is a good start for them.
 */
final class Witnesses {
    /** How many of the figures that were hard to find serve as starts. */
    private static final int MOST_STARTS = 3;

    private final Problem whole;
    private final List<Set<Constraint>> together = new ArrayList<>();
    private final Deque<Figure> starts = new ArrayDeque<>();
    private final Figure sketch;

    /** The constraints of all the iterations so far, with those that failed counted twice, as they take longer. */
    long work;

    Witnesses(Problem whole) {
        this.whole = whole;
        this.sketch = SketchFiller.fill(whole, whole.sketch());
    }

    /** Whether a figure that was found before satisfies these. */
    boolean cover(List<Constraint> constraints) {
        return together.stream().anyMatch(each -> each.containsAll(constraints));
    }

    /** Whether a figure of a part of the problem is found from the sketch, from an earlier figure, or from so many shaken sketches. */
    boolean find(Problem part, int shakes) {
        List<Figure> known = new ArrayList<>(List.of(sketch));
        known.addAll(starts);
        for (int i = 0; i < known.size() + shakes; i++) {
            Interruption.check();
            int shake = i - known.size() + 1;
            Figure start = Subproblems.projected(part, known.get(i % known.size()));
            Figure figure = Solver.iterate(
                    part,
                    shake <= 0 ? start : SketchFiller.shaken(part, start, shake, Math.min(1, 0.03 * shake * shake)));
            work += (figure == null ? 2L : 1L) * part.constraints().size();
            if (figure != null) {
                add(part, figure, shake > 0);
                return true;
            }
        }
        return false;
    }

    /** Notes a figure of a part of the problem, and whether it is far enough from the sketch to be worth starting from. */
    void add(Problem part, Figure figure, boolean asStart) {
        together.add(Constraints.setOf(part.constraints()));
        if (asStart) {
            double[] numbers = sketch.numbers();
            part.shapes()
                    .forEach(shape -> System.arraycopy(
                            figure.of(shape), 0, numbers, whole.layout().offset(shape), shape.width()));
            starts.addFirst(new Figure(whole.layout(), numbers));
            if (starts.size() > MOST_STARTS) {
                starts.removeLast();
            }
        }
    }
}
