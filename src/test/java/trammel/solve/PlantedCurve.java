package trammel.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random conic or spline of a size near 1, with formulas that owe nothing to the code under test. Its parameter runs from 0 to 1. */
record PlantedCurve(String name, String kind, Map<String, Spot> points, String clauses, DoubleFunction<Spot> path) {
    static final List<String> KINDS = List.of("ellipse", "hyperbola", "parabola", "conic", "spline", "periodic");

    static PlantedCurve of(String name, String kind, Random random) {
        Spot at = new Spot(random.nextDouble(-1, 1), random.nextDouble(-1, 1)), unit = Spot.unit(random.nextDouble(7));
        double a = random.nextDouble(0.5, 1.2), b = random.nextDouble(0.5, 1.2);
        DoubleFunction<Spot> own =
                switch (kind) {
                    case "hyperbola" -> t -> new Spot(a * Math.cosh(3 * t - 1.5), b * Math.sinh(3 * t - 1.5));
                    case "parabola" -> t -> new Spot(a * Math.pow(2 * t - 1, 2), 2 * a * (2 * t - 1));
                    default -> t -> new Spot(a * Math.cos(2 * Math.PI * t), b * Math.sin(2 * Math.PI * t));
                };
        DoubleFunction<Spot> path = t -> at.plus(own.apply(t).turned(unit));
        List<Spot> axes =
                List.of(at, at.plus(unit.times(a)), at.plus(unit.left().times(b)));
        return switch (kind) {
            case "ellipse", "hyperbola" -> new PlantedCurve(name, kind, named(name, axes), "", path);
            case "parabola" -> new PlantedCurve(name, kind, named(name, axes.subList(0, 2)), "", path);
            case "conic" ->
                new PlantedCurve(
                        name,
                        kind,
                        named(
                                name,
                                IntStream.range(0, 5)
                                        .mapToObj(i -> path.apply((i + random.nextDouble(0.4)) / 5))
                                        .toList()),
                        "",
                        path);
            default -> spline(name, kind.equals("periodic"), at, unit, random);
        };
    }

    /** Its control points go round an arc, so that it bends one way and not too sharply. */
    private static PlantedCurve spline(String name, boolean periodic, Spot at, Spot unit, Random random) {
        int degree = random.nextInt(2, 5),
                count = degree + random.nextInt(periodic ? 3 : 1, 5),
                spans = periodic ? count : count - degree;
        List<Spot> points = IntStream.range(0, count)
                .mapToObj(i -> at.plus(Spot.unit((periodic ? 2 * Math.PI / count : 3.5 / (count - 1)) * i)
                        .turned(unit)
                        .times(random.nextDouble(1, 1.15))))
                .toList();
        boolean rational = random.nextBoolean();
        double[] weights = IntStream.range(0, count)
                .mapToDouble(i -> rational ? random.nextDouble(0.8, 1.4) : 1)
                .toArray();
        double range = random.nextBoolean() ? 1 : random.nextDouble(0.1, 50),
                from = random.nextBoolean() ? 0 : random.nextDouble(-3, 3);
        double[] inner = IntStream.rangeClosed(0, spans)
                .mapToDouble(i -> from + range * (i + (i % spans == 0 ? 0 : random.nextDouble(-0.2, 0.2))) / spans)
                .toArray();
        double[] all = IntStream.rangeClosed(-degree, spans + degree)
                .mapToDouble(i -> periodic
                        ? inner[Math.floorMod(i, spans)] + range * Math.floorDiv(i, spans)
                        : inner[Math.max(0, Math.min(spans, i))])
                .toArray();
        DoubleFunction<Spot> path = t -> {
            double u = from + range * (periodic ? t - Math.floor(t) : Math.min(t, 1 - 1e-15)), total = 0;
            Spot sum = new Spot(0, 0);
            for (int i = 0; i < spans + degree; i++) {
                double share = weights[i % count] * basis(all, i, degree, u);
                sum = sum.plus(points.get(i % count).times(share));
                total += share;
            }
            return sum.times(1 / total);
        };
        String clauses = " degree " + degree + (periodic ? " periodic" : "") + " weights " + list(weights) + " knots "
                + list(periodic ? inner : all);
        return new PlantedCurve(name, "spline", named(name, points), clauses, path);
    }

    /** Cox and de Boor's recursion. */
    private static double basis(double[] knots, int i, int degree, double u) {
        if (degree == 0) {
            return knots[i] <= u && u < knots[i + 1] ? 1 : 0;
        }
        double left = knots[i + degree] - knots[i], right = knots[i + degree + 1] - knots[i + 1];
        return (left > 0 ? (u - knots[i]) / left * basis(knots, i, degree - 1, u) : 0)
                + (right > 0 ? (knots[i + degree + 1] - u) / right * basis(knots, i + 1, degree - 1, u) : 0);
    }

    private static String list(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(", ", "(", ")"));
    }

    private static Map<String, Spot> named(String name, List<Spot> points) {
        Map<String, Spot> named = new LinkedHashMap<>();
        points.forEach(point -> named.put(name + named.size(), point));
        return named;
    }

    Spot at(double t) {
        return path.apply(t);
    }

    /** Its unit direction. */
    Spot course(double t) {
        return at(t + 1e-6).minus(at(t - 1e-6)).unit();
    }

    /** The unit normal on the side away from which it bends. */
    Spot outward(double t) {
        Spot left = course(t).left();
        return left.dot(at(t + 1e-3).plus(at(t - 1e-3)).minus(at(t).times(2))) > 0 ? left.times(-1) : left;
    }

    /** The same curve, moved so that at a parameter it passes through a position, with its outward normal along a direction. */
    PlantedCurve moved(double t, Spot position, Spot outward) {
        Spot own = outward(t), turn = new Spot(own.dot(outward), own.cross(outward)), from = at(t);
        List<Spot> moved = new ArrayList<>();
        points.values()
                .forEach(point -> moved.add(position.plus(point.minus(from).turned(turn))));
        return new PlantedCurve(
                name,
                kind,
                named(name, moved),
                clauses,
                u -> position.plus(at(u).minus(from).turned(turn)));
    }

    String declaration() {
        return kind + " " + name + "(" + String.join(", ", points.keySet()) + ")" + clauses;
    }

    boolean hasSecondAxis() {
        return kind.equals("ellipse") || kind.equals("hyperbola");
    }
}
