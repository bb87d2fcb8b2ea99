package trammel.planner.build;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;
import trammel.plan.Reason;
import trammel.planner.build.Move.Rank;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/** Finds the best way to place a point: by its coordinates, by a known span, or where two loci meet. */
final class Placer {
    private final Propagation propagation;

    Placer(Propagation propagation) {
        this.propagation = propagation;
    }

    @Nullable
    Move move(Node node) {
        Frame frame = propagation.frame;
        if (node.coordinates().size() > 2) {
            return SpacePlacer.move(propagation, node);
        }
        if (frame.knows(node.x()) && frame.knows(node.y())) {
            return new Move(
                    Rank.EXACT,
                    () -> propagation.place(
                            node,
                            "initp",
                            List.of(node.x().ref(), node.y().ref()),
                            false,
                            new Reason(
                                    Reason.Basis.KNOWN_PARTS,
                                    frame.groundsOf(node.x()).and(frame.groundsOf(node.y())))));
        }
        for (RigidPart part : frame.system.partsAt(node)) {
            Node anchor = frame.anchor(part.axis());
            if (anchor != null && frame.knows(part.axis().heading())) {
                List<Expr> arguments = List.of(
                        part.name(node),
                        part.name(anchor),
                        frame.name(anchor),
                        part.axis().heading().ref());
                return new Move(
                        Rank.EXACT,
                        () -> propagation.place(
                                node,
                                "carry",
                                arguments,
                                true,
                                new Reason(
                                        Reason.Basis.RIGID_PART,
                                        frame.groundsOf(anchor.x())
                                                .and(frame.groundsOf(part.axis().heading())))));
            }
        }
        Move best = node.picked() ? null : polar(node);
        double bestSine = 1;
        List<Locus> loci = best != null && best.rank() == Rank.SINGLE ? List.of() : LocusFinder.of(propagation, node);
        for (int i = 0; i < loci.size(); i++) {
            for (int j = 0; j < i; j++) {
                Locus a = loci.get(j);
                Locus b = loci.get(i);
                Rank rank = rank(a, b);
                boolean better = rank != null
                        && (best == null
                                || rank.compareTo(best.rank()) < 0
                                || (rank == best.rank() && a.sine(b) > 1.01 * bestSine));
                if (rank != null && better) {
                    best = new Move(rank, () -> meet(node, a, b));
                    bestSine = a.sine(b);
                }
            }
        }
        return best;
    }

    private @Nullable Move polar(Node node) {
        Frame frame = propagation.frame;
        Move best = null;
        for (Span span : node.spans()) {
            Direction direction = span.direction();
            Variable length = span.length();
            String from = frame.placed().get(span.other(node));
            if (from != null
                    && direction != null
                    && length != null
                    && frame.knows(length)
                    && frame.knows(direction.axis().heading())
                    && (best == null || frame.knows(direction.sense()))
                    && !isLevel(direction)) {
                Expr heading = span.b() == node
                        ? direction.heading()
                        : direction.heading().plus(180);
                List<Expr> arguments =
                        List.of(Expr.name(from), direction.sense().ref().times(length.ref()), heading);
                Rank rank = frame.knows(direction.sense()) ? Rank.SINGLE : Rank.SENSED;
                best = new Move(
                        rank,
                        () -> propagation.place(
                                node,
                                "polar",
                                arguments,
                                true,
                                new Reason(
                                        Reason.Basis.POLAR,
                                        frame.groundsOf(span)
                                                .and(frame.groundsOf(direction))
                                                .and(frame.groundsOf(
                                                        span.other(node).x())))));
            }
        }
        return best;
    }

    /** Along an axis of the frame, each coordinate follows by itself. */
    private boolean isLevel(Direction direction) {
        return propagation.frame.substitute(direction.heading()) instanceof Expr.Constant heading
                && heading.value() % 90 == 0;
    }

    /** Null if the two cannot meet in single points. */
    private @Nullable Rank rank(Locus a, Locus b) {
        if (a.isConic() || b.isConic()) {
            // With anything but a line there are up to four, which no formula can number so that each moves
            // continuously.
            return a.isLine() || b.isLine() ? Rank.DOUBLE.at(a.sine(b)) : null;
        }
        if (a.isLine() && b.isLine()) {
            Rank rank = a.sensed() || b.sensed() ? Rank.SENSED : Rank.SINGLE;
            return a.sine(b) > Tolerance.DEPENDENT ? rank.at(a.sine(b)) : null;
        }
        boolean concentric = a.centre() != null
                && b.centre() != null
                && !propagation.frame.system.guide.areApart(a.centre(), b.centre());
        return concentric ? null : Rank.DOUBLE.at(a.sine(b));
    }

    private void meet(Node node, Locus a, Locus b) {
        boolean mixed = a.isLine() != b.isLine();
        boolean swap = mixed ? b.isLine() : b.order() < a.order();
        String function =
                a.isConic() || b.isConic() ? "interlk" : mixed ? "interlc" : a.isLine() ? "interll" : "intercc";
        Expr first = Expr.name((swap ? b : a).draw().get());
        Expr second = Expr.name((swap ? a : b).draw().get());
        propagation.place(
                node,
                function,
                List.of(first, second),
                true,
                new Reason(Reason.Basis.LOCI, a.grounds().get().and(b.grounds().get())));
    }
}
