package trammel.narrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import trammel.geometry.Tolerance;
import trammel.model.Primitive;

/** Finds the regular polygons, which are closed rings of equal chords on a circle, and infers their corners. */
final class PolygonCraft {
    private static final List<String> NAMES =
            List.of("triangle", "quadrilateral", "pentagon", "hexagon", "heptagon", "octagon");
    private static final int PER_SENTENCE = 6;

    private record Equality(Straight a, Straight b, List<Fact> given) {}

    private final Board board;
    private final Prover prover;
    private final OffsetCraft offsets;
    private final Map<Straight, List<Equality>> equalities = new HashMap<>();

    PolygonCraft(Board board, OffsetCraft offsets) {
        this.board = board;
        this.prover = board.prover;
        this.offsets = offsets;
        for (Board.Statement statement : board.statements) {
            if (statement.primitive() instanceof Primitive.Multiple multiple
                    && multiple.factor().is(1)
                    && multiple.size() instanceof Primitive.Apart a
                    && multiple.of() instanceof Primitive.Apart b) {
                Equality equality = new Equality(
                        board.between(board.spot(a.a()), board.spot(a.b())),
                        board.between(board.spot(b.a()), board.spot(b.b())),
                        statement.given());
                equalities.computeIfAbsent(equality.a, key -> new ArrayList<>()).add(equality);
            }
        }
    }

