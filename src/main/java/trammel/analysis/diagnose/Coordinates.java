package trammel.analysis.diagnose;

import java.util.Arrays;
import trammel.model.Layout;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Unknown;
import trammel.plan.Plan;

/**
 * The independent numbers of a figure, as the columns of a Jacobian: a point's x and y, a circle's radius and unnamed
 * centre, a line's sideways shift and its turn, an unknown. They are numbered in the order in which a plan builds them.
 */
final class Coordinates {
    private final Layout layout;
    /** For each number of the layout, its column or -1. A line's first two numbers stand for its shift and turn. */
    private final int[] columns;

    private final int count;

    Coordinates(Problem problem, Plan order) {
        layout = problem.layout();
        columns = new int[layout.width()];
        Arrays.fill(columns, -1);
        long[] keys = new long[count(problem)];
        int next = 0;
        for (Shape shape : problem.shapes()) {
            int first = shape.parts().isEmpty() ? 0 : 2;
            for (int i = 0; i < freedoms(shape); i++) {
                keys[next++] = (long) order.indexOf(shape.name()) << 32 | (layout.offset(shape) + first + i);
            }
        }
        for (Unknown unknown : problem.unknowns()) {
            keys[next++] = (long) order.indexOf(unknown.name()) << 32 | layout.indexOf(unknown.name());
        }
        Arrays.sort(keys);
        count = keys.length;
        for (int column = 0; column < count; column++) {
            columns[(int) keys[column]] = column;
        }
        for (Shape shape : problem.shapes()) {
            if (shape.sort() == Sort.CIRCLE
                    && !shape.parts().isEmpty()
                    && !shape.parts().get(0).isFrame()) {
                System.arraycopy(columns, layout.offset(shape.parts().get(0)), columns, layout.offset(shape), 2);
            }
        }
    }

    /** The degrees of freedom of a problem's objects and unknowns before any constraint. */
    static int count(Problem problem) {
        int count = problem.unknowns().size();
        for (Shape shape : problem.shapes()) {
            count += freedoms(shape);
        }
        return count;
    }

    private static int freedoms(Shape shape) {
        return switch (shape.kind()) {
            case POINT, LINE -> shape.axes();
            case SEGMENT, ELLIPSE, HYPERBOLA, PARABOLA, CONIC, SPLINE, PLANE -> 0;
            case CIRCLE, ARC -> shape.parts().isEmpty() ? 3 : 1;
        };
    }

    int count() {
        return count;
    }

    /** The column of the number at an index of the layout, or -1. */
    int at(int index) {
        return columns[index];
    }

    int of(Shape shape, int field) {
        return shape.isFrame() || field >= shape.width() ? -1 : columns[layout.offset(shape) + field];
    }
}
