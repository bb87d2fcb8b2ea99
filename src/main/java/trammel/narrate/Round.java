package trammel.narrate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trammel.model.Shape;

/** A circle or an arc of the figure. */
final class Round {
    final Shape shape;
    final Spot centre;
    final Fact radius;
    final Fact circle;

    /** The places on it, with the constraints that say so. */
    final Map<Spot, List<Fact>> rim = new LinkedHashMap<>();

    Round(Shape shape, Spot centre) {
        this.shape = shape;
        this.centre = centre;
        this.radius = new Fact("the radius of " + shape.name() + " is", centre);
        this.circle = new Fact(shape.name() + (shape.kind() == Shape.Kind.ARC ? " lies on" : " is"), centre);
        circle.curve = sight -> sight.figure().of(shape);
    }

    @Override
    public String toString() {
        return shape.name();
    }
}
