package trammel.narrate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.ExprText;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;

/** Tells the candidates for one object apart by what the eye sees, with as few words as it takes. */
final class Contrast {
    private static final int MOST_FEATURES = 3, MOST_REFERENCES = 6;

    private final Board board;
    private final String name;
    private final List<Sight> sights;

    /** The places that the passage builds on, the nearest in its story first. */
    private final List<Spot> near = new ArrayList<>();

    Contrast(Board board, Passage passage, List<Figure> candidates) {
        this.board = board;
        this.name = passage.objects().get(0);
        this.sights = candidates.stream().map(Sight::new).toList();
        collect(board.factOf(name));
    }

    private void collect(Fact fact) {
        Set<Fact> seen = new HashSet<>(List.of(fact));
        for (Deque<Fact> next = new ArrayDeque<>(seen); !next.isEmpty() && near.size() < MOST_REFERENCES; ) {
            Fact at = next.remove();
            at.spots.stream()
                    .filter(spot -> isPlaced(spot) && !near.contains(spot))
                    .forEach(near::add);
            if (at.best != null) {
                at.best.premises.stream().filter(seen::add).forEach(next::add);
            }
        }
        Stream.concat(fact.spots.stream().map(spot -> spot.neighbour), Stream.of(board.origin))
                .filter(spot -> isPlaced(spot) && !near.contains(spot))
                .forEach(near::add);
    }

    /** Whether it lies in one place whichever candidate is taken. */
    private boolean isPlaced(Spot spot) {
        return sights.stream()
                .allMatch(sight ->
                        sight.isNil(Sight.distance(sight.of(spot), sights.get(0).of(spot))));
    }

    List<String> words() {
        if (sights.size() < 2) {
            return Collections.nCopies(sights.size(), "");
        }
        List<List<String>> said =
                sights.stream().<List<String>>map(sight -> new ArrayList<>()).toList();
        List<List<String>> features = new ArrayList<>();
        for (Function<Sight, String> feature : features()) {
            List<String> words = sights.stream().map(feature).toList();
            if (!words.contains("")) {
                features.add(words);
            }
        }
        for (int round = 0; round < MOST_FEATURES && kinds(said, null) < sights.size(); round++) {
            List<String> best = features.stream()
                    .max(Comparator.comparingLong(words -> kinds(said, words)))
                    .orElse(null);
            if (best != null && kinds(said, best) > kinds(said, null)) {
                IntStream.range(0, sights.size()).forEach(i -> said.get(i).add(best.get(i)));
            }
        }
        if (kinds(said, null) == sights.size()) {
            return said.stream().map(Contrast::joined).toList();
        }
        List<String> measured = sights.stream().map(this::measured).toList();
        return IntStream.range(0, sights.size())
                .mapToObj(i -> measured.get(i)
                        + (Collections.frequency(measured, measured.get(i)) > 1
                                ? ", number " + (i + 1) + " of several close together"
                                : ""))
                .toList();
    }

    /** Being above a point and on its upright is being straight above it. */
    private static String joined(List<String> words) {
        return String.join(", ", words)
                .replaceAll("(above|below) (.+), on the upright through \\2(?=$|,)", "straight $1 $2");
    }

    /** How many candidates some words tell apart, with one more feature or none. */
    private static long kinds(List<List<String>> said, @Nullable List<String> more) {
        return IntStream.range(0, said.size())
                .mapToObj(i -> said.get(i) + (more == null ? "" : more.get(i)))
                .distinct()
                .count();
    }

    private List<Function<Sight, String>> features() {
        Shape shape = board.plan.problem().shape(name);
        List<Function<Sight, String>> features = new ArrayList<>();
        if (shape == null) {
            return features;
        }
        if (shape.sort() == Sort.LINE) {
            near.forEach(spot -> features.add(sight -> sight.isNil(Sight.offset(at(sight), sight.of(spot)))
                    ? "through " + spot
                    : "with " + spot + " " + Sight.side(at(sight), sight.of(spot)) + " it"));
            features.add(sight -> Sight.slope(at(sight)));
            return features;
        }
        if (shape.sort() == Sort.CIRCLE
                && sights.size() == 2
                && !sights.get(0).isNil(at(sights.get(0))[2] - at(sights.get(1))[2])) {
            features.add(sight -> at(sight)[2] > mean(each -> at(each)[2]) ? "the larger" : "the smaller");
        }
        boolean wide = spread(0) > spread(1);
        for (Spot spot : near) {
            for (int axis : wide ? new int[] {0, 1} : new int[] {1, 0}) {
                features.add(sight -> {
                    double gap = at(sight)[axis] - sight.of(spot)[axis];
                    return (sight.isNil(gap)
                                    ? axis == 0 ? "on the upright through" : "level with"
                                    : axis == 0 ? Sight.side(gap, 0) : Sight.side(0, gap))
                            + " " + spot;
                });
            }
        }
        if (near.size() > 2) {
            // Two circles meet on either side of the line of their centres, however that line slopes.
            features.add(sights.size() == 2 && spread(wide ? 1 : 0) > 0 ? 0 : features.size(), sight -> {
                double[] line = Sight.through(sight.of(near.get(0)), sight.of(near.get(1)));
                double left = Sight.offset(line, at(sight));
                return !(Math.abs(left) > 0) || sight.isNil(left)
                        ? ""
                        : Sight.side(line, at(sight)) + " the line through " + near.get(0) + " and " + near.get(1);
            });
        }
        for (Spot spot : sights.size() == 2 ? near : List.<Spot>of()) {
            double middle = mean(sight -> Sight.distance(at(sight), sight.of(spot)));
            features.add(sight -> sight.isNil(Sight.distance(at(sight), sight.of(spot)) - middle)
                    ? ""
                    : (Sight.distance(at(sight), sight.of(spot)) < middle ? "the nearer to " : "the further from ")
                            + spot);
        }
        return features;
    }

    private double[] at(Sight sight) {
        return sight.figure().of(Objects.requireNonNull(board.plan.problem().shape(name)));
    }

    private double mean(java.util.function.ToDoubleFunction<Sight> number) {
        return sights.stream().mapToDouble(number).average().orElse(0);
    }

    private double spread(int axis) {
        double middle = mean(sight -> at(sight)[axis]);
        return mean(sight -> sight.isNil(at(sight)[axis] - middle) ? 0 : Math.abs(at(sight)[axis] - middle));
    }

    private String measured(Sight sight) {
        Shape shape = board.plan.problem().shape(name);
        if (shape == null) {
            return sight.figure().layout().indexOf(name) < 0
                    ? "a value"
                    : ExprText.rounded(sight.figure().value(name));
        }
        double[] at = at(sight);
        return switch (shape.sort()) {
            case LINE ->
                Sight.slope(at) + ", with " + near.get(0) + " "
                        + sight.beside(
                                sight.number(Sight.offset(at, sight.of(near.get(0)))), at, sight.of(near.get(0)), "it");
            case CIRCLE -> "radius " + sight.number(at[2]) + ", centre " + sight.position(at, near.get(0));
            default -> sight.position(at, near.get(0));
        };
    }
}
