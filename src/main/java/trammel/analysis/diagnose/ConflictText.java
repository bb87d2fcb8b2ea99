package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicates;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.model.Verdict;
import trammel.narrate.Wording;
import trammel.planner.reduce.Stated;
import trammel.solve.Solution;

/** Lists a conflict so that its cause can be seen: the dimensions first, each with the value that would fit, and the incidences folded. */
public final class ConflictText {
    /** A shorter conflict is listed whole. */
    private static final int FEW = 8;

    /** Each takes a solve. */
    private static final int MOST_FITTED = 4;

    private static final int MOST_LINES = 20, MOST_RUNS = 12;
    private static final String ASIDE = "      = ";

    private ConflictText() {}

    /** Gives one line of text each, in which {@code cite} gives a constraint's own. */
    public static List<String> of(Diagnosis diagnosis, List<Constraint> conflict, Function<Constraint, String> cite) {
        // A dimension that the drawing does not bear out is the likeliest to have been changed or added.
        Figure sketch = diagnosis.problem().sketch();
        List<Constraint> dimensions = Constraints.reversed(conflict).stream()
                .filter(each -> !each.numbers().isEmpty())
                .sorted(Comparator.comparing(each -> Verdict.nearlyHolds(each, sketch)))
                .toList();
        List<Constraint> folded = conflict.size() <= FEW
                ? List.of()
                : conflict.stream().filter(ConflictText::isIncidence).toList();
        List<Constraint> listed =
                Constraints.joined(dimensions, Constraints.without(conflict, Constraints.joined(dimensions, folded)));
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < Math.min(listed.size(), MOST_LINES); i++) {
            double fit =
                    i < Math.min(dimensions.size(), MOST_FITTED) ? fit(diagnosis.problem(), listed.get(i)) : Double.NaN;
            lines.add(cite.apply(listed.get(i))
                    + (Double.isNaN(fit) ? "" : "    <- " + ExprText.rounded(fit, 10) + " would fit"));
        }
        if (listed.size() > MOST_LINES) {
            lines.add(ASIDE + "and " + (listed.size() - MOST_LINES) + " more, on "
                    + runs(listed.subList(MOST_LINES, listed.size())));
        }
        if (!folded.isEmpty()) {
            lines.add(ASIDE + "with " + Wording.count(folded.size(), "incidence") + " that tie them together, on "
                    + runs(folded));
        }
        return lines;
    }

    private static boolean isIncidence(Constraint constraint) {
        return !constraint.primitives().isEmpty()
                && constraint.primitives().stream()
                        .allMatch(each -> each instanceof Primitive.Same || each instanceof Primitive.On);
    }

    /** The value that a dimension has on a figure of all the other constraints; NaN if none is found. */
    private static double fit(Problem problem, Constraint dimension) {
        Solution relaxed = Deletion.solve(
                problem.withConstraints(Constraints.without(problem.constraints(), List.of(dimension))),
                problem.sketch());
        Figure figure = relaxed == null ? null : relaxed.figure();
        if (figure == null) {
            return Double.NaN;
        }
        double value = Double.NaN;
        if (dimension.predicate().name().equals(Predicates.EQUATION)) {
            List<Expr> measured = dimension.numbers().stream()
                    .filter(side -> Double.isNaN(Stated.value(problem, side)))
                    .toList();
            value = measured.size() == 1 ? figure.evaluate(measured.get(0)) : value;
        } else if (dimension.numbers().size() == 1) {
            value = dimension.measureOn(figure);
            value = Verdict.nearlyHolds(dimension.withNumber(value), figure) ? value : Double.NaN;
        }
        return Math.abs(value) < Tolerance.HOLDS * figure.size() ? 0 : value;
    }

    /** Such as "lines 5 to 9, 12 and 14". */
    private static String runs(List<Constraint> constraints) {
        List<Integer> lines = Constraints.lines(Constraints.sorted(constraints));
        List<String> runs = new ArrayList<>();
        for (int from = 0, to; from < lines.size(); from = to + 1) {
            for (to = from; to + 1 < lines.size() && lines.get(to + 1) == lines.get(to) + 1; ) {
                to++;
            }
            runs.add(lines.get(from) + (to == from ? "" : " to " + lines.get(to)));
        }
        return (lines.size() == 1 ? "line " : "lines ") + Wording.listed(runs, MOST_RUNS);
    }
}
