package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trammel.algebra.expr.Op;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Predicate;
import trammel.model.Predicates;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.model.Seating;
import trammel.model.Shape;
import trammel.model.Sort;

/**
 * Makes up a place for whatever was not drawn, so that the planner has a guide. Undrawn points that are tied together
 * go round a regular polygon, which collapses nothing; separate groups go side by side.
 */
public final class SketchFiller {
    private final Problem problem;
    private final Layout layout;
    private final double[] numbers;
    private final List<Stated> stated;
    private final List<List<Shape>> groups;
    private final Map<Shape, Integer> groupOf = new HashMap<>();
    private final double[][] places;
    private final double side;

    private SketchFiller(Problem problem, Figure sketch) {
        this.problem = problem;
        this.layout = problem.layout();
        this.numbers = sketch.numbers();
        this.stated = Stated.all(problem, constraint -> {}, zero -> {});
        this.groups = Coincidences.of(problem, stated).groups();
        this.places = new double[groups.size()][];
        for (int group = 0; group < groups.size(); group++) {
            for (Shape shape : groups.get(group)) {
                groupOf.put(shape, group);
                double[] at = shape.name().isEmpty() ? shape.drawn() : sketch.of(shape);
                places[group] = places[group] == null && !Double.isNaN(at[0]) ? at : places[group];
            }
        }
        double[] lengths = Scales.lengths(problem);
        this.side = lengths.length > 0 ? lengths[lengths.length / 2] : isOneSpot(sketch) ? 10 : sketch.size() / 2;
    }

    /** The sketch itself if it is whole. */
    public static Figure fill(Problem problem, Figure sketch) {
        boolean whole = !isOneSpot(sketch);
        for (int i = 0; whole && i < problem.layout().width(); i++) {
            whole = !Double.isNaN(sketch.number(i));
        }
        return whole ? sketch : new SketchFiller(problem, sketch).fill(isOneSpot(sketch));
    }

    /** Whether the sketch says nothing about the shape: no two of its several points are apart. */
    public static boolean isOneSpot(Figure sketch) {
        double[] first = null;
        int points = 0;
        for (Shape shape : sketch.layout().shapes()) {
            double[] at = shape.kind() == Shape.Kind.POINT ? sketch.of(shape) : null;
            points += at == null ? 0 : 1;
            if (at != null && !Double.isNaN(at[0])) {
                if (first != null
                        && (at[0] != first[0] || at[1] != first[1] || at[at.length - 1] != first[at.length - 1])) {
                    return false;
                }
                first = at;
            } else if (shape.kind() == Shape.Kind.CIRCLE && sketch.has(shape)) {
                return false;
            }
        }
        return points > 1;
    }

    /** The guide with every place moved at random, to start a search elsewhere. */
    public static Figure shaken(Problem problem, Figure guide, int seed, double share) {
        SplittableRandom random = new SplittableRandom(seed);
        double reach = share * guide.size();
        double[] numbers = guide.numbers();
        for (Shape shape : guide.layout().shapes()) {
            int at = guide.layout().offset(shape);
            for (int i = 0; i < shape.axes(); i++) {
                numbers[at + i] += random.nextDouble(-reach, reach);
            }
            if (shape.kind() == Shape.Kind.LINE) {
                double heading = Math.atan2(numbers[at + 3], numbers[at + 2]) + random.nextDouble(-3, 3) * share;
                numbers[at + 2] = Math.cos(heading);
                numbers[at + 3] = Math.sin(heading);
            }
        }
        int unknowns = guide.layout().numbersOffset() + guide.layout().dimensionCount();
        for (int i = unknowns; i < numbers.length; i++) {
            numbers[i] += random.nextDouble(-4, 4) * share * Math.max(1, Math.abs(numbers[i]));
        }
        // Where constraints hold on their curves is read anew from the places.
        guide.layout()
                .parameters()
                .keySet()
                .forEach(name -> numbers[guide.layout().indexOf(name)] = Double.NaN);
        return guide.layout().parameters().isEmpty()
                ? new Figure(guide.layout(), numbers)
                : fill(problem, new Figure(guide.layout(), numbers));
    }

