package trammel.claims;

import static trammel.claims.PlantedProblem.SAME;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import trammel.Count;
import trammel.Plan;
import trammel.Result;
import trammel.Sketch;
import trammel.Status;
import trammel.claims.PlantedProblem.Drawing;

/** What the solver says of one drawing of a problem. Each check returns the first false claim that it finds. */
final class Trial {
    /** A longer list is cut short, and then says nothing about figures that are not in it. */
    private static final int MOST_FIGURES = 512;

    private final PlantedProblem problem;
    private final Sketch sketch;
    private final Plan plan;
    private final Result result;
    private final Optional<double[]> shown;
    private final List<double[]> listed = new ArrayList<>();
    private final Count listCount;

    Trial(PlantedProblem problem, Drawing drawing, List<Integer> deletedLines) {
        this.problem = problem;
        sketch = Sketch.parse(problem.text(drawing, deletedLines));
        plan = sketch.compile();
        result = plan.solve();
        shown = result.isSolved() ? Optional.of(problem.coordinates(result.figure())) : Optional.empty();
        listCount =
                result.forEachFigure(figure -> listed.add(problem.coordinates(figure)) && listed.size() < MOST_FIGURES);
    }

    boolean isSolved() {
        return shown.isPresent();
    }

    boolean isListExact() {
        return listCount.isExact() && listed.size() < MOST_FIGURES;
    }

    /** The solved figure and the listed ones. */
    List<double[]> figures() {
        List<double[]> figures = new ArrayList<>(listed);
        shown.ifPresent(figures::add);
        return figures;
    }

    Optional<String> checkStatus() {
        if (result.status() == Status.UNSOLVABLE || result.status() == Status.CONFLICT) {
            return Optional.of(result.status() + ": " + result.message());
        }
        if (!result.diagnosis().conflicts().isEmpty()) {
            return Optional.of("conflicts " + result.diagnosis().conflicts());
        }
        return firstBroken(figures(), 1e-7).map(figure -> "gives what is not a figure: " + figure);
    }

    /** Checks the list and the count against each other, and against the figures known from elsewhere. */
    Optional<String> checkList(List<double[]> known) {
        Count count = result.count();
        int excess = count.number().compareTo(BigInteger.valueOf(listed.size()));
        if ((count.isExact() && excess < 0)
                || (isListExact() && excess > 0)
                || !listCount.number().equals(BigInteger.valueOf(listed.size()))) {
            return Optional.of("counts " + count + ", but lists " + listed.size() + " and calls that " + listCount);
        }
        if (!isListExact() && !(count.isExact() && listed.size() < MOST_FIGURES)) {
            return Optional.empty();
        }
        for (int i = 0; i < listed.size(); i++) {
            if (contains(listed.subList(0, i), listed.get(i))) {
                return Optional.of("lists twice: " + Arrays.toString(listed.get(i)));
            }
        }
        // Free values stay as drawn, so the list of a figure that can move need not hold those of other drawings.
        boolean complete = result.diagnosis().dof() == 0;
        List<double[]> expected = new ArrayList<>(complete ? known : List.of());
        shown.ifPresent(expected::add);
        List<double[]> missing = new ArrayList<>();
        for (double[] figure : expected) {
            if (!contains(listed, figure) && !contains(missing, figure)) {
                missing.add(figure);
            }
        }
        boolean enough = !isListExact()
                && count.number().compareTo(BigInteger.valueOf((long) listed.size() + missing.size())) >= 0;
        return missing.isEmpty() || enough
                ? Optional.empty()
                : Optional.of("counts " + count + ", without " + Arrays.toString(missing.get(0)));
    }

    Optional<String> checkRedundant() {
        List<Integer> lines = result.diagnosis().redundant();
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        return Arrays.stream(Drawing.values())
                .flatMap(drawing -> firstBroken(new Trial(problem, drawing, lines).figures(), SAME)
                        .map(figure ->
                                "without the redundant lines " + lines + ", drawing " + drawing + " gives " + figure)
                        .stream())
                .findFirst();
    }

    Optional<String> checkDof() {
        int dof = result.diagnosis().dof();
        return rigidity()
                .filter(r -> r.isRegular() ? dof != r.flexes() : dof != 0 && r.isIsolated())
                .map(r -> "dof " + dof + (r.isRegular() ? ", where the rank leaves " + r.flexes() : ", though isolated")
                        + " at " + Arrays.toString(shown.orElseThrow()));
    }

    Optional<String> checkFreezing() {
        if (!result.isFrozen() || rigidity().filter(Rigidity::isRegular).isEmpty()) {
            return Optional.empty();
        }
        for (Map.Entry<String, Double> dimension : sketch.dimensions().entrySet()) {
            for (double change : new double[] {1e-5, -1e-5, 0}) {
                Result changed = plan.solve(dimension.getKey(), dimension.getValue() + change);
                String edit = dimension.getKey() + " changed by " + change;
                if (changed.isFrozen()) {
                    double moved = problem.distance(shown.orElseThrow(), problem.coordinates(changed.figure()));
                    if (moved > (change == 0 ? SAME : 1e-2)) {
                        return Optional.of("frozen with " + edit + ", yet moved by " + moved + " of the size");
                    }
                } else if (change == 0) {
                    return Optional.of("not frozen with " + edit);
                }
            }
        }
        return Optional.empty();
    }

    /** Empty also for a figure that is huge or all but collapsed, on which differences give no reliable rank. */
    private Optional<Rigidity> rigidity() {
        return shown.filter(x -> problem.shortest(x) > 1e-2 && PlantedProblem.size(x) < 1e3)
                .map(x ->
                        new Rigidity(problem.facts(), problem.oriented(x, SAME).orElse(x)));
    }

    private Optional<String> firstBroken(List<double[]> figures, double tolerance) {
        return figures.stream()
                .filter(figure -> problem.oriented(figure, tolerance).isEmpty())
                .findFirst()
                .map(Arrays::toString);
    }

    private boolean contains(List<double[]> figures, double[] figure) {
        return figures.stream().anyMatch(other -> problem.distance(figure, other) <= SAME);
    }
}
