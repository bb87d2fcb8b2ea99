package trammel.narrate;

import java.util.List;
import trammel.algebra.expr.ExprText;
import trammel.model.Constraint;
import trammel.model.Primitive;
import trammel.model.Shape;

/** What a draughtsman does with a conic or a spline that is drawn: puts points on it, and lays tangents and normals to it. */
record CurveCraft(Board board) {
    void infer(Board.Statement statement) {
        Primitive primitive = statement.primitive();
        if (primitive instanceof Primitive.OnCurve on) {
            Spot spot = board.spot(on.point());
            Shape curve = on.site().curve();
            Constraint stated = statement.constraint();
            Inference inference = stated.predicate().signature().equals("PBn")
                    ? board.prover.infer(spot.place, sight -> "on " + curve + parameter(stated, sight))
                    : board.prover
                            .infer(board.locus(spot, null), sight -> "on " + curve)
                            .weighing(Inference.QUIET);
            inference.from(statement.given()).from(board.factOf(curve.name()));
        } else if (primitive instanceof Primitive.Grazes grazes) {
            touch(board.straight(grazes.line()), grazes.conic(), statement.given());
        } else if (primitive instanceof Primitive.Course course) {
            follow(course, statement.given());
        }
    }

    private void follow(Primitive.Course course, List<Fact> given) {
        Straight straight = board.straight(course.way());
        Shape curve = course.site().curve();
        Spot spot = board.spot(course.point());
        board.prover
                .infer(
                        straight.heading,
                        sight -> (course.square() ? "square to " : "tangent to ") + curve + " at " + spot)
                .from(given)
                .from(spot.place, board.factOf(curve.name()));
        if (!course.square() && course.site().parameter() == null && spot.lines.containsKey(straight)) {
            touch(straight, curve, given);
            board.prover
                    .infer(spot.place, sight -> "where " + straight + " touches " + curve)
                    .from(given)
                    .from(straight.line, board.factOf(curve.name()));
        }
    }

    private void touch(Straight straight, Shape conic, List<Fact> given) {
        Fact drawn = board.factOf(conic.name());
        board.prover
                .infer(
                        straight.line,
                        sight -> "the tangent of " + conic + " that is " + Sight.slope(sight.of(straight))
                                + side(straight, conic, sight))
                .from(given)
                .from(straight.heading, drawn);
        for (Spot from : straight.spots.subList(0, Math.min(Board.FEW, straight.spots.size()))) {
            board.prover
                    .infer(
                            straight.line,
                            sight -> "the tangent from " + from + " to " + conic + " that is "
                                    + Sight.slope(sight.of(straight)))
                    .from(given)
                    .from(from.lines.getOrDefault(straight, List.of()))
                    .from(from.place, drawn);
        }
    }

    private static String side(Straight straight, Shape conic, Sight sight) {
        String side = Sight.side(sight.of(straight), sight.figure().of(conic));
        return conic.kind() != Shape.Kind.ELLIPSE || side.equals("from") ? "" : ", with " + conic + " " + side + " it";
    }

    private static String parameter(Constraint c, Sight sight) {
        double value = sight.figure().evaluate(c.number());
        return ", where its parameter is " + (value < 0 ? ExprText.rounded(value) : sight.amount(c.number()));
    }

    /** What a constraint on a conic or a spline asks. */
    static String clause(Constraint c, Sight sight) {
        String first = Sight.nameOf(c.shape(0)), second = c.shapes().size() > 1 ? Sight.nameOf(c.shape(1)) : "";
        String where = c.shapes().size() > 2
                ? " at " + Sight.nameOf(c.shape(2))
                : c.predicate().signature().endsWith("n") ? parameter(c, sight) : "";
        return switch (c.predicate().name()) {
            case "on" -> first + " lies on " + second + where;
            case "tangent" -> first + " touches " + second + where;
            case "perpendicular" -> first + " is square to " + second + where;
            case "centre", "focus" ->
                second + " is " + (c.predicate().name().equals("focus") ? "a focus" : "the centre") + " of " + first;
            case "concentric" -> first + " has the centre of " + second;
            case "equal" -> first + " has the size of " + second;
            case "radii" ->
                first + " has the radii " + sight.amount(c.number()) + " and "
                        + sight.amount(c.numbers().get(1));
            default -> c.text();
        };
    }
}
