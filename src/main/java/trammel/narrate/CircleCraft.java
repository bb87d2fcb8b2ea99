package trammel.narrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;
import trammel.model.Primitive;

/** Infers circles, the places on them, their centres, and where they touch other curves. */
final class CircleCraft {
    private final Board board;
    private final Prover prover;
    private final SizeCraft sizes;

    CircleCraft(Board board, SizeCraft sizes) {
        this.board = board;
        this.prover = board.prover;
        this.sizes = sizes;
    }

    void infer(Round round) {
        Inference whole = prover.infer(round.circle, sight -> "the circle" + around(round, sight))
                .from(round.radius);
        if (round.centre.shape.equals(round.shape)) {
            whole.telling(round.centre.place);
        } else {
            whole.from(round.centre.place);
        }
        List<Spot> earlier = new ArrayList<>();
        round.rim.forEach((spot, on) -> {
            Straight spoke = board.between(round.centre, spot);
            prover.infer(
                            spoke.length,
                            sight -> round.radius.as(Primitive.Given.class) != null
                                    ? round.radius.in(sight)
                                    : sight.number(sight.distance(round.centre, spot), "the radius of " + round))
                    .from(on)
                    .from(round.radius)
                    .quietly();
            prover.infer(
                            round.radius,
                            sight -> spoke.length.inference().premises.contains(spot.place)
                                    ? sight.number(sight.distance(round.centre, spot), "to reach " + spot)
                                    : spoke.length.in(sight))
                    .from(on)
                    .from(spoke.length)
                    .quietly();
            prover.infer(board.locus(spot, sight -> sight.figure().of(round.shape)), sight -> "on " + round)
                    .from(on)
                    .from(round.circle)
                    .weighing(Inference.QUIET);
            for (Spot other : earlier.subList(0, Math.min(Board.FEW, earlier.size()))) {
                sizes.bisect(
                        round.centre,
                        other,
                        spot,
                        round,
                        Stream.concat(on.stream(), Objects.requireNonNull(round.rim.get(other)).stream())
                                .toList());
            }
            earlier.add(spot);
        });
    }

    static String around(Round round, Sight sight) {

        String radius = " of radius " + round.radius.in(sight);
        if (round.centre.shape.equals(round.shape)) {
            return radius + " whose centre lies " + round.centre.place.in(sight);
        }
        return radius + " around " + round.centre;
    }

    void infer(List<AngleCraft.Tangency> tangencies) {
        Map<Round, List<AngleCraft.Tangency>> byRound = new HashMap<>();
        for (AngleCraft.Tangency tangency : tangencies) {
            sizes.infer(tangency);
            Round round = tangency.round();
            Spot contact = tangency.contact();
            if (contact != null) {
                prover.infer(contact.place, sight -> "where " + round + " touches " + tangency.line())
                        .from(tangency.given())
                        .from(round.centre.place, tangency.line().line)
                        .weighing(Inference.QUIET);
            }
            List<AngleCraft.Tangency> others = byRound.computeIfAbsent(round, key -> new ArrayList<>());
            others.stream().limit(Board.FEW).forEach(other -> inferBetween(other, tangency));
            others.add(tangency);
        }
    }

    /** A circle that touches two lines has its centre midway between them, whatever its radius. */
    private void inferBetween(AngleCraft.Tangency first, AngleCraft.Tangency second) {
        Round round = first.round();
        Straight a = first.line(), b = second.line();
        double[] one = board.like.of(a), other = board.like.of(b);
        boolean parallel = Math.abs(one[2] * other[3] - one[3] * other[2]) < Tolerance.LEAST_SINE;
        if (parallel && board.like.isNil(Sight.offset(one, other))) {
            return;
        }
        Fact locus = board.locus(round.centre, sight -> {
            double[] p = sight.of(a), q = sight.of(b), at = sight.of(round.centre);
            double sign = Math.signum(Sight.offset(p, at) * Sight.offset(q, at));
            return Sight.through(at, new double[] {at[0] + p[2] - sign * q[2], at[1] + p[3] - sign * q[3]});
        });
        List<Fact> premises = Stream.of(first.given(), second.given(), List.of(a.line, b.line))
                .flatMap(List::stream)
                .toList();
        prover.infer(
                        board.along(a) == board.along(b) ? board.track(round.centre, board.along(a)) : locus,
                        sight ->
                                (parallel ? "midway between " + a + " and " + b : "as far from " + a + " as from " + b))
                .from(premises);
    }

    void infer(AngleCraft.Joint joint) {
        Round a = joint.a(), b = joint.b();
        touch(a, b, joint.given());
        for (Round sized : List.of(a, b)) {
            prover.infer(joint.contact().place, sight -> "where " + a + " touches " + b)
                    .from(joint.given())
                    .from(a.centre.place, b.centre.place, sized.radius)
                    .weighing(Inference.QUIET);
        }
    }

    void touch(Round a, Round b, List<Fact> given) {
        List<Primitive.Signed> radii = Stream.of(a, b)
                .map(each -> new Primitive.Signed(new Primitive.Radius(each.shape), Expr.ONE))
                .toList();
        sizes.infer(
                new Primitive.Sum(new Primitive.Apart(a.shape, b.shape), radii),
                given,
                "so that " + a + " touches " + b);
    }

    /** The corner of a right angle lies on the circle that has its two arms' ends for a diameter. */
    void inferCorner(Primitive.Turn turn, List<Fact> given) {
        Straight first = board.straight(turn.from()), second = board.straight(turn.to());
        for (Spot corner : board.along(first) == board.across(second) ? first.ends : List.<Spot>of()) {
            if (second.ends.contains(corner)) {
                Spot a = first.other(corner), b = second.other(corner);
                Fact locus = board.locus(corner, sight -> new double[] {
                    (sight.of(a)[0] + sight.of(b)[0]) / 2,
                    (sight.of(a)[1] + sight.of(b)[1]) / 2,
                    sight.distance(a, b) / 2
                });
                prover.infer(locus, sight -> "on the circle with the diameter from " + a + " to " + b)
                        .from(given)
                        .from(a.place, b.place)
                        .weighing(2 * Inference.PLAIN);
            }
        }
    }
}
