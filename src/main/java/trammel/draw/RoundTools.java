package trammel.draw;

import java.util.List;
import trammel.algebra.expr.ExprText;
import trammel.explore.Refusal;
import trammel.format.scene.Xy;
import trammel.model.Shape;

/** The tools that draw circles and arcs. */
final class RoundTools {
    /** The sine of the widest angle at which an arc that ends on another curve is taken to run into it smoothly. */
    private static final double WIDEST_KINK = 0.2;

    /** An arc whose radius is more than so many chords cannot be told from a line. */
    private static final double FLATTEST = 200;

    private RoundTools() {}

    /** A rim that is clicked on a point goes through it, and one that nearly touches a curve does touch it. */
    static void circle(Draft draft) {
        Spot centre = draft.spot(0);
        Spot rim = draft.spot(1, "diameter");
        double radius = centre.at().distanceTo(rim.at());
        Shape touched = rim.curves().isEmpty() ? null : rim.curves().get(0);
        double gap = touched == null
                ? Double.NaN
                : Math.abs(draft.paper.track(touched).offset(centre.at()));
        boolean touches = Math.abs(gap - radius) < rim.reach() && gap > rim.reach();
        Value diameter = draft.size("diameter", 2 * (touches ? gap : radius));
        String circle = draft.circle(draft.point(centre), diameter.number() / 2);
        draft.script.measure(diameter, "diameter", circle);
        if (touched != null && touches) {
            draft.guesses.add(
                    Guess.of(Script.call("tangent", touched, circle), "tangent to " + touched, touched.name()));
        }
        passThrough(draft, rim, circle);
    }

    static void passThrough(Draft draft, Spot spot, String curve) {
        Shape point = spot.point();
        if (point != null) {
            draft.guesses.add(Guess.of(Script.call("on", point, curve), "through " + point, point.name()));
        }
    }

    /** By its centre, its start and its end. */
    static void arc(Draft draft) {
        Spot centre = draft.spot(0);
        Heading first = Heading.between(draft, centre, draft.spot(1, "radius"));
        Value radius = draft.size("radius", first.length());
        Spot from = first.end(radius);
        String middle = draft.point(centre);
        String start = draft.point(from);
        first.guessForPoints(middle, start);
        if (draft.clicks() == 2) {
            draft.guide(centre.at(), from.at());
            return;
        }
        Spot aimed = draft.spot(2);
        Draft.requireApart(centre.at(), aimed.at());
        Heading last = Heading.between(draft, centre, onRim(draft, aimed, centre.at(), radius.number()));
        Spot to = onRim(draft, last.end(), centre.at(), radius.number());
        Draft.requireApart(from.at(), to.at());
        String end = draft.point(to);
        String arc = draft.arc(middle, start, end, draft.gesture.has(Gesture.Option.CLOCKWISE));
        draft.script.measure(radius, "radius", arc);
        guessSmooth(draft, from, centre.at(), arc, start);
        guessSmooth(draft, to, centre.at(), arc, end);
        last.guessForPoints(middle, end);
    }

    /** The spot on a circle in the direction of another. It stays on what it was on only if the circle passes there. */
    private static Spot onRim(Draft draft, Spot spot, Xy centre, double radius) {
        Track rim = Track.circle(centre, radius);
        Xy foot = rim.foot(spot.at());
        if (spot.slides()) {
            Xy crossing = rim.crossing(0, draft.paper.track(spot.curves().get(0)), 0, foot);
            if (crossing.distanceTo(foot) <= 2 * spot.reach()) {
                return spot.movedTo(crossing);
            }
        }
        boolean keeps = spot.reach() == 0 || (!spot.slides() && foot.distanceTo(spot.at()) < 2 * spot.reach());
        return keeps ? spot.movedTo(foot) : new Spot(foot, null, List.of(), false, spot.reach());
    }

    private static void guessSmooth(Draft draft, Spot spot, Xy centre, String arc, String point) {
        Xy spoke = spot.at().minus(centre).unit();
        Contact.at(spot, draft.paper).stream()
                .filter(contact -> !contact.curve().isFrame())
                .filter(contact -> Math.abs(contact.direction().dot(spoke)) < WIDEST_KINK)
                .limit(1)
                .forEach(contact -> draft.guesses.add(contact.guess("tangent", arc, point)));
    }

