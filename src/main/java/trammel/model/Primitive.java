package trammel.model;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;

/**
 * The few relations that every constraint reduces to. Where one asks for a point, a circle stands for its centre.
 */
public sealed interface Primitive {
    /** A direction: that of a line, or from one point to another. */
    record Way(Shape from, @Nullable Shape to) {
        public static Way of(Shape line) {
            return line.kind() == Shape.Kind.SEGMENT
                    ? new Way(line.parts().get(0), line.parts().get(1))
                    : new Way(line, null);
        }
    }

    /** A length that is never negative. */
    sealed interface Size {
        /** A segment's length or a circle's radius. */
        static Size of(Shape shape) {
            return shape.sort() == Sort.CIRCLE
                    ? new Radius(shape)
                    : new Apart(shape.parts().get(0), shape.parts().get(1));
        }
    }

    record Radius(Shape circle) implements Size {}

    record Apart(Shape a, Shape b) implements Size {}

    record Given(Expr value) implements Size {}

    /** A size that may be added or subtracted; {@code side} has, on the sketch, the sign that was drawn. */
    record Signed(Size size, Expr side) {}

    /** Two points are one. */
    record Same(Shape a, Shape b) implements Primitive {}

    /** A point lies on a line or circle. */
    record On(Shape point, Shape curve) implements Primitive {}

    /** Two lines are one, in either sense. */
    record Collinear(Shape a, Shape b) implements Primitive {}

    /** The angle from one direction to another, modulo 360 if directed and otherwise modulo 180. */
    record Turn(Way from, Way to, Expr degrees, boolean directed) implements Primitive {}

    /** The corner at {@code at} has so many degrees, in either sense; {@code turn} is its signed value in fields. */
    record Corner(Shape from, Shape at, Shape to, Expr degrees, Expr turn) implements Primitive {}

    /** A formula in the fields of objects, which no displacement changes, has a value, or if unsigned its negative. */
    record Formula(List<Shape> shapes, Expr formula, Expr value, boolean unsigned) implements Primitive {}

    /** One size is a multiple of another. */
    record Multiple(Size size, Expr factor, Size of) implements Primitive {}

    /** One size is the sum or difference of others. */
    record Sum(Size total, List<Signed> terms) implements Primitive {}

    /** The distance of a point, or a parallel line, to the left of a line is the sum or difference of sizes. */
    record Beside(Shape what, Shape line, List<Signed> terms) implements Primitive {}

    /** From one point to another, the component along a line is given. */
    record Along(Shape from, Shape to, Shape line, Expr distance) implements Primitive {}

    /** Two points are each other's image in a line, or through a point. */
    record Mirror(Shape a, Shape b, Shape about) implements Primitive {}

    /** A line or circle touches a circle; {@code apart} says so for curves with no point in common. */
    record Touch(Shape curve, Shape circle, Primitive apart) implements Primitive {}

    /** A point lies on a conic or a spline. */
    record OnCurve(Shape point, Site site) implements Primitive {}

    /** A direction runs along a conic or spline, or else square to it, at a point of that. */
    record Course(Way way, boolean square, Site site, Shape point) implements Primitive {}

    /** A line touches a conic. */
    record Grazes(Shape line, Shape conic) implements Primitive {}

    /** Conditions on curves, which no displacement changes, and for which no rule has a closed form. */
    record Curved(List<Shape> shapes, Function<Reading, List<Condition>> conditions) implements Primitive {}
}
