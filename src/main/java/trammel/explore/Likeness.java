package trammel.explore;

import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Shape;

/** Whether two values of an object are the same, and how far a position is from one. */
final class Likeness {
    private Likeness() {}

    /** A line is the same in either sense, and through whichever of its points it is given. */
    static boolean same(@Nullable Shape shape, double[] a, double[] b, double size) {
        double slack = Tolerance.SAME * size;
        if (shape != null && shape.kind() == Shape.Kind.LINE) {
            return Math.abs(a[2] * b[3] - a[3] * b[2]) <= Tolerance.SAME && Math.abs(leftOf(a, b[0], b[1])) <= slack;
        }
        for (int i = 0; i < a.length; i++) {
            if (!(Math.abs(a[i] - b[i]) <= slack)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the second figure has all the objects that the first places, in the same places. */
    static boolean covers(Figure one, Figure other) {
        double size = one.size();
        for (Shape shape : one.layout().shapes()) {
            if (shape.width() > 0 && one.has(shape) && !same(shape, one.of(shape), other.of(shape), size)) {
                return false;
            }
        }
        return true;
    }

    /** How far a position is from a point, from a line, from a segment's middle, or from a centre. */
    static double distance(Shape shape, double[] numbers, double x, double y) {
        if (shape.kind() == Shape.Kind.LINE) {
            return Math.abs(leftOf(numbers, x, y));
        }
        return shape.kind() == Shape.Kind.SEGMENT && numbers.length == 4
                ? Math.hypot((numbers[0] + numbers[2]) / 2 - x, (numbers[1] + numbers[3]) / 2 - y)
                : Math.hypot(numbers[0] - x, numbers[1] - y);
    }

    static double leftOf(double[] line, double x, double y) {
        return line[2] * (y - line[1]) - line[3] * (x - line[0]);
    }
}
