package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.algebra.newton.Newton;

/** A random square system, measured from a random figure so that one of its roots is known. */
final class PlantedSystem {
    private final Random random;
    private final double scale;
    private final double offset;
    private final Map<String, Double> figure = new HashMap<>();
    private final List<String> unknowns = new ArrayList<>();
    private final List<Expr> rows = new ArrayList<>();

    /** Points 0 and 1 are fixed; the others are unknown. */
    private PlantedSystem(long seed, int points, double scale, double offset) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.scale = scale;
        this.offset = offset;
        for (int point = 0; point < points + 2; point++) {
            for (String axis : List.of("x", "y")) {
                figure.put(axis + point, offset + scale * random.nextDouble());
                if (point >= 2) {
                    unknowns.add(axis + point);
                }
            }
        }
    }

    /** Distances on a minimally rigid graph, grown by splitting edges so that it seldom falls into parts. */
    static PlantedSystem linkage(long seed, int points, double scale, double offset) {
        PlantedSystem system = new PlantedSystem(seed, points, scale, offset);
        system.rigidGraph(points).forEach(edge -> system.measure(system.squaredDistance(edge.get(0), edge.get(1))));
        return system;
    }

    /** A linkage on a coarse grid, where bars are often equal or in line and roots are multiple. */
    static PlantedSystem onGrid(long seed, int points) {
        PlantedSystem system = new PlantedSystem(seed, points, 1, 0);
        List<Integer> cells = new ArrayList<>(IntStream.range(0, 16).boxed().toList());
        Collections.shuffle(cells, system.random);
        for (int point = 0; point < points + 2; point++) {
            system.figure.put("x" + point, (cells.get(point) & 3) / 3.0);
            system.figure.put("y" + point, (cells.get(point) >> 2) / 3.0);
        }
        system.rigidGraph(points).forEach(edge -> system.measure(system.squaredDistance(edge.get(0), edge.get(1))));
        return system;
    }

    /** A linkage with some distances exchanged for lines of unknown heading, unknown radii and equal lengths. */
    static PlantedSystem mixed(long seed, int points, double scale, double offset) {
        PlantedSystem system = new PlantedSystem(seed, points, scale, offset);
        system.rigidGraph(points).forEach(edge -> system.constrain(edge.get(0), edge.get(1), points + 2));
        return system;
    }

    private List<List<Integer>> rigidGraph(int points) {
        List<List<Integer>> edges = new ArrayList<>(List.of(List.of(0, 2), List.of(1, 2)));
        for (int point = 3; point < points + 2; point++) {
            Collections.shuffle(edges, random);
            List<Integer> split = edges.remove(0);
            int third = random.nextInt(point);
            while (split.contains(third)) {
                third = random.nextInt(point);
            }
            edges.addAll(List.of(List.of(split.get(0), point), List.of(split.get(1), point), List.of(third, point)));
        }
        return edges;
    }

    private void constrain(int a, int b, int points) {
        int c = random.nextInt(points);
        while (c == a || c == b) {
            c = random.nextInt(points);
        }
        switch (random.nextInt(8)) {
            case 0 -> {
                Expr heading = unknown("h", 360 * random.nextDouble());
                measure(across(heading, a, b));
                measure(across(heading.plus(180 * random.nextDouble()), c, b));
            }
            case 1 -> {
                Expr radius = unknown("r", scale * random.nextDouble());
                measure(squaredDistance(a, b).minus(radius.squared()));
                measure(squaredDistance(c, b)
                        .minus(radius.plus(scale * random.nextDouble()).squared()));
            }
            case 2 -> measure(squaredDistance(a, b).minus(squaredDistance(c, b)));
            case 3 -> measure(across(Expr.of(360 * random.nextDouble()), a, b));
            case 4 -> measure(Expr.apply(Op.HYPOT, gap("x", a, b), gap("y", a, b)));
            default -> measure(squaredDistance(a, b));
        }
    }

    private Expr unknown(String kind, double value) {
        String name = kind + unknowns.size();
        unknowns.add(name);
        figure.put(name, value);
        return Expr.name(name);
    }

    private Expr across(Expr heading, int a, int b) {
        Expr normal = heading.plus(90);
        return normal.apply(Op.COS)
                .times(gap("x", a, b))
                .plus(normal.apply(Op.SIN).times(gap("y", a, b)));
    }

    private Expr squaredDistance(int a, int b) {
        return gap("x", a, b).squared().plus(gap("y", a, b).squared());
    }

    private static Expr gap(String axis, int a, int b) {
        return Expr.name(axis + b).minus(Expr.name(axis + a));
    }

    private void measure(Expr quantity) {
        rows.add(quantity.minus(Expr.of(quantity.evaluate(this::value))));
    }

    private double value(String name) {
        return Objects.requireNonNull(figure.get(name));
    }

    Equations.Workspace workspace() {
        Equations.Workspace workspace = new Equations(rows, unknowns).workspace();
        workspace.setParameters(this::value);
        return workspace;
    }

    double[] planted() {
        return unknowns.stream().mapToDouble(this::value).toArray();
    }

    /** A random place for the unknowns, within some scales of the figure. */
    double[] anywhere(double spread) {
        return unknowns.stream()
                .mapToDouble(name -> name.startsWith("h")
                        ? 360 * random.nextDouble()
                        : (name.startsWith("r") ? 0 : offset) + scale * (0.5 + spread * random.nextGaussian()))
                .toArray();
    }

    RealRoots.Found search() {
        return RealRoots.of(workspace(), anywhere(0.3), scale);
    }

    /** The distinct roots that Newton's method reaches from random starts. */
    List<double[]> bruteForce(int starts) {
        Newton newton = new Newton(workspace());
        List<double[]> roots = new ArrayList<>();
        for (int i = 0; i < starts; i++) {
            double[] x = anywhere(i % 4 == 0 ? 3 : 0.7);
            if (newton.solve(x, scale) && !isAmong(x, roots)) {
                roots.add(x);
            }
        }
        return roots;
    }

    boolean isAmong(double[] x, List<double[]> roots) {
        return isAmong(x, roots, 1e-5);
    }

    boolean isAmong(double[] x, List<double[]> roots, double tolerance) {
        return roots.stream().anyMatch(root -> {
            for (int i = 0; i < x.length; i++) {
                double gap = x[i] - root[i];
                gap = unknowns.get(i).startsWith("h") ? Math.IEEEremainder(gap, 360) / 60 : gap / scale;
                if (Math.abs(gap) > tolerance) {
                    return false;
                }
            }
            return true;
        });
    }
}
