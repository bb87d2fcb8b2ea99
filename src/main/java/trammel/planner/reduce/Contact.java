package trammel.planner.reduce;

import org.jspecify.annotations.Nullable;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.plan.Grounds;

/**
 * A direction that a conic or a spline gives.
 *
 * @param square whether it is square to the curve, and not along it
 * @param along a vector in the variables that the direction runs along, in either sense; null if no point of contact is known
 * @param line the line that touches a conic; null if the curve is a spline, or the direction is no tangent of it
 * @param point where it does; null if no point is stated to lie there
 */
public record Contact(
        Shape curve,
        Direction direction,
        boolean square,
        @Nullable Vec along,
        @Nullable Carrier line,
        @Nullable Node point,
        Grounds grounds) {}
