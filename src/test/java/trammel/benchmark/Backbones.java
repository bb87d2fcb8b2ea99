package trammel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists of distances whose points and lines come in no useful order. */
final class Backbones {
    private static final double BOND = 1.45, SKIP = 2.43, SEEN = 5, ROOM = 36;

    private record Pair(int from, int to, double distance) {}

    private Backbones() {}

    static Path shuffled(Path list, Path folder) throws IOException {
        return written(
                Files.readAllLines(list).stream()
                        .filter(line -> !line.isBlank())
                        .map(line -> line.strip().split("\\s+", -1))
                        .map(words -> new Pair(
                                Integer.parseInt(words[0]), Integer.parseInt(words[1]), Double.parseDouble(words[2])))
                        .toList(),
                folder.resolve(list.getFileName()));
    }

    /** A chain with a protein's bonds, which twists at random, keeps clear of itself and curls up in a ball. */
    static Path generated(int count, Path folder) throws IOException {
        Random random = new Random(count);
        List<double[]> atoms = new ArrayList<>(List.of(new double[] {0, 0, 0}, new double[] {BOND, 0, 0}));
        List<Pair> pairs = new ArrayList<>(List.of(new Pair(0, 1, BOND)));
        for (int i = 2; i < count; i++) {
            double[] last = atoms.get(i - 1), before = atoms.get(i - 2);
            List<double[]> earlier = atoms.subList(0, i - 2);
            double[] next = Stream.generate(() -> {
                        double[] way = random.doubles(3, -1, 1).toArray();
                        return IntStream.range(0, 3)
                                .mapToDouble(axis -> last[axis] + BOND * way[axis] / distance(way, new double[3]))
                                .toArray();
                    })
                    .filter(at -> Math.abs(distance(at, before) - SKIP) < 0.1)
                    .limit(4)
                    .max(Comparator.comparingDouble(at -> Math.min(
                                    3,
                                    earlier.stream()
                                            .mapToDouble(other -> distance(at, other))
                                            .min()
                                            .orElse(3))
                            - Math.max(0, distance(at, new double[3]) - ROOM)))
                    .orElseThrow();
            for (int j = 0; j < i; j++) {
                if (distance(next, atoms.get(j)) < SEEN) {
                    pairs.add(new Pair(j, i, distance(next, atoms.get(j))));
                }
            }
            atoms.add(next);
        }
        return written(pairs, folder.resolve("chain-" + count + ".nmr"));
    }

    private static double distance(double[] a, double[] b) {
        return Math.sqrt(Math.pow(a[0] - b[0], 2) + Math.pow(a[1] - b[1], 2) + Math.pow(a[2] - b[2], 2));
    }

    private static Path written(List<Pair> pairs, Path file) throws IOException {
        Random random = new Random(1);
        List<Integer> numbers = new ArrayList<>(IntStream.rangeClosed(
                        0,
                        pairs.stream()
                                .mapToInt(pair -> Math.max(pair.from, pair.to))
                                .max()
                                .orElse(0))
                .boxed()
                .toList());
        Collections.shuffle(numbers, random);
        List<String> lines = new ArrayList<>(pairs.stream()
                .map(pair ->
                        numbers.get(pair.from) + " " + numbers.get(pair.to) + " " + pair.distance + " " + pair.distance)
                .toList());
        Collections.shuffle(lines, random);
        return Files.write(file, lines);
    }
}
