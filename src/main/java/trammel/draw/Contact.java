package trammel.draw;

import java.util.ArrayList;
import java.util.List;
import trammel.format.scene.Xy;
import trammel.model.Shape;
import trammel.model.Sort;

/**
 * A curve that passes through a spot.
 *
 * @param direction its own, there
 * @param stated whether a line of the text says already that the spot's point lies on it
 */
record Contact(Shape curve, Xy direction, boolean stated) {
    /** None where the user holds inference off. */
    static List<Contact> at(Spot spot, Paper paper) {
        List<Contact> found = new ArrayList<>();
        Shape point = spot.point();
        if (spot.reach() > 0 && point != null) {
            paper.endsAt(point).forEach(end -> found.add(new Contact(end.curve(), paper.onward(end), false)));
            paper.carriers(point).forEach(curve -> found.add(of(curve, spot, paper, true)));
        } else if (spot.reach() > 0) {
            spot.curves().forEach(curve -> found.add(of(curve, spot, paper, spot.middle())));
        }
        return found;
    }

    private static Contact of(Shape curve, Spot spot, Paper paper, boolean stated) {
        return new Contact(curve, paper.track(curve).direction(spot.at()), stated);
    }

    /** That a new curve is tangent or perpendicular to this one at a point. */
    Guess guess(String predicate, String made, String point) {
        String words = predicate + " to " + curve;
        return stated || (predicate.equals("perpendicular") && curve.sort() == Sort.LINE)
                ? Guess.of(Script.call(predicate, made, curve), words, curve.name())
                : new Guess(
                        Script.call(predicate, made, curve, point),
                        1,
                        words,
                        curve.name(),
                        List.of(Script.call("on", point, curve)));
    }
}
