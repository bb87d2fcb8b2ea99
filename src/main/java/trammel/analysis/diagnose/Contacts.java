package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicate;
import trammel.model.Predicates;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;

/**
 * Restates the constraints whose equations are double roots, and so have no rank: a tangency between curves that share
 * a point becomes an angle at that point, and a distance of zero a coincidence.
 */
final class Contacts {
    static final Predicate COINCIDENT = Predicates.form("coincident", "PP");

    private final Problem problem;
    private final Figure figure;
    private final double slack;
    private @Nullable Map<Shape, List<Shape>> pointsByCurve;

    Contacts(Problem problem, Figure figure) {
        this.problem = problem;
        this.figure = figure;
        this.slack = Tolerance.SAME * figure.size();
    }

    /** Whether a constraint is a distance of zero between points, which takes two freedoms with one equation. */
    static boolean merges(Constraint constraint, Figure figure) {
        return constraint.predicate().signature().equals("PPk")
                && constraint.predicate().name().equals("distance")
                && figure.evaluate(constraint.number()) == 0;
    }

    List<Condition> regular(Constraint constraint) {
        if (merges(constraint, figure)) {
            return new Constraint(COINCIDENT, constraint.shapes(), List.of(), constraint.place()).conditions();
        }
        boolean touches = constraint.predicate().name().equals("tangent")
                && constraint.shapes().size() == 2
                && (constraint.shape(1).sort() != Sort.CURVE
                        || constraint.primitives().get(0) instanceof Primitive.Grazes);
        Shape point = touches ? shared(constraint.shape(0), constraint.shape(1)) : null;
        if (point == null) {
            return constraint.conditions();
        }
        Predicate atPoint = Predicates.form("tangent", constraint.predicate().signature() + "P");
        List<Shape> shapes = List.of(constraint.shape(0), constraint.shape(1), point);
        return new Constraint(atPoint, shapes, List.of(), constraint.place())
                .conditions().stream()
                        .filter(each -> each.kind() == Condition.Kind.ANGLE)
                        .toList();
    }

    private @Nullable Shape shared(Shape curve, Shape circle) {
        for (Shape first : pointsOn(curve)) {
            double[] a = figure.of(first);
            for (Shape second : pointsOn(circle)) {
                double[] b = figure.of(second);
                if (Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) <= slack) {
                    return second;
                }
            }
        }
        return null;
    }

    private List<Shape> pointsOn(Shape curve) {
        if (pointsByCurve == null) {
            pointsByCurve = incidences(problem);
        }
        List<Shape> points = new ArrayList<>(pointsByCurve.getOrDefault(curve, List.of()));
        points.addAll(curve.ends());
        points.addAll(curve.vertices());
        return points;
    }

    private static Map<Shape, List<Shape>> incidences(Problem problem) {
        Map<Shape, List<Shape>> points = new HashMap<>();
        for (Constraint constraint : problem.constraints()) {
            for (Primitive primitive : constraint.primitives()) {
                if (primitive instanceof Primitive.On on
                        && on.point().kind() == Shape.Kind.POINT
                        && !on.point().name().isEmpty()) {
                    points.computeIfAbsent(on.curve(), curve -> new ArrayList<>())
                            .add(on.point());
                } else if (primitive instanceof Primitive.OnCurve on) {
                    points.computeIfAbsent(on.site().curve(), curve -> new ArrayList<>())
                            .add(on.point());
                }
            }
        }
        return points;
    }
}
