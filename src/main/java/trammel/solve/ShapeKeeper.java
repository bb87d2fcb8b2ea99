package trammel.solve;

import java.util.ArrayList;
import java.util.List;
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

/** Mends two ways in which a figure on the sketch's branch can betray the sketch, where another figure need not. */
final class ShapeKeeper {
    private static final int MOST_ROUNDS = 4, MOST_HELD = 12;

    /** The shares of its drawn length that a segment which would reverse is tried at. */
    private static final double[] KEPT = {1, 0.1};

    private final Figure from;
    private final List<Shape> segments;

    /** The pairs of circles that are stated to touch. */
    private final List<List<Shape>> touching = new ArrayList<>();

    /** For figures that continue from this one. */
    ShapeKeeper(Problem problem, Figure from) {
        this.from = from;
        this.segments = problem.shapes().stream()
                .filter(shape -> shape.kind() == Shape.Kind.SEGMENT)
                .toList();
        for (Constraint constraint : problem.constraints()) {
            List<Shape> shapes = constraint.shapes();
            if (shapes.size() > 1
                    && shapes.get(0).sort() == Sort.CIRCLE
                    && shapes.get(1).sort() == Sort.CIRCLE
                    && constraint.primitives().stream()
                            .anyMatch(each -> each instanceof Primitive.Touch || each instanceof Primitive.Turn)) {
                touching.add(shapes.subList(0, 2));
            }
        }
    }

    Solution kept(Solution found) {
        Figure figure = found.figure();
        if (figure == null || !found.frozen()) {
            return found;
        }
        Shape contact = touching.isEmpty() ? null : jumpedContact(figure);
        if (contact != null) {
            return withContactInPlace(found, contact);
        }
        Planned.Link link = found.planned().link();
        boolean suspect = link != null
                && found.plan().isLoose()
                && segments.stream()
                        .anyMatch(segment -> Opposites.cosine(way(from, segment), way(figure, segment)) < 0);
        return link != null && suspect ? givingWay(found, link.guide().reduction(), figure) : found;
    }

    private static double[] way(Figure figure, Shape segment) {
        return Opposites.way(figure, segment.parts().get(0), segment.parts().get(1));
    }

    /** Where a circle outgrows the one that it touches from within, the centres pass each other, and a plan can lose its direction. */
    private @Nullable Shape jumpedContact(Figure figure) {
        for (List<Shape> pair : touching) {
            Shape a = pair.get(0), b = pair.get(1);
            if ((from.of(a)[2] - from.of(b)[2]) * (figure.of(a)[2] - figure.of(b)[2]) < 0) {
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
    private Solution givingWay(Solution found, Reduction reduction, Figure figure) {
        List<Shape> reversed = Opposites.between(reduction, from, figure);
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
