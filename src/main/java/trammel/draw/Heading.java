package trammel.draw;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.format.scene.Xy;
import trammel.model.Shape;
import trammel.model.Sort;

/** The way from one click to the next, drawn to whatever it nearly is: level, upright, tangent or perpendicular. */
final class Heading {
    /** The sine of the widest angle by which a way may be turned, however short it is. */
    private static final double WIDEST_TURN = 0.12;

    /** A direction and the reason for it. The contact is null for one of the axes. */
    private record Way(
            Xy direction, String predicate, @Nullable Contact contact, boolean atEnd) {}

    private static final List<Way> LEVELS =
            List.of(new Way(new Xy(1, 0), "horizontal", null, false), new Way(new Xy(0, 1), "vertical", null, false));

    private final Draft draft;
    private final Spot from;
    private final List<Way> fitting = new ArrayList<>();
    private Spot to;

    private Heading(Draft draft, Spot from, Spot to) {
        this.draft = draft;
        this.from = from;
        this.to = to;
    }

    /** For two points with no segment between them, which can only be level or upright. */
    static Heading between(Draft draft, Spot from, Spot to) {
        Heading heading = new Heading(draft, from, to);
        LEVELS.forEach(heading::consider);
        return heading;
    }

    static Heading ofSegment(Draft draft, Spot from, Spot to) {
        Heading heading = between(draft, from, to);
        // A line that is level beside an upright one is perpendicular too, which is not worth saying.
        boolean level = !heading.fitting.isEmpty();
        for (Contact contact : Contact.at(from, draft.paper)) {
            Xy along = contact.direction();
            if (contact.curve().sort() != Sort.LINE) {
                heading.consider(new Way(along, "tangent", contact, false));
            }
            if (!level && heading.fitting.isEmpty()) {
                heading.consider(new Way(along.left(), "perpendicular", contact, false));
            }
        }
        heading.considerTheEnd(level);
        return heading;
    }

    /** For the arm from a spline's end to its next control point, which can only be tangent to what is there. */
    static Heading ofArm(Draft draft, Spot end, Spot next) {
        Heading heading = new Heading(draft, end, next);
        Contact.at(end, draft.paper).stream()
                .filter(contact -> !contact.stated())
                .forEach(contact -> heading.consider(new Way(contact.direction(), "tangent", contact, false)));
        return heading;
    }

    private void considerTheEnd(boolean level) {
        if (fitting.isEmpty() && to.slides()) {
            slideToTouch(to.curves().get(0));
        }
        for (Contact contact : Contact.at(to, draft.paper)) {
            if (contact.curve().sort() != Sort.LINE) {
                note(new Way(contact.direction(), "tangent", contact, true));
            } else if (!level) {
                note(new Way(contact.direction().left(), "perpendicular", contact, true));
            }
        }
    }

    /** Moves the end along its curve to where the segment would stand square on a line, or touch a circle. */
    private void slideToTouch(Shape curve) {
        Track track = draft.paper.track(curve);
        Xy there = Xy.GAP;
        if (curve.sort() == Sort.LINE) {
            there = track.foot(from.at());
        } else if (curve.sort() == Sort.CIRCLE) {
            Xy centre = draft.paper.at(curve);
            Track thales = Track.circle(centre.towards(from.at(), 0.5), centre.distanceTo(from.at()) / 2);
            there = track.crossing(0, thales, 0, to.at());
        }
        if (there.distanceTo(to.at()) < 2 * to.reach()) {
            to = to.movedTo(there);
        }
    }

    private boolean note(Way way) {
        Xy span = to.at().minus(from.at());
        double aside = Math.abs(way.direction().cross(span));
        return aside < Math.min(to.reach(), WIDEST_TURN * span.length()) && fitting.add(way);
    }

    /** The first way that fits takes the end along, as far as that is free to go. */
    private void consider(Way way) {
        if (!note(way) || fitting.size() > 1) {
            return;
        }
        Track ray = Track.line(from.at(), way.direction());
        if (to.isBare()) {
            to = to.movedTo(ray.foot(to.at()));
        } else if (to.slides()) {
            Xy crossing = draft.paper.track(to.curves().get(0)).crossing(0, ray, 0, to.at());
            to = crossing.distanceTo(to.at()) < 2 * to.reach() ? to.movedTo(crossing) : to;
        }
    }

    Spot end() {
        return to;
    }

    double length() {
        return from.at().distanceTo(to.at());
    }

    /** Along the x axis, if the pointer has not left the start. */
    Xy direction() {
        return length() > 0 ? to.at().minus(from.at()).unit() : new Xy(1, 0);
    }

    /** The end, as far away as a value says. */
    Spot end(Value length) {
        return length.isTyped() ? to.movedTo(from.at().along(direction(), length.number())) : to;
    }

    void guessForPoints(String start, String end) {
        fitting.forEach(
                way -> draft.guesses.add(Guess.of(Script.call(way.predicate(), start, end), way.predicate(), "")));
    }

    /** Tangents go first: where only one guess can be kept, a smooth joint matters more than a level line. */
    void guessForSegment(String segment, String start, String end) {
        for (boolean tangents : List.of(true, false)) {
            for (Way way : fitting) {
                Contact contact = way.contact();
                if (way.predicate().equals("tangent") == tangents) {
                    draft.guesses.add(
                            contact == null
                                    ? Guess.of(Script.call(way.predicate(), segment), way.predicate(), "")
                                    : contact.guess(way.predicate(), segment, way.atEnd() ? end : start));
                }
            }
        }
    }
}
