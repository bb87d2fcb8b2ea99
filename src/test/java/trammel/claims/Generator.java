package trammel.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** Makes a problem from a seed, by choosing among the constraints that are true of a figure on the grid. */
final class Generator {
    private Generator() {}

    /** Seven problems in ten have as many equations as coordinates; the others are loose or have one constraint more. */
    static PlantedProblem problem(long seed) {
        // Random alone would start neighbouring seeds with nearly the same numbers.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        GridFigure grid = GridFigure.of(random);
        double[] figure = grid.coordinates();
        List<Fact> spare = inOrderOfChoice(Survey.of(grid.items(), figure), random);

        // Fixing a few coordinates at a time keeps coupled blocks small; finding all roots of a large one takes
        // seconds.
        int atATime = random.nextBoolean() ? 1 : random.nextInt(2, 8);
        spare.sort(Comparator.comparingInt(fact -> Math.max(0, fact.lastSlot()) / atATime));

        // Constraints that are independent only in general position can leave the figure itself singular.
        double[] witness = random.nextInt(3) > 0
                ? figure
                : Arrays.stream(figure)
                        .map(x -> x + random.nextDouble(-0.3, 0.3))
                        .toArray();
        List<Fact> all = new ArrayList<>(Survey.implied(grid.items()));
        int implied = all.size();
        for (Fact fact : spare) {
            int equations = Fact.errors(all, figure).length;
            all.add(fact);
            if (equations + fact.equations().size() > figure.length || !new Rigidity(all, witness).isIndependent()) {
                all.remove(fact);
            }
        }
        List<Fact> stated = new ArrayList<>(all.subList(implied, all.size()));
        spare.removeAll(stated);
        Collections.shuffle(stated, random);
        int variant = random.nextInt(20);
        if (variant < 3) {
            stated.subList(0, Math.min(1 + variant, stated.size() - 1)).clear();
        } else if (variant < 6 && !spare.isEmpty()) {
            stated.add(random.nextInt(stated.size() + 1), spare.get(random.nextInt(spare.size())));
        }
        return new PlantedProblem(seed, grid.items(), stated, figure);
    }

    /**
     * Tangencies tend to come first, and ties to the origin and the axis last, as they would make most problems trivial.
     * Each predicate gets a like share, however many instances of it there are. Lengths of arcs are rare, because their
     * equations are not algebraic and take long to search.
     */
    private static List<Fact> inOrderOfChoice(List<Fact> facts, Random random) {
        List<Fact> shuffled = new ArrayList<>(facts);
        Collections.shuffle(shuffled, random);
        Map<String, Double> clocks = new LinkedHashMap<>();
        Map<Fact, Double> times = new LinkedHashMap<>();
        for (Fact fact : shuffled) {
            boolean framed = fact.items().contains(Item.ORIGIN) || fact.items().contains(Item.X_AXIS);
            double rate =
                    switch (fact.predicate()) {
                        case "tangent" -> fact.items().size() == 3 ? 12 : 3;
                        case "distance", "on", "coincident" -> 3;
                        case "length" -> fact.items().get(0).isRound() ? 0.1 : 1;
                        default -> 1;
                    };
            double wait = random.nextExponential() / rate * (framed ? 8 : 1);
            times.put(fact, clocks.merge(fact.predicate() + rate + framed, wait, Double::sum));
        }
        shuffled.sort((a, b) -> Double.compare(times.get(a), times.get(b)));
        return shuffled;
    }
}
