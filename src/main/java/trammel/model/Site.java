package trammel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;

/** A place on a line, a circle, a conic or a spline. Only that on a spline has a parameter; a position says all of the others. */
public record Site(Shape curve, @Nullable Expr parameter) {
    /** That it is at a position. */
    public List<Condition> isAt(Vec position, Reading reading) {
        if (parameter == null) {
            return List.of(Condition.length(
                    curve.sort() == Sort.CURVE
                            ? reading.conic(curve).offset(position)
                            : reading.offset(curve, position)));
        }
        List<Condition> conditions =
                new ArrayList<>(Incidences.same(position, curve.spline().at(parameter)));
        conditions.addAll(curve.spline().holds(parameter));
        return conditions;
    }

    /** A vector along the curve there, of any length and in either sense. */
    public Vec course(Vec position, Reading reading) {
        return switch (curve.kind()) {
            case POINT, LINE, SEGMENT, PLANE -> reading.direction(curve);
            case CIRCLE, ARC -> position.minus(curve.at()).left();
            case ELLIPSE, HYPERBOLA, PARABOLA, CONIC ->
                reading.conic(curve).normal(position).left();
            case SPLINE -> curve.spline().course(Objects.requireNonNull(parameter), position);
        };
    }
}
