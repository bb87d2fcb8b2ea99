package trammel.planner.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.algebra.linear.RowEchelon;
import trammel.algebra.newton.FiniteMotions;
import trammel.geometry.SpaceLoci;
import trammel.geometry.Tolerance;
import trammel.model.Vec;
import trammel.planner.build.Frame;
import trammel.planner.build.Move;
import trammel.planner.build.Propagation;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;
import trammel.planner.reduce.WholeSystem;

/**
 * Takes every freedom that no constraint settles. The rank proposes them, headings first, because they make the rest
 * linear. Where the figure is singular the rank proposes too many, so each must then be borne out by a finite move.
 */
public final class Freedoms implements Rule {
    /** With more variables than this, a full rank is trusted however narrowly it is reached. */
    private static final int MOST_PROBED = 200;

    @Override
    public boolean apply(Situation situation) {
        return !situation.frame.steps.isLoose() && new Search(situation.propagation).takeAll();
    }

    private static final class Search {
        private final Propagation propagation;
        private final Frame frame;
        private final Guide guide;
        private final WholeSystem whole;
        private final Map<Variable, Integer> columns = new HashMap<>();

        /** The span of the constraints' gradients and of the freedoms so far, over the variables that are sought. */
        private final RowEchelon span;

        /** Null where the rank can be trusted. */
        private @Nullable FiniteMotions witness;

        Search(Propagation propagation) {
            this.propagation = propagation;
            this.frame = propagation.frame;
            this.guide = frame.system.guide;
            this.whole = new WholeSystem(guide);
            this.span = RowEchelon.bounded(whole.variables().size());
            whole.variables().forEach(variable -> columns.put(variable, columns.size()));
        }

        boolean takeAll() {
            Equations.Workspace workspace = whole.workspace();
            boolean[] known = new boolean[columns.size()];
            columns.forEach((variable, column) -> known[column] = frame.knows(variable));
            boolean independent = addGradients(workspace, known, guide, Tolerance.DEPENDENT);
            if (known.length <= MOST_PROBED && guide.holds()) {
                // Iteration ends a little way off a singular figure, where the rank is too high, though only just.
                int rank = span.rank();
                independent = addGradients(workspace, known, guide, Tolerance.SLIDES) && !isFlat(workspace);
                if (span.rank() == rank) {
                    addGradients(workspace, known, guide, Tolerance.DEPENDENT);
                }
            }
            int[] free = IntStream.range(0, known.length)
                    .filter(column -> !known[column] && !span.isPivot(column))
                    .toArray();
            if (!independent && free.length > 0 && guide.holds()) {
                FiniteMotions motions =
                        new FiniteMotions(whole.newton(workspace), whole.valuesIn(guide), known, guide.size());
                witness = motions.allMove(free) ? null : motions;
            } else if (!independent && free.length > 0) {
                // A drawing that is no figure tells nothing by being in a special position.
                addGradients(workspace, known, guide.shaken(Tolerance.GENERAL_POSITION), Tolerance.DEPENDENT);
            }
            for (double threshold : Tolerance.FREEDOM_GRIPS) {
                takeAll(threshold);
            }
            return frame.steps.isLoose();
        }

        /** Whether an equation has next to no slope in the guide, though it has elsewhere. */
        private boolean isFlat(Equations.Workspace workspace) {
            double[] general = steepness(workspace, guide.shaken(Tolerance.GENERAL_POSITION));
            double[] here = steepness(workspace, guide);
            return IntStream.range(0, here.length).anyMatch(row -> here[row] < Tolerance.SLIDES * general[row]);
        }

        /** The greatest slope of each equation in a guide. */
        private double[] steepness(Equations.Workspace workspace, Guide at) {
            workspace.evaluate(whole.valuesIn(at));
            workspace.differentiate();
            Equations equations = whole.equations();
            double[] steepness = new double[equations.rows()];
            for (int row = 0; row < steepness.length; row++) {
                for (int entry = equations.rowStart(row); entry < equations.rowStart(row + 1); entry++) {
                    steepness[row] = Math.max(steepness[row], Math.abs(slope(workspace, entry)));
                }
            }
            return steepness;
        }

        private double slope(Equations.Workspace workspace, int entry) {
            return workspace.slope(entry)
                    * whole.variables().get(whole.equations().column(entry)).unit(guide.size());
        }

