package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Dimension;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Unknown;

/** Makes small problems of some constraints of a large one, with just the objects and numbers that they are about. */
final class Subproblems {
    private final Problem whole;
    private final Map<Shape, Integer> positions = new HashMap<>();
    /** The segments, arcs and curves that each point is a part of: what they imply holds whichever constraints are kept. */
    private final Map<Shape, List<Shape>> owners = new HashMap<>();

    private final Map<String, Unknown> unknowns = new HashMap<>();

    Subproblems(Problem whole) {
        this.whole = whole;
        for (Shape shape : whole.shapes()) {
            positions.put(shape, positions.size());
            if (shape.parts().size() > 1) {
                shape.parts().forEach(part -> owners.computeIfAbsent(part, key -> new ArrayList<>(2))
                        .add(shape));
            }
        }
        whole.unknowns().forEach(unknown -> unknowns.put(unknown.name(), unknown));
    }

    Problem of(List<Constraint> constraints) {
        List<Constraint> stated = Constraints.sorted(constraints);
        if (!whole.definitions().isEmpty()
                || stated.size() == whole.constraints().size()) {
            return whole.withConstraints(stated);
        }
        Set<String> names = new LinkedHashSet<>();
        stated.forEach(constraint -> names.addAll(Constraints.names(constraint)));
        Set<Shape> shapes = new HashSet<>(Shape.FRAME);
        List<Dimension> dimensions = new ArrayList<>();
        List<Unknown> sought = new ArrayList<>();
        for (String name : names) {
            Shape shape = whole.shape(name);
            if (shape != null) {
                shapes.add(shape);
                shapes.addAll(shape.parts());
            }
        }
        for (Shape owner : spanning(shapes)) {
            shapes.add(owner);
            shapes.addAll(owner.parts());
            owner.weights().forEach(weight -> weight.forEachName(names::add));
        }
        for (String name : names) {
            if (unknowns.containsKey(name)) {
                sought.add(unknowns.get(name));
            } else if (whole.dimensions().indexOf(name) >= 0) {
                dimensions.add(new Dimension(name, Expr.of(whole.dimensions().value(name)), Place.NOWHERE));
            }
        }
        List<Shape> ordered = shapes.stream()
                .filter(shape -> !shape.isFrame())
                .sorted(Comparator.comparing(shape -> positions.getOrDefault(shape, 0)))
                .toList();
        return new Problem(ordered, dimensions, sought, stated, List.of(), whole.setting());
    }

    /** The segments, arcs and curves that have two of their points among these. */
    private List<Shape> spanning(Set<Shape> shapes) {
        return shapes.stream()
                .flatMap(point -> owners.getOrDefault(point, List.of()).stream())
                .filter(owner -> owner.parts().stream().filter(shapes::contains).count() > 1)
                .toList();
    }

    /** What a figure of the whole has of a part. */
    static Figure projected(Problem part, Figure whole) {
        Layout layout = part.layout();
        double[] numbers = new double[layout.width()];
        part.shapes()
                .forEach(shape -> System.arraycopy(whole.of(shape), 0, numbers, layout.offset(shape), shape.width()));
        layout.numbers().forEach(name -> numbers[layout.indexOf(name)] = whole.value(name));
        return new Figure(layout, numbers);
    }

    /** The sketch, with arbitrary numbers for what was not drawn. */
    static Figure anyFigure(Problem problem) {
        return shaken(problem, 1, 0);
    }

    /** The same, with every point moved by up to this share of the sketch's size. */
    static Figure shaken(Problem problem, int seed, double share) {
        Figure sketch = problem.sketch();
        double[] numbers = sketch.numbers();
        double size = sketch.size();
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(numbers, i -> Double.isFinite(numbers[i]) ? numbers[i] : size * random.nextDouble(0.1, 1));
        for (Shape shape : problem.shapes()) {
            if (shape.kind() == Shape.Kind.POINT && share > 0) {
                for (int i = 0; i < shape.axes(); i++) {
                    numbers[problem.layout().offset(shape) + i] += share * size * random.nextDouble(-1, 1);
                }
            } else if (shape.kind() == Shape.Kind.LINE) {
                int at = problem.layout().offset(shape) + 2;
                numbers[at] += share * random.nextDouble(-2, 2);
                numbers[at + 1] += share * random.nextDouble(-2, 2);
                double length = Math.hypot(numbers[at], numbers[at + 1]);
                numbers[at] /= length;
                numbers[at + 1] /= length;
            }
        }
        return new Figure(problem.layout(), numbers);
    }
}
