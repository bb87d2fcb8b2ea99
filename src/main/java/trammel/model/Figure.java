package trammel.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import trammel.algebra.expr.Expr;

/** A position for each object of a problem and a value for each of its numbers. NaN marks what is not placed. */
public final class Figure {
    private final Layout layout;
    private final double[] numbers;

    /** Takes the array as its own: the caller must not change it afterwards. */
    public Figure(Layout layout, double[] numbers) {
        this.layout = layout;
        this.numbers = numbers;
    }

    public Layout layout() {
        return layout;
    }

    public double[] numbers() {
        return numbers.clone();
    }

    /** The number at an index of the layout. */
    public double number(int index) {
        return numbers[index];
    }

    /** A number, a named measure or a field such as {@code p.x}, by name. */
    public double value(String name) {
        int index = layout.indexOf(name);
        if (index >= 0) {
            return numbers[index];
        }
        Expr measure = layout.measure(name);
        if (measure == null) {
            throw new IllegalArgumentException("the figure has no number named " + name);
        }
        return evaluate(measure);
    }

    public double evaluate(Expr expr) {
        return expr.valueBy(name -> {
            int index = layout.indexOf(name);
            return index >= 0 ? numbers[index] : value(name.name());
        });
    }

    /** An object's numbers: x y for a point, x y dx dy for a line or segment, x y r for a circle or arc; for a curve, those of its points.
     * In space: x y z for a point, followed by the unit direction for a segment, or by the unit normal for a plane. */
    public double[] of(Shape shape) {
        if (shape.isFrame()) {
            return layout.isSpatial() && shape.kind() == Shape.Kind.POINT ? new double[3] : shape.drawn();
        }
        if (layout.isSpatial() && shape.isMadeOfPoints()) {
            Vec at = shape.at(), unit = (shape.kind() == Shape.Kind.PLANE ? shape.normal() : shape.span()).unit();
            return IntStream.range(0, 6)
                    .mapToDouble(i -> evaluate((i < 3 ? at : unit).get(i % 3)))
                    .toArray();
        }
        if (shape.kind() == Shape.Kind.SEGMENT) {
            double[] a = of(shape.parts().get(0));
            double[] b = of(shape.parts().get(1));
            double length = Math.hypot(b[0] - a[0], b[1] - a[1]);
            return new double[] {a[0], a[1], (b[0] - a[0]) / length, (b[1] - a[1]) / length};
        }
        if (shape.sort() == Sort.CURVE) {
            return shape.parts().stream()
                    .flatMapToDouble(part -> Arrays.stream(of(part)))
                    .toArray();
        }
        int offset = layout.offset(shape);
        return Arrays.copyOfRange(numbers, offset, offset + shape.width());
    }

    /** Whether the object and its points are placed. */
    public boolean has(Shape shape) {
        for (double number : of(shape)) {
            if (Double.isNaN(number)) {
                return false;
            }
        }
        return shape.kind() != Shape.Kind.ARC
                || (has(shape.parts().get(1)) && has(shape.parts().get(2)));
    }

    /** Its extent, of which every tolerance is a fraction. */
    public double size() {
        return layout.size(numbers);
    }

    /** The root of the summed squares of how far each number of an object differs, where both figures have it. */
    public double distanceTo(Figure other) {
        double sum = 0;
        for (Shape shape : layout.shapes()) {
            int offset = layout.offset(shape);
            if (shape.kind() == Shape.Kind.LINE) {
                sum += squaredOrNil(offsetFrom(offset, other.numbers[offset], other.numbers[offset + 1]));
                sum += squaredOrNil(offsetFrom(
                        offset,
                        other.numbers[offset] + other.numbers[offset + 2],
                        other.numbers[offset + 1] + other.numbers[offset + 3]));
            } else {
                // A named centre counts as its point.
                for (int i = shape.parts().isEmpty() ? 0 : 2; i < shape.width(); i++) {
                    sum += squaredOrNil(numbers[offset + i] - other.numbers[offset + i]);
                }
            }
        }
        return Math.sqrt(sum);
    }

    private double offsetFrom(int line, double x, double y) {
        return numbers[line + 2] * (y - numbers[line + 1]) - numbers[line + 3] * (x - numbers[line]);
    }

    private static double squaredOrNil(double gap) {
        return Double.isNaN(gap) ? 0 : gap * gap;
    }
}
