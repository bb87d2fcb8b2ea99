package trammel.planner.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.linear.RowEchelon;
import trammel.geometry.Tolerance;
import trammel.model.Vec;
import trammel.plan.Assumption;
import trammel.plan.Grounds;
import trammel.plan.Reason;
import trammel.planner.build.Affine;
import trammel.planner.build.Frame;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/**
 * Takes for granted what stays true of a numeric block however the dimensions change: that the side of a slot is level, or
 * that two corners mirror each other. Such a relation follows from the constraints on the drawn branch, but not on all. It is
 * found by comparing the guide with a figure for other dimensions, and is linear, so it often leaves a closed form.
 */
public final class SteadyRelations implements Rule {
    /** Only headings that are multiples of this are tried. */
    private static final double ROUND_ANGLE = 15;

    private static final int MOST_VARIABLES = 2000;

    /** An expression in the block's variables, with its values in the guide and in the other figure. */
    private record Quantity(Expr expr, Affine reduced, double drawn, double moved) {}

    @Override
    public boolean apply(Situation before) {
        Guide guide = before.frame.system.guide;
        if (!before.frame.system.takesShortcuts
                || before.frame.steps.iterates()
                || guide.reduction().variables().size() > MOST_VARIABLES
                || !guide.holds()) {
            return false;
        }
        Situation situation = new Situation(before.propagation, before.frame.system.equations());
        List<BlockFinder.Block> ready =
                NumericBlocks.blocksOf(situation, Ranks.IN_GUIDE).ready();
        Guide other = ready.isEmpty() ? null : before.frame.system.forOtherDimensions();
        return other != null && ready.stream().anyMatch(block -> new Search(situation, block, other).takeAll());
    }

    private static final class Search {
        private final Situation situation;
        private final Frame frame;
        private final Guide guide, other;
        private final BlockFinder.Block block;
        private final RowEchelon known;
        private final double slack;

        Search(Situation situation, BlockFinder.Block block, Guide other) {
            this.situation = situation;
            this.frame = situation.frame;
            this.guide = frame.system.guide;
            this.other = other;
            this.block = block;
            this.known = new RowEchelon(block.variables().size());
            this.slack = Tolerance.SAME * guide.size();
            block.rows().stream().filter(row -> row.degree() == 1).forEach(this::isNew);
        }

        boolean takeAll() {
            for (Variable variable : block.variables()) {
                Expr heading = variable.axis() != null && frame.system.formula(variable) == null
                        ? steadyHeading(variable)
                        : null;
                if (heading != null) {
                    frame.markOriented(Objects.requireNonNull(variable.axis()));
                    situation.propagation.bind(variable, heading, new Reason(Reason.Basis.BLOCK, grounds()));
                    return true;
                }
            }
            List<Expr> relations = relations();
            Grounds grounds = relations.isEmpty() ? Grounds.NONE : grounds();
            relations.forEach(relation -> situation.propagation.examine(frame.system.addRelation(relation, grounds)));
            return !relations.isEmpty();
        }

        /** No step reads the block's equations, so what they rest on must be named here. */
        private Grounds grounds() {
            Grounds helpers = frame.steps.groundsOfHelpers(
                    block.rows().stream().map(Row::expr).toList());
            return block.rows().stream()
                    .map(Row::grounds)
                    .reduce(helpers.and(frame.steps.assume(new Assumption.Steady())), Grounds::and);
        }

        /** A heading as one that is known plus a round angle, if it keeps that. */
        private @Nullable Expr steadyHeading(Variable heading) {
            for (Axis axis : guide.reduction().axes()) {
                Variable base = axis.heading();
                double turn = round(guide.of(heading) - guide.of(base), other.of(heading) - other.of(base));
                if (frame.knows(base) && !Double.isNaN(turn)) {
                    return base.ref().plus(turn);
                }
            }
            return null;
        }

        /** The round angle that both of these are; NaN if there is none. */
        private static double round(double drawn, double moved) {
            double round = ROUND_ANGLE * Math.rint(drawn / ROUND_ANGLE);
            return Math.toRadians(Math.abs(drawn - round) + Math.abs(Math.IEEEremainder(moved - round, 360)))
                            <= Tolerance.SAME
                    ? round
                    : Double.NaN;
        }

        /** Independent steady relations: round directions first, and then quantities that are equal but for their sign. */
        private List<Expr> relations() {
            List<Expr> found = new ArrayList<>();
            List<Quantity> quantities = new ArrayList<>();
            for (Span span : guide.reduction().spans()) {
                double heading = round(guide.heading(span.a(), span.b()), other.heading(span.a(), span.b()));
                if (!Double.isNaN(heading) && guide.areApart(span.a(), span.b())) {
                    offer(Vec.unitAt(Expr.of(heading)).cross(span.vector()), found);
                }
                add(span.vector().x(), quantities);
                add(span.vector().y(), quantities);
            }
            guide.reduction().variables().stream()
                    .filter(each -> each.node() != null || each.kind() == Variable.Kind.LENGTH)
                    .forEach(each -> add(each.ref(), quantities));
            List<Quantity> bySize = quantities.stream()
                    .sorted(Comparator.comparingDouble(each -> Math.abs(each.moved)))
                    .toList();
            for (int i = 0, first = 0; i < bySize.size(); i++) {
                Quantity quantity = bySize.get(i);
                while (Math.abs(quantity.moved) - Math.abs(bySize.get(first).moved) > slack) {
                    first++;
                }
                for (Quantity equal : bySize.subList(first, i)) {
                    double sign = quantity.moved * equal.moved < 0 ? -1 : 1;
                    if (!(quantity.reduced.isKnown() && equal.reduced.isKnown())
                            && Math.abs(quantity.drawn - sign * equal.drawn) <= slack) {
                        offer(quantity.expr.minus(equal.expr.times(sign)), found);
                    }
                }
            }
            return found;
        }

        private void add(Expr expr, List<Quantity> quantities) {
            Affine reduced = inBlock(expr);
            if (reduced != null) {
                quantities.add(new Quantity(expr, reduced, guide.of(expr), other.of(expr)));
            }
        }

        private void offer(Expr relation, List<Expr> found) {
            Affine reduced = known.rank() < block.variables().size() ? inBlock(relation) : null;
            if (reduced != null && isNew(Row.of(frame, reduced, 1))) {
                found.add(relation);
            }
        }

        /** An expression in the block's variables; null if it needs others. */
        private @Nullable Affine inBlock(Expr expr) {
            Affine reduced = situation.elimination.reduce(Objects.requireNonNull(frame.linearise(expr)));
            return block.variables().containsAll(Arrays.asList(reduced.variables)) ? reduced : null;
        }

        private boolean isNew(Row row) {
            return known.add(
                    Arrays.stream(row.variables())
                            .mapToInt(block.variables()::indexOf)
                            .toArray(),
                    row.slopes(),
                    Tolerance.SLIDES);
        }
    }
}
