package trammel.narrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.model.Primitive;
import trammel.model.Sort;

/** Infers lengths and radii from dimensions and from each other, and the loci that a distance from a line gives. */
final class SizeCraft {
    /** A line keeps a known distance from a place; it touches {@code round}, if that is given. */
    private record Clearance(Spot spot, @Nullable Round round, List<Fact> premises, Phrase amount) {}

    /** A size that another is equal to. */
    private record Like(Fact size, String name) {
        /** The name of the one that the whole chain of equal sizes starts from. */
        String first() {
            Like before = size.as(Like.class);
            return before == null ? name : before.first();
        }
    }

    /** A place is as far from one other as from a second. */
    private record Apex(Spot spot, Spot a, Spot b, List<Fact> given) {}

    private final List<Apex> apexes = new ArrayList<>();
    private final Board board;
    private final Prover prover;
    private final Map<Straight, List<Clearance>> clearances = new HashMap<>();

    SizeCraft(Board board) {
        this.board = board;
        this.prover = board.prover;
    }

    void infer(Primitive.Multiple multiple, List<Fact> given) {
        Fact size = board.size(multiple.size()), of = board.size(multiple.of());
        if (multiple.of() instanceof Primitive.Given) {
            prover.infer(size, of::in).from(given).from(of).quietly().as(multiple.of());
            return;
        }
        boolean equal = multiple.factor().is(1);
        for (List<Primitive.Size> pair :
                List.of(List.of(multiple.size(), multiple.of()), List.of(multiple.of(), multiple.size()))) {
            Like like = new Like(board.size(pair.get(1)), nameOf(pair.get(1)));
            Inference inference = prover.infer(
                            board.size(pair.get(0)),
                            sight -> sight.number(
                                    board.measure(pair.get(0), sight),
                                    equal ? "like " + like.first() : "in proportion to " + like.name))
                    .from(given)
                    .from(like.size)
                    .quietly()
                    .weighing(Inference.NAMED);
            if (equal) {
                inference.as(like);
            }
        }
        if (equal && multiple.size() instanceof Primitive.Apart a && multiple.of() instanceof Primitive.Apart b) {
            Straight first = board.between(board.spot(a.a()), board.spot(a.b())),
                    second = board.between(board.spot(b.a()), board.spot(b.b()));
            first.ends.stream()
                    .filter(second.ends::contains)
                    .forEach(apex -> bisect(apex, first.other(apex), second.other(apex), null, given));
        }
    }

    private String nameOf(Primitive.Size size) {
        return size instanceof Primitive.Apart pair
                ? board.between(board.spot(pair.a()), board.spot(pair.b())).name
                : ((Primitive.Radius) size).circle().name();
    }

    /** A place is as far from one other as from a second. */
    void bisect(Spot apex, Spot a, Spot b, @Nullable Round round, List<Fact> given) {
        if (board.like.isNil(board.like.distance(a, b))) {
            return;
        }
        Fact locus = board.locus(apex, sight -> {
            double[] chord = Sight.through(sight.of(a), sight.of(b));
            return new double[] {sight.of(apex)[0], sight.of(apex)[1], -chord[3], chord[2]};
        });
        Phrase words = sight -> "as far from " + a + " as from " + b;
        prover.infer(locus, words).from(given).from(a.place, b.place).as(new Meetings.Bisector(round, a, b));
        apexes.add(new Apex(apex, a, b, given));
    }

    /** Comes after all the links between places, from which the length of a chord may follow. */
    void inferChords(OffsetCraft offsets) {
        for (Apex each : apexes) {
            Spot apex = each.spot, a = each.a, b = each.b;
            Straight chord = a.lines.keySet().stream()
                    .filter(b.lines::containsKey)
                    .findFirst()
                    .orElse(null);
            if (chord != null) {
                int across = board.across(chord);
                List<Fact> premises = Stream.of(
                                each.given, LineCraft.on(a, chord), LineCraft.on(b, chord), List.of(chord.heading))
                        .flatMap(List::stream)
                        .toList();
                Fact middle = board.track(apex, across), span = offsets.span(a, b, across);
                prover.infer(middle, sight -> "as far from " + a + " as from " + b)
                        .from(premises)
                        .from(board.track(a, across), board.track(b, across))
                        .weighing(2 * Inference.PLAIN);
                for (List<Spot> pair : List.of(List.of(a, b), List.of(b, a))) {
                    Spot end = pair.get(0), other = pair.get(1);
                    Phrase half = offsets.half(span, apex, end, across);
                    prover.infer(
                                    board.track(end, across),
                                    sight -> "as far past " + apex + " along " + chord + " as " + other
                                            + " is short of it")
                            .from(premises)
                            .from(middle, board.track(other, across))
                            .weighing(2 * Inference.PLAIN);
                    prover.infer(board.track(end, across), offsets.along(half, apex, end, chord))
                            .from(premises)
                            .from(middle, span)
                            .weighing(2 * Inference.PLAIN);
                    prover.infer(middle, offsets.along(half, end, apex, chord))
                            .from(premises)
                            .from(board.track(end, across), span)
                            .weighing(2 * Inference.PLAIN);
                }
            }
        }
    }

