package trammel.draw;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.format.scene.Xy;
import trammel.model.Shape;

/**
 * Where a click has snapped to.
 *
 * @param point the point that it reuses, if any
 * @param curves those that its new point lies on
 * @param middle whether that is the midpoint of the one curve
 * @param reach as the click's
 */
record Spot(Xy at, @Nullable Shape point, List<Shape> curves, boolean middle, double reach) {
    static Spot bare(Xy at) {
        return new Spot(at, null, List.of(), false, 0);
    }

    /** Moves a click to its point, to the crossing of its curves, to a midpoint, or onto its curve. */
    static Spot of(Click click, Paper paper) {
        double reach = click.reach();
        List<Shape> under = click.on().stream().distinct().map(paper::shape).toList();
        if (under.isEmpty()) {
            return new Spot(click.at(), null, under, false, reach);
        }
        Shape first = under.get(0);
        if (first.kind() == Shape.Kind.POINT) {
            return new Spot(paper.at(first), first, List.of(), false, reach);
        }
        if (first.kind() == Shape.Kind.SEGMENT) {
            Xy middle = paper.at(first.parts().get(0))
                    .towards(paper.at(first.parts().get(1)), 0.5);
            if (middle.distanceTo(click.at()) < reach) {
                return new Spot(middle, null, List.of(first), true, reach);
            }
        }
        if (under.size() > 1 && under.get(1).kind() != Shape.Kind.POINT) {
            Xy crossing = paper.track(first).crossing(0, paper.track(under.get(1)), 0, click.at());
            if (crossing.distanceTo(click.at()) < 2 * reach) {
                return new Spot(crossing, null, under.subList(0, 2), false, reach);
            }
        }
        return new Spot(paper.track(first).foot(click.at()), null, List.of(first), false, reach);
    }

    /** Whether it is on nothing, and so can go anywhere. */
    boolean isBare() {
        return point == null && curves.isEmpty();
    }

    /** Whether it can go anywhere on one curve. */
    boolean slides() {
        return curves.size() == 1 && !middle;
    }

    /** Moved onto a new curve. It keeps its point only if that is near. */
    Spot pulledTo(Xy there) {
        return point != null && there.distanceTo(at) < 2 * reach
                ? this
                : new Spot(there, null, List.of(), false, reach);
    }

    Spot movedTo(Xy there) {
        return new Spot(there, point, curves, middle, reach);
    }
}