    /** By its two ends, and then a place that it passes. */
    static void threePointArc(Draft draft) {
        Spot from = draft.spot(0);
        Heading chord = Heading.between(draft, from, draft.spot(1));
        Spot to = chord.end();
        Draft.requireApart(from.at(), to.at());
        String start = draft.point(from);
        String end = draft.point(to);
        if (draft.clicks() == 2) {
            draft.guide(from.at(), to.at());
            chord.guessForPoints(start, end);
            return;
        }
        Spot via = draft.spot(2, "radius");
        Xy middle = from.at().towards(to.at(), 0.5);
        Xy across = chord.direction().left();
        double half = chord.length() / 2;
        Xy aside = via.at().minus(middle);
        double rise = (aside.dot(aside) - half * half) / (2 * aside.dot(across));
        if (!(Math.abs(rise) < FLATTEST * half)) {
            throw new Refusal("these three clicks lie on one line");
        }
        Xy centre = smoothed(draft, List.of(from, to), middle, across, middle.along(across, rise), via);
        Value radius = draft.size("radius", centre.distanceTo(from.at()));
        if (radius.isTyped()) {
            if (radius.number() < half) {
                throw new Refusal("the radius must be at least " + ExprText.rounded(half, Script.DIGITS));
            }
            centre = middle.along(
                    across, Math.copySign(Math.sqrt(radius.number() * radius.number() - half * half), rise));
        }
        String arc = draft.arc(draft.point(centre), start, end, aside.dot(across) > 0);
        draft.script.measure(radius, "radius", arc);
        passThrough(draft, via, arc);
        guessSmooth(draft, from, centre, arc, start);
        guessSmooth(draft, to, centre, arc, end);
        chord.guessForPoints(start, end);
    }

    /** The centre with which the arc is tangent at an end, if that arc still passes the pointer. */
    private static Xy smoothed(Draft draft, List<Spot> ends, Xy middle, Xy across, Xy centre, Spot via) {
        for (Spot end : via.point() == null ? ends : List.<Spot>of()) {
            for (Contact contact : Contact.at(end, draft.paper)) {
                Track normal = Track.line(end.at(), contact.direction().left());
                Xy other = normal.crossing(0, Track.line(middle, across), 0, middle);
                if (Math.abs(other.distanceTo(via.at()) - other.distanceTo(end.at())) < via.reach()) {
                    return other;
                }
            }
        }
        return centre;
    }

    /** Goes on smoothly from the end of a curve. */
    static void tangentArc(Draft draft) {
        Spot from = draft.spot(0);
        Shape joint = from.point();
        List<Paper.End> ends = joint == null ? List.of() : draft.paper.endsAt(joint);
        if (ends.isEmpty()) {
            throw new Refusal("a tangent arc starts at the end of another curve");
        }
        Paper.End before = ends.stream()
                .filter(end -> end.curve().name().equals(draft.gesture.previous()))
                .findFirst()
                .orElse(ends.get(ends.size() - 1));
        Spot aimed = draft.spot(1, "radius");
        Xy left = draft.paper.onward(before).left();
        Xy chord = aimed.at().minus(from.at());
        double bend = chord.dot(chord) / (2 * left.dot(chord));
        if (!(Math.abs(bend) < FLATTEST * chord.length())) {
            throw new Refusal("an arc cannot end straight ahead of its start");
        }
        Value radius = draft.size("radius", Math.abs(bend));
        Xy centre = from.at().along(left, Math.copySign(radius.number(), bend));
        Heading spoke = Heading.between(draft, Spot.bare(centre), onRim(draft, aimed, centre, radius.number()));
        Spot to = onRim(draft, spoke.end(), centre, radius.number());
        Draft.requireApart(from.at(), to.at());
        String start = draft.point(from);
        String middle = draft.point(centre);
        String end = draft.point(to);
        String arc = draft.arc(middle, start, end, bend < 0);
        draft.script.state("tangent", before.curve(), arc, start);
        draft.script.measure(radius, "radius", arc);
        guessSmooth(draft, to, centre, arc, end);
        spoke.guessForPoints(middle, end);
        draft.end = to.point() == null ? end : "";
    }

    /** By the centres of its two ends, and then a place on its side. */
    static void slot(Draft draft) {
        Spot first = draft.spot(0);
        Heading heading = Heading.between(draft, first, draft.spot(1, "span"));
        Value span = draft.size("span", heading.length());
        Spot second = heading.end(span);
        Track axis = Track.line(first.at(), heading.direction());
        double aside = draft.clicks() == 2
                ? 0
                : Math.abs(axis.offset(draft.gesture.clicks().get(2).at()));
        Value width = draft.size("width", aside > second.reach() / 2 ? 2 * aside : span.number() / 3);
        Xy left = heading.direction().left().times(width.number() / 2);
        String tail = draft.point(first);
        String nose = draft.point(second);
        String a = draft.point(first.at().minus(left));
        String b = draft.point(second.at().minus(left));
        String c = draft.point(second.at().plus(left));
        String d = draft.point(first.at().plus(left));
        String right = draft.segment(a, b);
        String front = draft.arc(nose, b, c, false);
        String back = draft.segment(c, d);
        String rear = draft.arc(tail, d, a, false);
        draft.script.state("tangent", right, rear, a);
        draft.script.state("tangent", right, front, b);
        draft.script.state("tangent", back, front, c);
        draft.script.state("tangent", back, rear, d);
        draft.script.state("equal", front, rear);
        draft.script.measure(span, "distance", tail, nose);
        draft.script.measure(width, "diameter", front);
        heading.guessForPoints(tail, nose);
    }
}
