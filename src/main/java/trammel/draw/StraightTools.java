package trammel.draw;

import java.util.ArrayList;
import java.util.List;
import trammel.explore.Refusal;
import trammel.format.scene.Xy;
import trammel.model.Shape;

/** The tools that draw points and segments. */
final class StraightTools {
    private static final int USUAL_SIDES = 6;
    private static final int MOST_SIDES = 100;

    private StraightTools() {}

    static void point(Draft draft) {
        draft.point(draft.spot(0));
    }

    static void segment(Draft draft) {
        Spot from = draft.spot(0);
        Spot to = draft.spot(1, "length", "angle");
        Heading heading = Heading.ofSegment(draft, from, draft.typed("angle").isEmpty() ? to : Spot.bare(to.at()));
        if (draft.typed("length").isEmpty()) {
            Draft.requireApart(from.at(), heading.end().at());
        }
        Value length = draft.size("length", heading.length());
        Value angle = draft.number("angle", Math.toDegrees(heading.direction().heading()));
        Spot last = angle.isTyped()
                ? Spot.bare(from.at().along(Xy.unitAt(Math.toRadians(angle.number())), length.number()))
                : heading.end(length);
        String start = draft.point(from);
        String end = draft.point(last);
        String segment = draft.segment(start, end);
        heading.guessForSegment(segment, start, end);
        draft.script.measure(length, "length", segment);
        draft.script.measure(angle, "angle", Shape.X_AXIS, segment);
        draft.end = last.point() == null ? end : "";
    }

    static void rectangle(Draft draft) {
        rectangle(draft, false);
    }

    static void centredRectangle(Draft draft) {
        rectangle(draft, true);
    }

    private static void rectangle(Draft draft, boolean centred) {
        Spot first = draft.spot(0);
        Spot second = draft.spot(1, "width", "height");
        double share = centred ? 0.5 : 1;
        Xy span = second.at().minus(first.at());
        Value width = draft.size("width", Math.abs(span.x()) / share);
        Value height = draft.size("height", Math.abs(span.y()) / share);
        Xy diagonal = new Xy(
                span.x() < 0 ? -width.number() : width.number(), span.y() < 0 ? -height.number() : height.number());
        Xy to = first.at().along(diagonal, share);
        Xy from = to.minus(diagonal);
        draft.aids(centred);
        String anchor = draft.point(first);
        draft.aids(false);
        List<String> corners = List.of(
                centred ? draft.point(from) : anchor,
                draft.point(new Xy(to.x(), from.y())),
                draft.point(second.movedTo(to)),
                draft.point(new Xy(from.x(), to.y())));
        List<String> sides = ring(draft, corners);
        for (int i = 0; i < sides.size(); i++) {
            draft.script.state(i % 2 == 0 ? "horizontal" : "vertical", sides.get(i));
        }
        if (centred) {
            draft.script.state("midpoint", anchor, corners.get(0), corners.get(2));
        }
        draft.script.measure(width, "length", sides.get(0));
        draft.script.measure(height, "length", sides.get(1));
    }

    static void polygon(Draft draft) {
        int count = sides(draft);
        Spot centre = draft.spot(0);
        Heading heading = Heading.between(draft, centre, draft.spot(1, "radius"));
        Value radius = draft.size("radius", heading.length());
        draft.aids(true);
        String middle = draft.point(centre);
        String circle = draft.circle(middle, radius.number());
        draft.aids(false);
        List<String> corners = new ArrayList<>(List.of(draft.point(heading.end(radius))));
        for (int i = 1; i < count; i++) {
            Xy spoke = Xy.unitAt(heading.direction().heading() + 2 * Math.PI * i / count);
            corners.add(draft.point(centre.at().along(spoke, radius.number())));
        }
        List<String> sides = ring(draft, corners);
        corners.forEach(corner -> draft.script.state("on", corner, circle));
        sides.subList(1, count).forEach(side -> draft.script.state("equal", sides.get(0), side));
        draft.script.measure(radius, "radius", circle);
        heading.guessForPoints(middle, corners.get(0));
    }

    private static int sides(Draft draft) {
        String typed = draft.typed("sides");
        int count = typed.isEmpty() ? USUAL_SIDES : typed.matches("[0-9]{1,3}") ? Integer.parseInt(typed) : 0;
        if (count < 3 || count > MOST_SIDES) {
            throw new Refusal("a polygon has from 3 to " + MOST_SIDES + " sides");
        }
        draft.readings.put("sides", (double) count);
        return count;
    }

    private static List<String> ring(Draft draft, List<String> corners) {
        List<String> sides = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            sides.add(draft.segment(corners.get(i), corners.get((i + 1) % corners.size())));
        }
        return sides;
    }
}
