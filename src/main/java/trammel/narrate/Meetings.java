package trammel.narrate;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Shape;

/** Places a point where two of its loci meet, and knows the names of some such pairs. */
final class Meetings {
    /** A locus that is a line of the figure. */
    record OnLine(Straight line) {}

    /** A locus of the centre of a circle that touches a line or another circle. */
    record Touching(Round round, Object other) {}

    /** A locus of the places as far from one point as from another; {@code round} passes through both, if it is given. */
    record Bisector(@Nullable Round round, Spot a, Spot b) {}

    /** A locus half a span from the middle of a point and its image. */
    record HalfSpan(Spot middle, Fact span, boolean high) {}

    /** A level or upright locus that is measured from a place, or else passes through it. */
    record From(Spot spot, boolean through, boolean level) {}

    /** A locus that no constraint gives. */
    record Free() {}

    /** Loci that only touch are a poor way to a point, but still a way. */
    private static final double TOUCHING = 12;

    private Meetings() {}

    static void add(Board board, Spot spot, Fact locus) {
        if (spot.loci.size() == 2 * Board.FEW || spot.place.sentence != null) {
            return;
        }
        for (Fact other : spot.loci) {
            if (other.curve == null
                    && locus.curve == null
                    && other.in(board.like).equals(locus.in(board.like))) {
                // Two constraints put it on one curve.
                continue;
            }
            if (other.curve == null || locus.curve == null) {
                board.prover
                        .infer(spot.place, sight -> onCurve(spot, other, locus, sight))
                        .telling(other, locus)
                        .weighing(Inference.PLAIN);
                continue;
            }
            double sine = sine(board.like, spot, other, locus);
            boolean straight = curve(other, board.like).length == 4 && curve(locus, board.like).length == 4;
            boolean concentric = !straight
                    && curve(other, board.like).length == curve(locus, board.like).length
                    && board.like.isNil(Sight.distance(curve(other, board.like), curve(locus, board.like)));
            if (!(sine < Tolerance.LEAST_SINE) || !(straight || concentric)) {
                board.prover
                        .infer(spot.place, sight -> words(board, spot, other, locus, sight))
                        .telling(other, locus)
                        .weighing(sine < Tolerance.LEAST_SINE ? TOUCHING : Inference.QUIET);
            }
        }
        spot.loci.add(locus);
    }

    /** One of the two is a conic or a spline, which may meet the other in several places. */
    private static String onCurve(Spot spot, Fact a, Fact b, Sight sight) {
        return a.as(Free.class) != null || b.as(Free.class) != null
                ? sliding(spot, a, b, sight)
                : a.in(sight) + " and " + b.in(sight) + sight.position(": the place ", spot);
    }

    private static String sliding(Spot spot, Fact a, Fact b, Sight sight) {
        Fact held = a.as(Free.class) != null ? b : a;
        return (held.as(Free.class) != null ? "anywhere, free to move" : held.in(sight) + ", free to slide")
                + sight.position("; here ", spot);
    }

    private static double[] curve(Fact locus, Sight sight) {
        return Objects.requireNonNull(locus.curve).apply(sight);
    }

    private static double sine(Sight sight, Spot spot, Fact a, Fact b) {
        double[] first = course(curve(a, sight), sight.of(spot)), second = course(curve(b, sight), sight.of(spot));
        return Math.abs(first[0] * second[1] - first[1] * second[0]);
    }

    private static double[] course(double[] curve, double[] at) {
        double[] spoke = Sight.through(curve, at);
        return curve.length == 4 ? new double[] {curve[2], curve[3]} : new double[] {-spoke[3], spoke[2]};
    }

    private static String words(Board board, Spot spot, Fact a, Fact b, Sight sight) {
        if (a.as(Free.class) != null || b.as(Free.class) != null) {
            return sliding(spot, a, b, sight);
        }
        OnLine line = a.as(OnLine.class), crossed = b.as(OnLine.class);
        if (line != null && crossed != null) {
            return "where " + line.line() + " crosses " + crossed.line();
        }
        Touching one = a.as(Touching.class), other = b.as(Touching.class);
        if (one != null && other != null && one.round().equals(other.round())) {
            Round round = one.round();
            boolean fillet = round.shape.kind() == Shape.Kind.ARC;
            boolean lines = one.other() instanceof Straight && other.other() instanceof Straight;
            return lines
                    ? "at the centre of " + (fillet ? "the fillet " : "") + round + ", " + a.in(sight) + " and "
                            + b.in(sight)
                    : "where " + round + " touches " + one.other() + " and " + other.other() + ": " + a.in(sight)
                            + " and " + b.in(sight);
        }
        Bisector chord = a.as(Bisector.class), next = b.as(Bisector.class);
        if (chord != null
                && next != null
                && chord.round() != null
                && chord.round().equals(next.round())) {
            return "at the centre of the circle through "
                    + Wording.listed(
                            Stream.of(chord.a(), chord.b(), next.a(), next.b())
                                    .distinct()
                                    .toList(),
                            4);
        }
        HalfSpan wide = a.as(HalfSpan.class), high = b.as(HalfSpan.class);
        if (wide != null && high != null && wide.middle().equals(high.middle())) {
            boolean corner = Stream.of(board.xAxis, board.yAxis).allMatch(axis -> spot.lines.keySet().stream()
                    .anyMatch(side -> side.shape != null && board.along(side) == board.along(axis)));
            String spans = (wide.high() ? high : wide).span().in(sight) + " wide and "
                    + (wide.high() ? wide : high).span().in(sight) + " high, ";
            return (corner ? "at a corner of the rectangle " : "at a corner of a box ") + spans + "centred on "
                    + wide.middle() + whereFrom(sight, spot, wide.middle());
        }
        From x = a.as(From.class), y = b.as(From.class);
        if (x != null && y != null && x.spot().equals(y.spot()) && x.through() != y.through()) {
            return (x.through() ? b : a).in(sight)
                    + ((x.through() ? x : y).level() ? ", level with it" : ", on the same upright");
        }
        String first = a.in(sight), second = b.in(sight);
        if (x != null && y != null && x.spot().equals(y.spot()) && second.endsWith(" " + x.spot())) {
            second = second.substring(0, second.length() - x.spot().name.length()) + "it";
        }
        return first + " and " + second + which(sight, spot, a, b);
    }

    /** A circle meets another curve twice. The two lie on either side of the line of centres, or of the foot on a line. */
    private static String which(Sight sight, Spot spot, Fact a, Fact b) {
        double[] round = curve(a, sight).length == 3 ? curve(a, sight) : curve(b, sight),
                other = curve(a, sight).length == 3 ? curve(b, sight) : curve(a, sight);
        double[] mirror = other.length == 3
                ? Sight.through(round, other)
                : new double[] {round[0], round[1], -other[3], other[2]};
        double off = Sight.offset(mirror, sight.of(spot));
        return round.length == 4 || Double.isNaN(off) || sight.isNil(off)
                ? ""
                : ": the " + Sight.comparative(Sight.side(mirror, sight.of(spot))) + " one";
    }

    private static String whereFrom(Sight sight, Spot spot, Spot middle) {
        double dx = sight.of(spot)[0] - sight.of(middle)[0], dy = sight.of(spot)[1] - sight.of(middle)[1];
        return Double.isNaN(dx + dy)
                ? ""
                : ": the " + (dy > 0 ? "upper " : "lower ") + (dx > 0 ? "right" : "left") + " one";
    }
}
