package trammel.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.follow.LeastMoveFollower;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Predicates;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.planner.Planned;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Reducer;
import trammel.planner.reduce.Reduction;
import trammel.planner.reduce.SketchFiller;
import trammel.tree.Failure;

/** Mends two ways in which a figure on the sketch's branch can betray the sketch, where another figure need not. */
public final class ShapeKeeper {
    private static final int MOST_ROUNDS = 4, MOST_HELD = 12;

    /** The shares of its drawn length that a segment which would reverse is tried at. */
    private static final double[] KEPT = {1, 0.1, 0.01};

    private final Figure from;

    /** Two circles that are stated to touch, where their radii lie in a figure, and by how much the first was the larger. */
    private record Touch(Shape a, Shape b, int radiusOfA, int radiusOfB, double excess) {}

    private final Touch[] touching;

    /** For figures that continue from this one. */
    public ShapeKeeper(Problem problem, Figure from) {
        this.from = from;

        List<Touch> touches = new ArrayList<>();
        for (Constraint constraint : problem.constraints()) {
            List<Shape> shapes = constraint.shapes();
            if (shapes.size() > 1
                    && shapes.get(0).sort() == Sort.CIRCLE
                    && shapes.get(1).sort() == Sort.CIRCLE
                    && constraint.primitives().stream()
                            .anyMatch(each -> each instanceof Primitive.Touch || each instanceof Primitive.Turn)) {
                int a = problem.layout().offset(shapes.get(0)) + 2,
                        b = problem.layout().offset(shapes.get(1)) + 2;
                touches.add(new Touch(shapes.get(0), shapes.get(1), a, b, from.number(a) - from.number(b)));
            }
        }
        this.touching = touches.toArray(new Touch[0]);
    }

    boolean hasContacts() {
        return touching.length > 0;
    }

    /** For a figure that continues the sketch, and cannot move. */
    Solution withContacts(Solution found) {
        Shape contact = jumpedContact(Objects.requireNonNull(found.figure()));
        return contact == null ? found : withContactInPlace(found, contact);
    }

    Solution kept(Solution found) {
        Figure figure = found.figure();
        Planned.Link link = found.plan().isLoose() && !from.layout().isSpatial()
                ? found.planned().link()
                : null;
        if (figure == null || !found.frozen()) {
            Failure failure = found.failure();
            Constraint lost =
                    failure != null && failure.cause() instanceof Failure.Collapse ? failure.constraint() : null;
            return link != null && lost != null && lost.shape(0).kind() == Shape.Kind.SEGMENT && from.has(lost.shape(0))
                    ? givingWay(found, link.guide().reduction(), List.of(lost.shape(0)))
                    : found;
        }
        boolean suspect = link != null
                && from.layout().shapes().stream()
                        .anyMatch(segment -> segment.kind() == Shape.Kind.SEGMENT
                                && Opposites.cosine(way(from, segment), way(figure, segment)) < 0);
        return link != null && suspect
                ? givingWay(
                        found,
                        link.guide().reduction(),
                        Opposites.between(link.guide().reduction(), from, figure))
                : withContacts(found);
    }

    private static double[] way(Figure figure, Shape segment) {
        return Opposites.way(figure, segment.parts().get(0), segment.parts().get(1));
    }

    /** Where a circle outgrows the one that it touches from within, the centres pass each other, and a plan can lose its direction. */
    public @Nullable Shape jumpedContact(Figure figure) {
        for (Touch touch : touching) {
            if (touch.excess * (figure.number(touch.radiusOfA) - figure.number(touch.radiusOfB)) < 0) {
                Shape a = touch.a, b = touch.b;
                for (Shape point : figure.layout().shapes()) {
                    if (point.kind() == Shape.Kind.POINT
                            && isWithin(figure, point, a, b)
                            && Opposites.cosine(Opposites.way(from, a, point), Opposites.way(figure, a, point)) < 0) {
                        return point;
                    }
                }
            }
        }
        return null;
    }

    /** Whether two circles touch at a point, one inside the other. */
    private static boolean isWithin(Figure figure, Shape point, Shape a, Shape b) {
        return Stream.of(a, b)
                        .allMatch(circle ->
                                Math.abs(figure.evaluate(circle.offset(point.at()))) <= Tolerance.SAME * figure.size())
                && Opposites.cosine(Opposites.way(figure, a, point), Opposites.way(figure, b, point)) > 0;
    }

    private Solution withContactInPlace(Solution found, Shape contact) {
        Problem problem = found.presentProblem();
        Figure start = SketchFiller.fill(problem, Solver.withDimensions(problem, from));
        Guide reached =
                LeastMoveFollower.follow(Reducer.reduce(problem, start, Reducer.Mode.WITH_MEANINGS), start.size());
        Solution followed = reached == null ? null : Solver.compileAt(problem, reached.figure());
        return followed != null && followed.isSolved()
                ? followed
                : found.marked(
                        false,
                        null,
                        contact + " has jumped to the other side of its circle, where the centres passed each other");
    }

    /** The least movement may take a free end through its neighbour. Holding that length moves other things instead. */
    private Solution givingWay(Solution found, Reduction reduction, List<Shape> reversed) {
        Problem problem = reversed.isEmpty() ? found.problem() : found.presentProblem();
        for (int i = 0; i < KEPT.length && !reversed.isEmpty(); i++) {
            List<Constraint> held = problem.constraints();
            List<Shape> left = reversed;
            for (int round = 0; round < MOST_ROUNDS && !left.isEmpty(); round++) {
                Figure moved = null;
                for (Shape segment : left.subList(0, Math.min(left.size(), MOST_HELD))) {
                    List<Constraint> more = new ArrayList<>(held);
                    more.add(new Constraint(
                            Predicates.form("length", "Sk"),
                            List.of(segment),
                            List.of(Expr.of(
                                    KEPT[i] * from.evaluate(segment.span().length()))),
                            Place.NOWHERE));
                    Figure trial = Solver.compileAt(problem.withConstraints(more), from)
                            .figure();
                    if (trial != null
                            && !Opposites.between(reduction, from, trial).contains(segment)) {
                        held = more;
                        moved = trial;
                    }
                }
                left = moved == null ? List.of() : Opposites.between(reduction, from, moved);
                Solution kept = moved != null && left.isEmpty() ? Solver.compileAt(problem, moved) : null;
                if (kept != null && kept.isSolved()) {
                    return kept;
                }
            }
        }
        return found;
    }
}