    private Figure fill(boolean oneSpot) {
        if (oneSpot) {
            // One of the points keeps the spot, so that the figure grows where it was drawn.
            int kept = 1;
            while (kept < places.length - 1 && places[kept] == null) {
                kept++;
            }
            Arrays.fill(places, Math.min(kept + 1, places.length), places.length, null);
        }
        placeFixed();
        Map<List<Integer>, List<Integer>> stretches = stretches();
        Set<Integer> spread = new HashSet<>();
        stretches.values().forEach(spread::addAll);
        List<Shape> secondAxes = problem.shapes().stream()
                .filter(shape -> Predicate.accepts('D', shape.kind())
                        && places[group(shape.parts().get(2))] == null)
                .toList();
        if (problem.setting().spatial()) {
            scatter();
        } else {
            placeOnPolygons(spread);
        }
        stretches.forEach(this::spread);
        secondAxes.forEach(this::square);
        for (Shape shape : problem.shapes()) {
            if (shape.sort().hasPosition() && (oneSpot || Double.isNaN(numbers[layout.offset(shape)]))) {
                System.arraycopy(placeOf(shape), 0, numbers, layout.offset(shape), shape.axes());
            }
        }
        fillCurves();
        for (Shape shape : problem.shapes()) {
            // The weights come first, since the places on a spline are read from its course.
            shape.weights().forEach(weight -> weight.forEachName(name -> fillNumber(layout.indexOf(name))));
        }
        Seating.fill(problem, numbers);
        IntStream.range(layout.numbersOffset(), numbers.length).forEach(this::fillNumber);
        return new Figure(layout, numbers);
    }

    private void fillNumber(int index) {
        numbers[index] = Double.isNaN(numbers[index]) ? 1 : numbers[index];
    }

    private int group(Shape shape) {
        return Objects.requireNonNull(groupOf.get(shape));
    }

    private double[] placeOf(Shape shape) {
        return places[group(shape)] != null ? places[group(shape)] : new double[3];
    }

    /** Puts the end of a conic's second axis, which was not drawn, on the side where it must be. */
    private void square(Shape conic) {
        double[] centre = placeOf(conic.parts().get(0)),
                end = placeOf(conic.parts().get(1));
        places[group(conic.parts().get(2))] =
                new double[] {centre[0] - (end[1] - centre[1]) * 0.6, centre[1] + (end[0] - centre[0]) * 0.6};
    }

    private void placeFixed() {
        for (Constraint constraint : problem.constraints()) {
            if (constraint.predicate().name().equals(Predicates.FIX)
                    && !constraint.numbers().isEmpty()) {
                double[] at = constraint.numbers().stream()
                        .mapToDouble(number -> Stated.value(problem, number))
                        .toArray();
                int group = group(constraint.shape(0));
                places[group] =
                        places[group] == null && !Double.isNaN(Arrays.stream(at).sum()) ? at : places[group];
            }
        }
    }

    /** For each pair of ends, the undrawn points that are stated to lie between them. */
    private Map<List<Integer>, List<Integer>> stretches() {
        Map<List<Integer>, List<Integer>> stretches = new LinkedHashMap<>();
        for (Constraint c : problem.constraints()) {
            if (c.predicate().name().equals("between") && places[group(c.shape(0))] == null) {
                stretches
                        .computeIfAbsent(List.of(group(c.shape(1)), group(c.shape(2))), ends -> new ArrayList<>())
                        .add(group(c.shape(0)));
            }
        }
        return stretches;
    }

