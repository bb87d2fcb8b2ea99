package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Predicates;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Unknown;

/** Constraints of one equation each, measured on a figure, from which those that pin it are chosen. */
final class Pins {
    /** Tells the columns that are worth a pin. */
    interface Wanted {
        boolean test(int column);
    }

    private static final int DIGITS = 12;

    private final Jacobian jacobian;
    private final Figure figure;

    Pins(Jacobian jacobian) {
        this.jacobian = jacobian;
        this.figure = jacobian.figure;
    }

    /** What a draughtsman would state first: level and upright edges, then radii and lengths. */
    List<Constraint> natural(Wanted wanted) {
        List<Constraint> pins = new ArrayList<>();
        List<Constraint> sizes = new ArrayList<>();
        for (Shape shape : jacobian.problem.shapes()) {
            if (shape.sort() == Sort.CIRCLE && wanted.test(jacobian.coordinates.of(shape, 2))) {
                sizes.add(ofField(shape, 2));
            } else if (shape.kind() == Shape.Kind.SEGMENT) {
                double[] at = figure.of(shape);
                if (!figure.layout().isSpatial() && Math.min(Math.abs(at[2]), Math.abs(at[3])) < Tolerance.PARALLEL) {
                    String name = Math.abs(at[2]) > Math.abs(at[3]) ? "horizontal" : "vertical";
                    pins.add(pin(name, "L", List.of(shape)));
                }
                sizes.add(pin(
                        "length",
                        "Sk",
                        List.of(shape),
                        length(figure.evaluate(shape.span().length()))));
            }
        }
        pins.addAll(sizes);
        return pins;
    }

    /** A pin for each wanted coordinate. */
    List<Constraint> ofCoordinates(Wanted wanted) {
        List<Constraint> pins = new ArrayList<>();
        for (Shape shape : jacobian.problem.shapes()) {
            for (int field = shape.parts().isEmpty() ? 0 : 2; field < shape.width(); field++) {
                int column = jacobian.coordinates.of(shape, field);
                if (column >= 0 && wanted.test(column)) {
                    pins.add(ofField(shape, field));
                }
            }
        }
        for (Unknown unknown : jacobian.problem.unknowns()) {
            if (wanted.test(jacobian.coordinates.at(figure.layout().indexOf(unknown.name())))
                    && !figure.layout().parameters().containsKey(unknown.name())) {
                Expr value = rounded(figure.value(unknown.name()), DIGITS);
                pins.add(pin(Predicates.EQUATION, "nn", List.of(), Expr.name(unknown.name()), value));
            }
        }
        return pins;
    }

    private Constraint ofField(Shape shape, int field) {
        double[] at = figure.of(shape);
        if (shape.kind() == Shape.Kind.POINT) {
            return pin(List.of("dx", "dy", "dz").get(field), "PPk", List.of(Shape.ORIGIN, shape), length(at[field]));
        }
        if (shape.sort() == Sort.CIRCLE) {
            return field == 2
                    ? pin("radius", "Ck", List.of(shape), length(at[2]))
                    : pin(Predicates.EQUATION, "nn", List.of(), shape.field(field), length(at[field]));
        }
        if (field == 1) {
            double heading = Math.toDegrees(Math.atan2(at[3], at[2]));
            return pin(
                    "angle",
                    "LLa",
                    List.of(Shape.X_AXIS, shape),
                    rounded(Math.abs(heading) < Tolerance.PARALLEL ? 0 : heading, DIGITS));
        }
        Expr away = length(Math.abs(at[2] * at[1] - at[3] * at[0]));
        return away.is(0)
                ? pin("on", "PL", List.of(Shape.ORIGIN, shape))
                : pin("distance", "PLk", List.of(Shape.ORIGIN, shape), away);
    }

    /** Rounded to where its digits mean nothing beside the figure's size. */
    private Expr length(double value) {
        double share = Math.abs(value) / jacobian.size;
        return share < AnalysisTolerance.NIL_LENGTH
                ? Expr.ZERO
                : rounded(value, Math.min(17, DIGITS + (int) Math.max(0, Math.log10(share))));
    }

    private static Expr rounded(double value, int digits) {
        return Expr.of(Double.parseDouble(ExprText.rounded(value, digits)));
    }

    private static Constraint pin(String name, String signature, List<Shape> shapes, Expr... numbers) {
        return new Constraint(Predicates.form(name, signature), shapes, List.of(numbers), Place.NOWHERE);
    }
}
