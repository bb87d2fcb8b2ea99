package trammel.explore;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.tree.Branch;

/** One drag of an object. A free one follows the pointer; any other jumps to the nearest place that the tree has. */
public final class Grip {
    /** Each place holds a whole figure, so a large one gets fewer. */
    private static final int MOST_NUMBERS = 200_000;

    private static final int MOST_PLACES = 256;

    private final Explorer explorer;
    private final Shape shape;
    private final Figure start;

    /** Null for a free object. */
    private final @Nullable Places places;

    private Places.Spot spot;
    private boolean moved;

    /** @param jump whether even a free object is to jump between its places */
    public Grip(Explorer explorer, String name, boolean jump) {
        explorer.requirePlane("drag");
        boolean follows = explorer.isFree(name) && !jump;
        Figure figure = explorer.figure();
        if (figure == null) {
            throw new Refusal("this branch has no figure to drag");
        }
        this.explorer = explorer;
        this.shape = Objects.requireNonNull(explorer.problem().shape(name));
        this.start = figure;
        this.spot = new Places.Spot(explorer.branch(), figure, 0);
        int limit =
                Math.max(8, Math.min(MOST_PLACES, MOST_NUMBERS / figure.layout().width()));
        this.places = follows ? null : explorer.places(name, limit);
    }

    public Shape shape() {
        return shape;
    }

    /** A figure for each place that it can jump to; none if it follows. */
    public List<Figure> places() {
        return places == null
                ? List.of()
                : places.list().stream().map(Places.Spot::figure).toList();
    }

    /** The figure with the object as near to a position as it can come. */
    @SuppressWarnings("ReferenceEquality") // Each drag that is recorded makes a new figure, and one that fails none.
    public Figure towards(double x, double y) {
        if (places == null) {
            explorer.drag(shape.name(), x, y);
            moved = explorer.figure() != start;
            spot = new Places.Spot(explorer.branch(), Objects.requireNonNull(explorer.figure()), 0);
        } else {
            // Of places equally near, the first, which changes the fewest choices.
            spot = places.list().stream()
                    .min(Comparator.comparingDouble(each -> Drag.distance(shape, each.figure(), x, y)))
                    .orElse(spot);
        }
        return spot.figure();
    }

    /** The figure of the last move. */
    public Figure figure() {
        return spot.figure();
    }

    public Branch branch() {
        return spot.branch();
    }

    /** Keeps the last move, as one step to undo. Returns what the user should be told, if anything. */
    public String drop() {
        explorer.release();
        if (places == null) {
            return "";
        }
        if (spot.changes() > 0) {
            explorer.goTo(spot.branch());
        }
        if (!places.complete()) {
            return shape + " may have more places than the " + places.list().size()
                    + " shown. Drag again to see those near it now.";
        }
        return places.list().size() == 1 ? shape + " has no other place: its constraints fix it." : "";
    }

    public void cancel() {
        explorer.release();
        if (moved) {
            explorer.undo();
        }
    }
}
