package trammel.narrate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.model.Shape;

/** A line of the figure: an endless one, a segment, or the way between two places that a constraint speaks of. */
final class Straight {
    final int id;

    /** The user's object; null if it has none. */
    final @Nullable Shape shape;

    /** None for an endless line. */
    final List<Spot> ends;

    final String name;
    final Fact heading;
    final Fact line;
    final Fact length;

    /** Whether a constraint speaks of its length. */
    boolean sized;

    /** The places on it, its ends first. */
    final List<Spot> spots = new ArrayList<>(2);

    Straight(int id, @Nullable Shape shape, List<Spot> ends) {
        this.id = id;
        this.shape = shape;
        this.ends = ends;
        this.name = shape != null ? Sight.nameOf(shape) : "the line from " + ends.get(0) + " to " + ends.get(1);
        Spot[] about = ends.toArray(new Spot[0]);
        this.heading = new Fact(name + " is", about);
        this.line = new Fact(name + (ends.isEmpty() ? " is" : " lies on"), about);
        this.length = new Fact("the length of " + name + " is", about);
        line.curve = sight -> sight.of(this);
    }

    Spot other(Spot end) {
        return ends.get(ends.get(0).equals(end) ? 1 : 0);
    }

    @Override
    public String toString() {
        return name;
    }
}
