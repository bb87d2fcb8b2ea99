package trammel.narrate;

import java.util.List;
import java.util.Objects;

/** Infers lines from what lies on them, and places from the lines that they lie on or along. */
final class LineCraft {
    private final Board board;
    private final Prover prover;
    private final OffsetCraft offsets;

    LineCraft(Board board, OffsetCraft offsets) {
        this.board = board;
        this.prover = board.prover;
        this.offsets = offsets;
    }

    void infer(Straight straight) {
        if (straight.ends.size() == 2 && straight.ends.get(0).equals(straight.ends.get(1))) {
            return;
        }
        prover.infer(straight.heading, sight -> "along " + straight)
                .from(straight.line)
                .quietly();
        int along = board.along(straight);
        for (int i = 0; i < straight.spots.size(); i++) {
            Spot spot = straight.spots.get(i);
            List<Fact> on = on(spot, straight);
            Fact track = board.track(spot, along);
            if (straight.shape != null) {
                prover.infer(track, sight -> "on " + straight)
                        .from(on)
                        .from(straight.line)
                        .weighing(Inference.QUIET)
                        .as(new Meetings.OnLine(straight));
            } else {
                prover.infer(track, sight -> "on " + straight.line.in(sight))
                        .from(on)
                        .telling(straight.line);
            }
            prover.infer(straight.line, sight -> headed(board, straight, sight, " through " + spot))
                    .from(on)
                    .from(track)
                    .telling(straight.heading)
                    .weighing(straight.shape != null ? 0.7 : Inference.PLAIN);
            for (Spot earlier : straight.spots.subList(0, Math.min(i, Board.FEW))) {
                throughBoth(straight, earlier, spot);
            }
            if (i > 0) {
                offsets.align(straight, straight.spots.get(0), spot);
            }
        }
        if (!straight.ends.isEmpty()) {
            inferLength(straight);
        }
    }

    static List<Fact> on(Spot spot, Straight straight) {
        return Objects.requireNonNull(spot.lines.get(straight));
    }

    /** Such as "the level line through a", or "the line through a, square to base". */
    static String headed(Board board, Straight straight, Sight sight, String where) {
        String adjective = board.isLevel(board.along(straight)) ? "level" : "upright";
        return isPlain(board, straight)
                ? "the " + adjective + " line" + where
                : "the line" + where + ", " + straight.heading.in(sight);
    }

    /** Whether it is stated to be level or upright. */
    private static boolean isPlain(Board board, Straight straight) {
        return board.isOfTheFrame(board.along(straight)) && straight.heading.inference().quiet;
    }

    private void throughBoth(Straight straight, Spot a, Spot b) {
        if (!board.like.isNil(board.like.distance(a, b))) {
            Inference line = prover.infer(straight.line, sight -> "the line through " + a + " and " + b)
                    .from(on(a, straight))
                    .from(on(b, straight))
                    .from(a.place, b.place);
            if (straight.ends.contains(a) && straight.ends.contains(b)) {
                line.quietly();
            }
        }
    }

    private void inferLength(Straight straight) {
        Spot a = straight.ends.get(0), b = straight.ends.get(1);
        int across = board.across(straight);
        Phrase measured = sight -> sight.number(sight.distance(a, b));
        prover.infer(straight.length, measured).from(a.place, b.place).quietly();
        prover.infer(straight.length, measured)
                .from(straight.heading, board.track(a, across), board.track(b, across))
                .quietly()
                .weighing(Inference.PLAIN);
        if (straight.sized) {
            offsets.stepAlong(straight);
        }
        for (Spot from : straight.ends) {
            Spot to = straight.other(from);
            Fact around = board.locus(
                    to, sight -> new double[] {sight.of(from)[0], sight.of(from)[1], sight.distance(from, to)});
            prover.infer(around, sight -> straight.length.in(sight) + " from " + from)
                    .from(from.place, straight.length);
            Inference polar = prover.infer(
                            to.place,
                            sight -> sight.away(straight.length.in(sight), from, to) + course(straight, sight))
                    .from(from.place, straight.length)
                    .weighing(Inference.NAMED);
            if (straight.shape == null) {
                polar.telling(straight.heading);
            } else {
                polar.from(straight.heading);
            }
        }
    }

    private String course(Straight straight, Sight sight) {
        return straight.shape != null
                ? ", along " + straight
                : isPlain(board, straight) ? "" : ", " + straight.heading.in(sight);
    }
}
