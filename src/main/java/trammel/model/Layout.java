package trammel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;

/** Where each number of a figure lies in one array: the objects' fields, then the dimensions, then the unknowns. */
public final class Layout {
    private final List<Shape> shapes;
    private final Map<String, Shape> byName = new HashMap<>();
    private final Map<String, Integer> offsets = new HashMap<>();
    private final List<String> numbers = new ArrayList<>();
    private final int numbersOffset;
    private final int dimensionCount;
    private final int[] positions;
    private final int[] radii;

    Layout(List<Shape> shapes, List<Dimension> dimensions, List<Unknown> unknowns) {
        this.shapes = shapes;
        Shape.FRAME.forEach(shape -> byName.put(shape.name(), shape));
        int[] positionList = new int[shapes.size()];
        int[] radiusList = new int[shapes.size()];
        int placed = 0;
        int round = 0;
        int next = 0;
        for (Shape shape : shapes) {
            byName.put(shape.name(), shape);
            offsets.put(shape.name(), next);
            if (shape.sort() != Sort.LINE) {
                positionList[placed++] = next;
            }
            if (shape.sort() == Sort.CIRCLE) {
                radiusList[round++] = next + 2;
            }
            next += shape.width();
        }
        positions = Arrays.copyOf(positionList, placed);
        radii = Arrays.copyOf(radiusList, round);
        numbersOffset = next;
        dimensionCount = dimensions.size();
        dimensions.forEach(dimension -> numbers.add(dimension.name()));
        unknowns.forEach(unknown -> numbers.add(unknown.name()));
        for (String name : numbers) {
            offsets.put(name, next++);
        }
    }

    public List<Shape> shapes() {
        return shapes;
    }

    public @Nullable Shape shape(String name) {
        return byName.get(name);
    }

    /** The names of the dimensions, then of the unknowns. */
    public List<String> numbers() {
        return Collections.unmodifiableList(numbers);
    }

    public int numbersOffset() {
        return numbersOffset;
    }

    public int dimensionCount() {
        return dimensionCount;
    }

    public int width() {
        return numbersOffset + numbers.size();
    }

    /** Where an object's own numbers start. */
    public int offset(Shape shape) {
        return Objects.requireNonNull(offsets.get(shape.name()), shape.name());
    }

    /** Where a number or a field such as {@code p.x} lies, or -1. */
    public int indexOf(String name) {
        String owner = Sort.owner(name);
        Integer offset = offsets.get(owner);
        Shape shape = byName.get(owner);
        if (offset == null || shape == null) {
            return offset == null || !owner.equals(name) ? -1 : offset;
        }
        int field = shape.sort().fields().indexOf(name.substring(owner.length()));
        return field < 0 || shape.width() == 0 ? -1 : offset + field;
    }

    /** The extent of a figure, of which every tolerance is a fraction. It leaves out what is NaN. */
    public double size(double[] figure) {
        double left = Double.POSITIVE_INFINITY, right = Double.NEGATIVE_INFINITY;
        double low = Double.POSITIVE_INFINITY, high = Double.NEGATIVE_INFINITY;
        for (int at : positions) {
            double x = figure[at], y = figure[at + 1];
            left = x < left ? x : left;
            right = x > right ? x : right;
            low = y < low ? y : low;
            high = y > high ? y : high;
        }
        if (left > right || low > high) {
            left = right = low = high = 0;
        }
        double size = Math.sqrt((right - left) * (right - left) + (high - low) * (high - low));
        for (int at : radii) {
            size = 2 * figure[at] > size ? 2 * figure[at] : size;
        }
        // A figure of one point has no extent, and its distance from the origin serves instead.
        double far = Math.abs(left) + Math.abs(low);
        return size > Tolerance.ROUNDING * far ? size : far > 0 ? far : 1;
    }
}
