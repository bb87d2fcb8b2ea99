package trammel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.newton.Newton;
import trammel.geometry.PlacedCurve;
import trammel.geometry.Tolerance;

/** Reads from a drawing where on their curves the constraints come nearest to holding, as a start for their {@link Parameters}. */
public final class Seating {
    /** The best few samples are refined, since the very best may lie on another stretch that passes close by. */
    private static final int REFINED = 6;

    /** So many samples of one curve are tried with each of another's. */
    private static final int MOST_PAIRED = 150;

    private Seating() {}

    /** Fills in the parameters that are NaN, as far as their objects are placed. */
    public static void fill(Problem problem, double[] numbers) {
        for (Constraint constraint : problem.hasCurves() ? problem.constraints() : List.<Constraint>of()) {
            List<Parameters.Sought> open = new ArrayList<>(Parameters.of(constraint));
            if (constraint.predicate().signature().endsWith("Bn") && constraint.number() instanceof Expr.Name own) {
                open.add(new Parameters.Sought(constraint.shape(1), List.of(own.name()), ""));
            }
            open.removeIf(sought -> sought.names().stream()
                    .map(problem.layout()::indexOf)
                    .anyMatch(at -> at < 0 || !Double.isNaN(numbers[at])));
            Figure figure = new Figure(problem.layout(), numbers);
            if (!open.isEmpty() && constraint.shapes().stream().allMatch(figure::has)) {
                fill(constraint, open, figure, numbers);
            }
        }
    }

    private static void fill(Constraint constraint, List<Parameters.Sought> open, Figure figure, double[] numbers) {
        double size = figure.size();
        List<String> names =
                open.stream().flatMap(sought -> sought.names().stream()).toList();
        // Each is sought as a length, so that all weigh alike.
        double[] scales = open.stream()
                .flatMapToDouble(sought -> sought.names().stream()
                        .mapToDouble(name -> sought.names().size() > 1
                                ? 1
                                : size / sought.curve().spline().range()))
                .toArray();
        List<Expr> misses = constraint.conditions().stream()
                .filter(Condition::isEquation)
                .map(each -> each.expr()
                        .substitute(name -> names.contains(name)
                                ? Expr.name(name).over(Expr.of(scales[names.indexOf(name)]))
                                : Expr.of(figure.value(name)))
                        .times(each.kind() == Condition.Kind.ANGLE ? Tolerance.SEATED_ANGLE * size : 1))
                .toList();
        Equations.Workspace system = new Equations(misses, names).workspace();
        List<double[]> starts = List.of(new double[0]);
        for (Parameters.Sought sought : open) {
            List<double[]> own = samples(sought, figure);
            int stride = open.size() == 1 ? 1 : 1 + own.size() / MOST_PAIRED;
            List<double[]> longer = new ArrayList<>();
            for (double[] start : starts) {
                for (int i = 0; i < own.size(); i += stride) {
                    double[] both = Arrays.copyOf(start, start.length + own.get(i).length);
                    for (int j = start.length; j < both.length; j++) {
                        both[j] = own.get(i)[j - start.length] * scales[j];
                    }
                    longer.add(both);
                }
            }
            starts = longer;
        }
        best(system, starts, REFINED).stream()
                .map(start -> refined(system, start, open, scales, size))
                .min(Comparator.comparingDouble(x -> miss(system, x)))
                .ifPresent(x -> names.forEach(name ->
                        numbers[figure.layout().indexOf(name)] = x[names.indexOf(name)] / scales[names.indexOf(name)]));
    }

    private static List<double[]> best(Equations.Workspace system, List<double[]> starts, int count) {
        double[] misses =
                starts.stream().mapToDouble(start -> miss(system, start)).toArray();
        return IntStream.range(0, misses.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> misses[i]))
                .limit(count)
                .map(starts::get)
                .toList();
    }

    /** The least squares near a start, kept between the ends of each spline. */
    private static double[] refined(
            Equations.Workspace system, double[] start, List<Parameters.Sought> open, double[] scales, double size) {
        double[] x = start.clone();
        new Newton(system).withLeastSlope(1).solve(x, size);
        for (int i = 0; i < open.size(); i++) {
            Shape curve = open.get(i).curve();
            if (curve.kind() == Shape.Kind.SPLINE && !curve.spline().knots().isPeriodic()) {
                x[i] = Math.max(
                        curve.spline().knots().from() * scales[i],
                        Math.min(curve.spline().knots().to() * scales[i], x[i]));
            }
        }
        return miss(system, x) <= miss(system, start) ? x : start;
    }

    private static double miss(Equations.Workspace system, double[] x) {
        system.evaluate(x);
        double sum = 0;
        for (int row = 0; row < system.equations().rows(); row++) {
            sum += system.residual(row) * system.residual(row);
        }
        return sum;
    }

    private static List<double[]> samples(Parameters.Sought sought, Figure figure) {
        Shape curve = sought.curve();
        double[] frame = figure.of(curve);
        double length = Math.hypot(frame[2] - frame[0], frame[3] - frame[1]),
                dx = (frame[2] - frame[0]) / length,
                dy = (frame[3] - frame[1]) / length;
        List<double[]> samples = new ArrayList<>();
        for (PlacedCurve placed : PlacedCurves.whole(curve, figure)) {
            for (double[] at : placed.flattened(Tolerance.SEATED_SAMPLES * figure.size())) {
                double x = at[0] - frame[0], y = at[1] - frame[1];
                samples.add(
                        curve.kind() == Shape.Kind.SPLINE
                                ? new double[] {at[2]}
                                : new double[] {x * dx + y * dy, y * dx - x * dy});
            }
        }
        return samples;
    }
}