    void infer(Round round) {
        Set<Straight> chords = new LinkedHashSet<>();
        round.rim.keySet().forEach(spot -> spot.lines.keySet().stream()
                .filter(line -> line.shape != null
                        && !line.ends.isEmpty()
                        && round.rim.keySet().containsAll(line.ends))
                .forEach(chords::add));
        UnionFind<Straight> equal = new UnionFind<>(chords);
        List<Equality> used = new ArrayList<>();
        for (Straight chord : chords) {
            for (Equality equality : equalities.getOrDefault(chord, List.of())) {
                if (chords.contains(equality.b) && !equal.inSameSet(equality.a, equality.b)) {
                    equal.union(equality.a, equality.b);
                    used.add(equality);
                }
            }
        }
        for (List<Straight> sides : chords.stream()
                .collect(Collectors.groupingBy(equal::find, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<Spot> corners = sides.stream()
                    .flatMap(side -> side.ends.stream())
                    .distinct()
                    .toList();
            Straight side = sides.get(0);
            double regular = 2 * board.like.distance(round.centre, corners.get(0)) * Math.sin(Math.PI / sides.size());
            if (sides.size() > 2
                    && corners.size() == sides.size()
                    && Math.abs(board.like.distance(side.ends.get(0), side.ends.get(1)) - regular)
                            < Tolerance.SLIDES * regular) {
                infer(
                        round,
                        corners,
                        sides,
                        used.stream().filter(each -> sides.contains(each.a)).toList());
            }
        }
    }

    private void infer(Round round, List<Spot> corners, List<Straight> sides, List<Equality> equal) {
        int count = sides.size();
        String name = "the "
                + (count == 3
                        ? "equilateral triangle"
                        : count == 4
                                ? "square"
                                : "regular " + (count - 3 < NAMES.size() ? NAMES.get(count - 3) : count + "-gon"))
                + " in " + round;
        Fact ring = ring(round, corners, equal, name);
        Fact pose = new Fact("", round.centre);
        Phrase radius = sight -> sight.number(sight.distance(round.centre, corners.get(0)), "to fit " + name);
        List<Spot> spots =
                Stream.concat(Stream.of(round.centre), corners.stream()).toList();
        for (Spot corner : corners) {
            for (Straight line : List.copyOf(corner.lines.keySet())) {
                if (!line.ends.isEmpty() && line.ends.contains(corner) && spots.contains(line.other(corner))) {
                    prover.infer(pose, sight -> line.name)
                            .from(ring, line.heading)
                            .quietly();
                    prover.infer(line.heading, sight -> Sight.slope(sight.of(line)) + ", as in " + name)
                            .from(pose);
                    prover.infer(round.radius, radius)
                            .from(ring, line.length)
                            .quietly()
                            .weighing(Inference.PLAIN);
                    prover.infer(
                                    line.length,
                                    sight -> sight.number(sight.distance(corner, line.other(corner)), "in " + name))
                            .from(ring, round.radius)
                            .quietly()
                            .weighing(Inference.PLAIN);
                }
            }
            prover.infer(
                            corner.place,
                            sight -> "at a corner of " + name + ", "
                                    + sight.away(round.radius.in(sight), round.centre, corner)
                                    + turn(sight, round.centre, corner))
                    .from(pose, round.centre.place, round.radius)
                    .weighing(Inference.NAMED / 2);
            for (Straight side :
                    corner.lines.keySet().stream().filter(sides::contains).toList()) {
                Spot last = side.other(corner);
                prover.infer(
                                corner.place,
                                sight -> "at the next corner of " + name + way(sight, round.centre, last, corner)
                                        + " from " + last)
                        .from(ring, round.centre.place, last.place)
                        .weighing(Inference.QUIET);
            }
        }
        inferRadiusFromSpans(round, spots.subList(0, Math.min(spots.size(), Board.FEW + 1)), pose, radius);
    }

    /** Once its pose is known, any width or height between two of its points gives its size. */
    private void inferRadiusFromSpans(Round round, List<Spot> spots, Fact pose, Phrase radius) {
        for (int direction : List.of(board.along(board.xAxis), board.along(board.yAxis))) {
            for (int i = 0; i < spots.size(); i++) {
                for (Spot other : spots.subList(0, i)) {
                    Spot spot = spots.get(i);
                    if (!board.like.isNil(
                            Sight.offset(board.lineThrough(spot, direction, board.like), board.like.of(other)))) {
                        Fact span = offsets.span(spot, other, direction);
                        prover.infer(
                                        round.radius,
                                        sight -> "such that " + spot + " and " + other + " are " + span.in(sight)
                                                + " apart " + (board.isLevel(direction) ? "in height" : "sideways")
                                                + ": "
                                                + sight.number(sight.figure().of(round.shape)[2]))
                                .from(pose, span)
                                .as(radius);
                    }
                }
            }
        }
    }

    /** The constraints that make it regular, a few to a sentence. */
    private Fact ring(Round round, List<Spot> corners, List<Equality> equal, String name) {
        Fact ring = new Fact("so they form", round.centre);
        Inference regular = prover.infer(ring, sight -> name);
        for (int from = 0; from < corners.size(); from += PER_SENTENCE) {
            List<Spot> some = corners.subList(from, Math.min(corners.size(), from + PER_SENTENCE));
            Fact on = new Fact(Wording.listed(some, PER_SENTENCE) + (some.size() > 1 ? " lie" : " lies"));
            prover.infer(on, sight -> "on " + round)
                    .from(some.stream()
                            .flatMap(each -> Objects.requireNonNull(round.rim.get(each)).stream())
                            .toList())
                    .weighing(Inference.QUIET);
            regular.from(on);
        }
        for (int from = 0; from < equal.size(); from += PER_SENTENCE) {
            List<Equality> some = equal.subList(from, Math.min(equal.size(), from + PER_SENTENCE));
            Fact alike = new Fact(Wording.listed(
                            some.stream()
                                    .flatMap(each -> Stream.of(each.a, each.b))
                                    .distinct()
                                    .toList(),
                            2 * PER_SENTENCE)
                    + " are");
            prover.infer(alike, sight -> "equally long")
                    .from(some.stream().flatMap(each -> each.given.stream()).toList())
                    .weighing(Inference.QUIET);
            regular.from(alike);
        }
        return ring;
    }

    private static String turn(Sight sight, Spot centre, Spot corner) {
        String slope = Sight.slope(Sight.through(sight.of(centre), sight.of(corner)));
        return slope.endsWith("°") ? ", on a line " + slope : "";
    }

    private static String way(Sight sight, Spot centre, Spot from, Spot to) {
        double left = Sight.offset(Sight.through(sight.of(centre), sight.of(from)), sight.of(to));
        return Double.isNaN(left) ? "" : left > 0 ? ", counter-clockwise" : ", clockwise";
    }
}