        /** Spans the gradients anew. True if each equation in what is sought adds at least this share of itself. */
        private boolean addGradients(Equations.Workspace workspace, boolean[] known, Guide at, double least) {
            span.truncate(0);
            Equations equations = whole.equations();
            double[] steepness = steepness(workspace, at);
            boolean independent = true;
            for (int row = 0; row < equations.rows(); row++) {
                int start = equations.rowStart(row);
                int[] used = new int[equations.rowStart(row + 1) - start];
                double[] slopes = new double[used.length];

                double open = 0;
                boolean sought = false;
                for (int i = 0; i < used.length; i++) {
                    used[i] = equations.column(start + i);
                    slopes[i] = known[used[i]] ? 0 : slope(workspace, start + i);
                    sought |= !known[used[i]];

                    open = Math.max(open, Math.abs(slopes[i]));
                }
                boolean added = open > least * steepness[row] && span.add(used, slopes, least * steepness[row] / open);
                independent &= added || !sought;
            }
            return independent;
        }

        private void takeAll(double threshold) {
            for (Variable.Kind kind : List.of(Variable.Kind.NUMBER, Variable.Kind.HEADING, Variable.Kind.LENGTH)) {
                for (Variable variable : whole.variables()) {
                    if (variable.kind() == kind && isWorthNaming(variable)) {
                        tryToTake(variable, threshold);
                    }
                }
            }
            for (Node node : guide.reduction().nodes()) {
                trySwings(node, threshold);
            }
            for (Node node : guide.reduction().nodes()) {
                trySwings(node, threshold);
                node.coordinates().forEach(coordinate -> tryToTake(coordinate, threshold));
            }
            for (Variable variable : whole.variables()) {
                tryToTake(variable, threshold);
            }
        }

        /** A length that only one span has says no more than that span's ends. */
        private static boolean isWorthNaming(Variable variable) {
            return variable.kind() != Variable.Kind.LENGTH
                    || !variable.circles().isEmpty()
                    || variable.spans().size() > 1;
        }

        /** A variable that cannot move stays in the span, as one more equation, so each is tested at most once. */
        private void tryToTake(Variable variable, double threshold) {
            if (!frame.knows(variable)
                    && !frame.steps.isComplete()
                    && span.add(new int[] {column(variable)}, new double[] {1}, threshold)
                    && moves(variable)) {
                FreeValues.take(propagation, variable, false);
                propagation.run(Move.Rank.DOUBLE);
            }
        }

        /** A point of space on one bar can move two ways, and on two bars one way. */
        private void tryTurns(Node node, double threshold) {
            List<Span> bars = node.spans().stream()
                    .filter(span -> frame.isBar(span, node))
                    .toList();
            if (frame.unknowns(node.coordinates()) < 3 || bars.isEmpty() || bars.size() > 2) {
                return;
            }
            Vec arm = node.at().minus(bars.get(0).other(node).at());
            Vec across = bars.size() == 2
                    ? node.at().minus(bars.get(1).other(node).at())
                    : Vec.of(SpaceLoci.left(new double[] {guide.of(arm.x()), guide.of(arm.y()), guide.of(arm.z())}));
            int rank = span.rank();
            int[] own = node.coordinates().stream().mapToInt(this::column).toArray();
            for (Vec way : bars.size() == 2 ? List.of(arm.product(across)) : List.of(across, arm.product(across))) {
                double[] slopes = IntStream.range(0, 3)
                        .mapToDouble(i -> guide.of(way.get(i)))
                        .toArray();
                int most = IntStream.range(0, 3)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> Math.abs(slopes[i])))
                        .orElseThrow();
                if (!span.add(own, slopes, threshold)
                        || !moves(node.coordinates().get(most))) {
                    span.truncate(rank);
                    return;
                }
            }
            if (bars.size() == 2) {
                FreeValues.hinge(propagation, bars.get(0), bars.get(1), node, false);
            } else {
                FreeValues.aim(propagation, bars.get(0), node, false);
            }
            propagation.run(Move.Rank.DOUBLE);
        }

        private void trySwings(Node node, double threshold) {
            if (node.coordinates().size() > 2) {
                tryTurns(node, threshold);
                return;
            }
            for (Span bar : node.spans()) {
                Node hub = bar.other(node);
                boolean open = !frame.knows(node.x()) && !frame.knows(node.y()) && frame.isPlaced(hub);
                if (open && bar.direction() == null && bar.length() != null && frame.knows(bar.length())) {
                    double[] across = {guide.of(hub.y()) - guide.of(node.y()), guide.of(node.x()) - guide.of(hub.x())};
                    if (span.add(new int[] {column(node.x()), column(node.y())}, across, threshold)
                            && moves(Math.abs(across[0]) > Math.abs(across[1]) ? node.x() : node.y())) {
                        FreeValues.swing(propagation, bar, node, false);
                        propagation.run(Move.Rank.DOUBLE);
                    }
                }
            }
        }

        private boolean moves(Variable variable) {
            return witness == null || witness.moveAndHold(column(variable));
        }

        private int column(Variable variable) {
            return Objects.requireNonNull(columns.get(variable));
        }
    }
}