    private void spread(List<Integer> ends, List<Integer> points) {
        double[] a = Objects.requireNonNullElse(places[ends.get(0)], new double[] {0, 0});
        double[] b = Objects.requireNonNullElse(places[ends.get(1)], new double[] {side, 0});
        for (int i = 0; i < points.size(); i++) {
            double share = (i + 1.0) / (points.size() + 1);
            places[points.get(i)] = new double[] {a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])};
        }
    }

    /** In space, the undrawn points fill a cube at random, about a side apart. */
    private void scatter() {
        SplittableRandom random = new SplittableRandom(1);
        double[] middle = Arrays.stream(places)
                .skip(1)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(new double[3]);
        double reach = side * Math.cbrt(places.length) / 2;
        for (int group = 0; group < places.length; group++) {
            if (places[group] == null) {
                places[group] = Arrays.stream(middle)
                        .map(at -> at + random.nextDouble(-reach, reach))
                        .toArray();
            }
        }
    }

    private void placeOnPolygons(Set<Integer> skipped) {
        Partition tied = new Partition();
        for (Constraint constraint : problem.allConstraints()) {
            int first = -1;
            for (Shape argument : constraint.shapes()) {
                for (Shape shape : argument.parts().isEmpty() ? List.of(argument) : argument.parts()) {
                    int group = groupOf.getOrDefault(shape, -1);
                    first = first < 0 ? group : first;
                    if (group >= 0) {
                        tied.join(first, group);
                    }
                }
            }
        }
        Map<Integer, List<Integer>> islands = new LinkedHashMap<>();
        double right = Double.NEGATIVE_INFINITY;
        for (int group = 0; group < groups.size(); group++) {
            if (!skipped.contains(group)) {
                islands.computeIfAbsent(tied.find(group), root -> new ArrayList<>())
                        .add(group);
            }
            boolean used = places[group] != null && (group > 0 || groups.get(0).size() > 1);
            right = used ? Math.max(right, places[group][0]) : right;
        }
        for (List<Integer> island : islands.values()) {
            right = Math.max(right, placeIsland(island, right == Double.NEGATIVE_INFINITY ? 0 : right + side));
        }
    }

    /** The polygon starts at the island's first drawn point, or else at {@code left}. Gives how far right it reaches. */
    private double placeIsland(List<Integer> island, double left) {
        List<Integer> drawn =
                island.stream().filter(group -> places[group] != null).toList();
        List<Integer> undrawn =
                island.stream().filter(group -> places[group] == null).toList();
        int corners = Math.max(3, undrawn.size() + Math.min(2, drawn.size()));
        double reach = side * corners / Math.PI;
        double[] at = drawn.isEmpty()
                ? new double[] {left == 0 ? 0 : left + reach / 2, 0}
                : places[drawn.get(drawn.size() - 1)];
        double heading = drawn.size() > 1 ? 360.0 / corners : 0;
        double right = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < undrawn.size(); i++) {
            if (i > 0 || !drawn.isEmpty()) {
                at = new double[] {at[0] + side * Op.COS.apply(heading, 0), at[1] + side * Op.SIN.apply(heading, 0)};
                heading += 360.0 / corners;
            }
            places[undrawn.get(i)] = at;
            right = Math.max(right, at[0]);
        }
        return right;
    }

    private void fillCurves() {
        Map<Shape, List<double[]>> lyingOn = new HashMap<>();
        for (Stated each : stated) {
            if (each.primitive() instanceof Primitive.On on) {
                lyingOn.computeIfAbsent(on.curve(), curve -> new ArrayList<>()).add(placeOf(on.point()));
            }
        }
        int count = 0;
        for (Shape shape : problem.shapes()) {
            int at = layout.offset(shape);
            List<double[]> through = lyingOn.getOrDefault(shape, List.of());
            if (shape.sort() == Sort.CIRCLE && !(numbers[at + 2] > 0)) {
                double[] rim = through.isEmpty() ? new double[] {numbers[at], numbers[at + 1]} : through.get(0);
                double radius = Math.hypot(rim[0] - numbers[at], rim[1] - numbers[at + 1]);
                numbers[at + 2] = radius > 0 ? radius : side / 3;
            } else if (shape.kind() == Shape.Kind.LINE && Double.isNaN(numbers[at] + numbers[at + 2])) {
                double[] a = through.isEmpty() ? new double[] {0, side * count / 3} : through.get(0);
                double[] b = through.isEmpty() ? a : through.get(through.size() - 1);
                // Steps of the golden angle keep lines that nothing directs from being parallel.
                double heading = Arrays.equals(a, b) ? 2.399963 * count++ : Math.atan2(b[1] - a[1], b[0] - a[0]);
                System.arraycopy(new double[] {a[0], a[1], Math.cos(heading), Math.sin(heading)}, 0, numbers, at, 4);
            }
        }
    }
}
