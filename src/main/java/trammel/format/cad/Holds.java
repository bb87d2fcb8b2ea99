package trammel.format.cad;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.format.cad.Shape.Segment;

/**
 * Keeps geometry where it was drawn, in place of constraints to things that the sketch cannot see. It holds only the
 * aspect that such a constraint settled, so that the sketch's other dimensions can still be edited.
 */
public final class Holds {
    /** What a lost constraint settled about the object that it acted on. */
    public enum Aspect {
        X,
        Y,
        HEADING,
        SIZE,
        ALL
    }

    private record Hold(Shape shape, Aspect aspect) {}

    private final Set<Hold> done = new HashSet<>();
    private final SketchText text;

    public Holds(SketchText text) {
        this.text = text;
    }

    public void hold(Shape shape, Aspect aspect) {
        if (done.contains(new Hold(shape, Aspect.ALL)) || !done.add(new Hold(shape, aspect))) {
            return;
        }
        if (aspect == Aspect.X && shape instanceof Point point) {
            text.measure(
                    "dx", List.of(Shape.ORIGIN, point), Amount.of(point.at().x()));
        } else if (aspect == Aspect.Y && shape instanceof Point point) {
            text.measure(
                    "dy", List.of(Shape.ORIGIN, point), Amount.of(point.at().y()));
        } else if (aspect == Aspect.HEADING && shape instanceof Segment segment) {
            text.measure("angle", List.of(Shape.X_AXIS, segment), Amount.of(segment.heading()));
        } else if (aspect == Aspect.SIZE && shape instanceof Segment segment) {
            text.measure("length", List.of(segment), Amount.of(segment.length()));
        } else if (aspect == Aspect.SIZE && shape instanceof Round round) {
            text.measure("radius", List.of(round), Amount.of(round.radius()));
        } else if (aspect == Aspect.SIZE && shape instanceof Conic conic) {
            for (Point tip : conic.frame().subList(1, conic.frame().size())) {
                text.measure("distance", List.of(conic.centre(), tip), Amount.of(tip.distance(conic.centre())));
            }
        } else {
            done.add(new Hold(shape, Aspect.ALL));
            text.constrain("fix", shape);
        }
    }
}
