package trammel.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Points whose places are known, and the pairs whose distances a problem gives. The pair at index k stands on line k + 1. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Cloud(double[][] points, List<int[]> pairs) {
    /** In a cube, each tied to some of those before it, the nearest; the pairs come in any order. */
    static Cloud of(int count, int axes, int ties, Random random) {
        double[][] points = IntStream.range(0, count)
                .mapToObj(i -> random.doubles(axes, 0, 100).toArray())
                .toArray(double[][]::new);
        List<int[]> pairs = new ArrayList<>();
        for (int i = 1; i < count; i++) {
            int own = i;
            IntStream.range(0, i)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> distance(points[own], points[j])))
                    .limit(ties)
                    .forEach(j -> pairs.add(new int[] {own, j}));
        }
        Collections.shuffle(pairs, random);
        return new Cloud(points, pairs);
    }

    static double distance(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                .sum());
    }

    double length(int pair) {
        return distance(points[pairs.get(pair)[0]], points[pairs.get(pair)[1]]);
    }

    double length(int pair, Run solved) {
        return distance(
                solved.numbers("points", "p" + pairs.get(pair)[0]), solved.numbers("points", "p" + pairs.get(pair)[1]));
    }

    /** The problem, with nothing drawn and each distance off by some error. */
    String text(IntToDoubleFunction error) {
        StringBuilder text = new StringBuilder();
        IntStream.range(0, pairs.size())
                .forEach(k -> text.append("distance(p%d, p%d, %s)\n"
                        .formatted(pairs.get(k)[0], pairs.get(k)[1], length(k) + error.applyAsDouble(k))));
        IntStream.range(0, points.length)
                .forEach(i -> text.append("point p").append(i).append('\n'));
        return text + (points[0].length == 3 ? "space 3\n" : "");
    }
}
