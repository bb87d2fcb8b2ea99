package trammel.narrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trammel.model.Constraint;
import trammel.model.Shape;

/** A place of the figure: all the points and centres that are stated to be one. */
final class Spot {
    /** The object by whose name it goes. */
    final Shape shape;

    final String name;
    final Fact place;

    /** The constraints that make its objects one. */
    final List<Constraint> joints = new ArrayList<>(1);

    /** The lines that it lies on, with the constraints that say so. */
    final Map<Straight, List<Fact>> lines = new LinkedHashMap<>();

    /** By direction, that it lies on a known line of that direction. */
    final Map<Integer, Fact> tracks = new HashMap<>();

    /** The lines and circles that it is known to lie on. */
    final List<Fact> loci = new ArrayList<>(2);

    /** The nearest place that was known when it was first spoken of. */
    Spot neighbour = this;

    Spot(Shape shape) {
        this.shape = shape;
        this.name = Sight.nameOfPoint(shape);
        this.place = new Fact(name + " lies", this);
    }

    @Override
    public String toString() {
        return name;
    }
}