    /** Any one of some sizes that add up follows from the others. */
    void infer(Primitive.Sum sum, List<Fact> given, String because) {
        List<Primitive.Size> sizes = new ArrayList<>(List.of(sum.total()));
        sum.terms().forEach(term -> sizes.add(term.size()));
        for (Primitive.Size size : sizes) {
            if (!(size instanceof Primitive.Given)) {
                prover.infer(board.size(size), sight -> sight.number(board.measure(size, sight), because))
                        .from(given)
                        .from(sizes.stream()
                                .filter(other -> !other.equals(size))
                                .map(board::size)
                                .toList())
                        .quietly()
                        .weighing(Inference.PLAIN);
            }
        }
    }

    void infer(Primitive.Beside beside, List<Fact> given) {
        Straight line = board.straight(beside.line());
        List<Fact> terms =
                beside.terms().stream().map(term -> board.size(term.size())).toList();
        List<Fact> premises = Stream.concat(given.stream(), terms.stream()).toList();
        if (beside.what().sort() == Sort.LINE) {
            Straight other = board.straight(beside.what());
            for (List<Straight> pair : List.of(List.of(line, other), List.of(other, line))) {
                prover.infer(
                                pair.get(0).line,
                                sight -> "the parallel "
                                        + sight.beside(
                                                terms.get(0).in(sight),
                                                sight.of(pair.get(1)),
                                                sight.of(pair.get(0)),
                                                pair.get(1)))
                        .from(premises)
                        .from(pair.get(1).line);
            }
            return;
        }
        Spot spot = board.spot(beside.what());
        Phrase amount = terms.size() == 1
                ? terms.get(0)::in
                : sight -> sight.number(
                        Sight.offset(sight.of(line), sight.of(spot)),
                        "to clear " + beside.what() + " by " + terms.get(1).in(sight));
        keep(line, new Clearance(spot, null, premises, amount));
    }

    void infer(AngleCraft.Tangency tangency) {
        Round round = tangency.round();
        Straight line = tangency.line();
        keep(
                line,
                new Clearance(
                        round.centre,
                        round,
                        Stream.concat(tangency.given().stream(), Stream.of(round.radius))
                                .toList(),
                        round.radius::in));
        prover.infer(round.radius, sight -> sight.number(sight.figure().of(round.shape)[2], "to touch " + line))
                .from(tangency.given())
                .from(line.line, board.track(round.centre, board.along(line)))
                .quietly()
                .weighing(Inference.PLAIN);
    }

    private void keep(Straight line, Clearance clear) {
        Fact track = board.track(clear.spot, board.along(line));
        Inference beside = prover.infer(
                        track,
                        sight -> sight.beside(clear.amount.in(sight), sight.of(line), sight.of(clear.spot), line))
                .from(clear.premises)
                .from(line.line)
                .weighing(Inference.QUIET);
        if (clear.round != null) {
            beside.as(new Meetings.Touching(clear.round, line));
        }
        prover.infer(
                        line.line,
                        sight -> LineCraft.headed(
                                        board,
                                        line,
                                        sight,
                                        (clear.round != null
                                                ? " that touches " + clear.round
                                                : " that passes " + clear.amount.in(sight) + " from " + clear.spot))
                                + passing(line, clear.spot, sight))
                .from(clear.premises)
                .from(track)
                .telling(line.heading);
        for (Spot through : line.spots.subList(0, Math.min(Board.FEW, line.spots.size()))) {
            if (clear.round == null || !clear.round.rim.containsKey(through)) {
                prover.infer(
                                line.line,
                                sight -> (clear.round != null
                                                ? "the tangent from " + through + " to " + clear.round
                                                : "the line from " + through + " that passes " + clear.amount.in(sight)
                                                        + " from " + clear.spot)
                                        + passing(line, clear.spot, sight))
                        .from(clear.premises)
                        .from(LineCraft.on(through, line))
                        .from(through.place, whole(clear));
            }
        }
        List<Clearance> others = clearances.computeIfAbsent(line, key -> new ArrayList<>());
        for (Clearance other : others.subList(0, Math.min(Board.FEW, others.size()))) {
            if (!board.like.isNil(board.like.distance(other.spot, clear.spot))) {
                prover.infer(line.line, sight -> betweenBoth(line, other, clear, sight))
                        .from(other.premises)
                        .from(clear.premises)
                        .from(whole(other), whole(clear));
            }
        }
        others.add(clear);
    }

    private static Fact whole(Clearance clear) {
        return clear.round != null ? clear.round.circle : clear.spot.place;
    }

    private static String betweenBoth(Straight line, Clearance a, Clearance b, Sight sight) {
        if (a.round == null || b.round == null) {
            return "the line that passes " + a.amount.in(sight) + " from " + a.spot + " and " + b.amount.in(sight)
                    + " from " + b.spot;
        }
        String first = passing(line, a.spot, sight), second = passing(line, b.spot, sight);
        return "the common tangent of " + a.round + " and " + b.round
                + (first.isEmpty()
                        ? ""
                        : first.equals(second) ? first.replace(" it", " both") : first.replace(" it", " the first"));
    }

    /** On which side of a place a line passes. */
    private static String passing(Straight line, Spot spot, Sight sight) {
        double[] at = sight.of(line);
        double left = Sight.offset(at, sight.of(spot));
        return Double.isNaN(left) ? "" : ", passing " + Sight.side(at[3] * left, -at[2] * left) + " it";
    }
}
