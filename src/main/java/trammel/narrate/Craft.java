package trammel.narrate;

import java.util.List;
import trammel.model.Primitive;
import trammel.model.Sort;
import trammel.plan.Freedom;

/** All that a draughtsman can do on a board. */
final class Craft {
    private Craft() {}

    /** Adds every inference. None can be used until its constraints are granted. */
    static void teach(Board board) {
        AngleCraft angles = new AngleCraft(board);
        OffsetCraft offsets = new OffsetCraft(board);
        SizeCraft sizes = new SizeCraft(board);
        CircleCraft circles = new CircleCraft(board, sizes);
        for (Board.Statement statement : board.statements) {
            Primitive primitive = statement.primitive();
            List<Fact> given = statement.given();
            if (primitive instanceof Primitive.Along along) {
                offsets.infer(along, statement);
            } else if (primitive instanceof Primitive.Multiple multiple) {
                sizes.infer(multiple, given);
            } else if (primitive instanceof Primitive.Beside beside) {
                sizes.infer(beside, given);
            } else if (primitive instanceof Primitive.Sum sum) {
                sizes.infer(
                        sum,
                        given,
                        "from the gap between " + statement.constraint().shape(0) + " and "
                                + statement.constraint().shape(1));
            } else if (primitive instanceof Primitive.On on && on.point().name().isEmpty()) {
                Straight fixed = board.straight(on.curve());
                board.prover
                        .infer(
                                fixed.line,
                                sight -> "fixed: through " + Sight.nameOf(on.point()) + ", "
                                        + Sight.slope(sight.of(fixed)))
                        .from(given)
                        .weighing(Inference.QUIET);
            } else if (primitive instanceof Primitive.Turn turn) {
                circles.inferCorner(turn, given);
            } else if (primitive instanceof Primitive.Touch touch
                    && touch.curve().sort() == Sort.CIRCLE) {
                circles.touch(board.round(touch.curve()), board.round(touch.circle()), given);
            }
        }
        board.statements.forEach(new CurveCraft(board)::infer);
        circles.infer(angles.tangencies);
        angles.joints.forEach(circles::infer);
        board.rounds.values().forEach(circles::infer);
        List.copyOf(board.straights).forEach(new LineCraft(board, offsets)::infer);
        for (Board.Statement statement : board.statements) {
            if (statement.primitive() instanceof Primitive.Mirror mirror) {
                offsets.infer(mirror, statement.given());
            }
        }
        sizes.inferChords(offsets);
        board.rounds.values().forEach(new PolygonCraft(board, offsets)::infer);
    }

    /** Lets a free value be known. Its words say how the figure can move, and where it stands. */
    static void free(Board board, Freedom.Subject subject) {
        Prover prover = board.prover;
        if (subject instanceof Freedom.Coordinate coordinate) {
            Spot spot = board.spot(coordinate.point());
            int direction = board.along(coordinate.isX() ? board.yAxis : board.xAxis);
            prover.infer(board.track(spot, direction), sight -> {
                        double[] line = board.lineThrough(spot.neighbour, direction, sight);
                        return (coordinate.isX()
                                        ? "on an upright that is free to shift, here "
                                        : "at a height that is free, here ")
                                + (sight.isNil(Sight.offset(line, sight.of(spot)))
                                        ? "that of " + spot.neighbour
                                        : sight.beside(
                                                sight.number(Sight.offset(line, sight.of(spot))),
                                                line,
                                                sight.of(spot),
                                                spot.neighbour));
                    })
                    .weighing(Inference.QUIET)
                    .as(new Meetings.Free());
        } else if (subject instanceof Freedom.Heading heading) {
            Straight straight = board.straight(heading.way());
            prover.infer(straight.heading, sight -> "free to turn, here " + Sight.slope(sight.of(straight)))
                    .weighing(Inference.QUIET);
        } else if (subject instanceof Freedom.Extent extent) {
            prover.infer(
                            board.size(extent.size()),
                            sight -> sight.number(board.measure(extent.size(), sight), "free to change"))
                    .quietly();
        } else {
            Straight straight = board.straight(((Freedom.Offset) subject).line());
            prover.infer(
                            straight.line,
                            sight -> "a line that is free to shift sideways, " + Sight.slope(sight.of(straight))
                                    + "; here the origin is "
                                    + sight.beside(
                                            sight.number(Sight.offset(sight.of(straight), new double[2])),
                                            sight.of(straight),
                                            new double[2],
                                            "it"))
                    .from(straight.heading)
                    .weighing(Inference.QUIET);
        }
    }
}
