package trammel.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;

/** Where each number of a figure lies in one array: the objects' fields, then the dimensions, then the unknowns. */
public final class Layout {
    private final List<Shape> shapes;
    private final Map<String, Shape> byName;
    private final Shape[] byPosition;

    /** The positions of the objects that had another in an earlier layout. */
    private final Map<Shape, Integer> moved = new HashMap<>();

    /** By position. */
    private final int[] offsets;

    private final Map<String, Integer> numberIndices = new HashMap<>();
    private final List<String> numbers = new ArrayList<>();
    private final Map<String, Expr> measures;
    private final Map<String, Parameters.Sought> parameters;
    private final int numbersOffset;
    private final int dimensionCount;

    /** Where the positions and the radii lie: of the objects that play a part, and of all. */
    private final int[] positions, radii, allPositions, allRadii;

    private final boolean allInvolved;
    private final boolean spatial;

    Layout(
            List<Shape> shapes,
            List<Dimension> dimensions,
            List<Unknown> unknowns,
            Map<String, Expr> measures,
            Map<String, Parameters.Sought> parameters,
            Function<Layout, BitSet> involvedIn) {
        this.measures = new LinkedHashMap<>(measures);
        this.parameters = parameters;
        this.shapes = shapes;
        this.byName = new HashMap<>(3 * shapes.size() / 2 + 8);
        this.byPosition = shapes.toArray(new Shape[0]);
        this.offsets = new int[byPosition.length];
        Shape.FRAME.forEach(shape -> byName.put(shape.name(), shape));
        int next = 0;
        for (int i = 0; i < byPosition.length; i++) {
            Shape shape = byPosition[i];
            shape.position = shape.position < 0 ? i : shape.position;
            if (shape.position != i) {
                moved.put(shape, i);
            }
            byName.put(shape.name(), shape);
            offsets[i] = next;
            next += shape.width();
        }
        spatial = shapes.stream().anyMatch(shape -> shape.axes() == 3);
        BitSet involved = involvedIn.apply(this);
        allPositions = places(i -> byPosition[i].sort().hasPosition(), 0);
        allRadii = places(i -> byPosition[i].sort() == Sort.CIRCLE, 2);
        positions = places(i -> involved.get(i) && byPosition[i].sort().hasPosition(), 0);
        radii = places(i -> involved.get(i) && byPosition[i].sort() == Sort.CIRCLE, 2);
        allInvolved = positions.length == allPositions.length;
        numbersOffset = next;
        dimensionCount = dimensions.size();
        dimensions.forEach(dimension -> numbers.add(dimension.name()));
        unknowns.forEach(unknown -> numbers.add(unknown.name()));
        for (String name : numbers) {
            numberIndices.put(name, next++);
        }
    }

    private int[] places(IntPredicate wanted, int field) {
        return IntStream.range(0, offsets.length)
                .filter(wanted)
                .map(i -> offsets[i] + field)
                .toArray();
    }

    /** Where an object stands among {@link #shapes()}; -1 for the frame, and for any other that is not among them. */
    public int positionOf(Shape shape) {
        int first = shape.position;
        return first >= 0 && first < byPosition.length && byPosition[first] == shape
                ? first
                : moved.getOrDefault(shape, -1);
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

    /** The names of all that a figure reports as values: its {@link #numbers()} but for the parameters, then the named measures. */
    public List<String> values() {
        return measures.isEmpty() && parameters.isEmpty()
                ? numbers()
                : Stream.concat(
                                numbers.stream().filter(name -> !parameters.containsKey(name)),
                                measures.keySet().stream())
                        .toList();
    }

    /** By name, the unknowns that constraints bring of their own. They are not reported, and tell no two figures apart. */
    public Map<String, Parameters.Sought> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** A named measure's formula in fields and numbers, or null. It has no place in the array, so no solving sees it. */
    public @Nullable Expr measure(String name) {
        return measures.get(name);
    }

    /** Whether an object, a number, a field or a measure has this name. */
    public boolean has(String name) {
        return byName.containsKey(name) || indexOf(name) >= 0 || measures.containsKey(name);
    }

    /** Whether its points have three coordinates. */
    public boolean isSpatial() {
        return spatial;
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
        int position = positionOf(shape);
        return offsets[
                position >= 0 ? position : positionOf(Objects.requireNonNull(byName.get(shape.name()), shape.name()))];
    }

    /** Where a number or a field such as {@code p.x} lies, or -1. */
    public int indexOf(String name) {
        return name.indexOf('.') < 0 ? numberIndices.getOrDefault(name, -1) : indexOf(Expr.name(name));
    }

    public int indexOf(Expr.Name name) {
        if (name.suffix().isEmpty()) {
            return numberIndices.getOrDefault(name.owner(), -1);
        }
        Shape shape = byName.get(name.owner());
        int field = shape == null || shape.isFrame() || shape.width() == 0
                ? -1
                : shape.numbers().fieldOf(name.suffix());
        return shape == null || field < 0 ? -1 : offset(shape) + field;
    }

    /**
     * The extent of a figure, of which every tolerance is a fraction. It leaves out what is NaN, and objects that play no part:
     * those that no constraint but {@code fix} speaks of. So a far point loosens nothing.
     */
    public double size(double[] figure) {
        double size = extent(figure, positions, radii);
        double whole = allInvolved ? size : extent(figure, allPositions, allRadii);
        if (size > 0 && size > Tolerance.HOLDS * whole) {
            return size;
        }
        // A single spot has no extent, and its distance from the origin serves instead.
        return whole > 0 ? Math.min(whole, Math.max(1, Math.abs(size))) : whole < 0 ? -whole : 1;
    }

    /** How far from the origin the objects that play a part go. */
    public double reach(double[] figure) {
        double reach = 0;
        for (int at : positions) {
            reach = Math.max(reach, Math.max(Math.abs(figure[at]), Math.abs(figure[at + 1])));
            reach = spatial ? Math.max(reach, Math.abs(figure[at + 2])) : reach;
        }
        return reach;
    }

    /** Of objects in one spot, it is minus their distance from the origin. */
    private double extent(double[] figure, int[] positions, int[] radii) {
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
        size = spatial ? Math.hypot(size, height(figure, positions)) : size;
        for (int at : radii) {
            size = 2 * figure[at] > size ? 2 * figure[at] : size;
        }
        double far = Math.abs(left) + Math.abs(low);
        return size > Tolerance.ROUNDING * far ? size : -far;
    }

    private static double height(double[] figure, int[] positions) {
        double low = Double.POSITIVE_INFINITY, high = Double.NEGATIVE_INFINITY;
        for (int at : positions) {
            double z = figure[at + 2];
            low = z < low ? z : low;
            high = z > high ? z : high;
        }
        return Math.max(0, high - low);
    }
}
