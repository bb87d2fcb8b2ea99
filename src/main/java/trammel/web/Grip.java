package trammel.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.explore.Places;
import trammel.format.json.Json;
import trammel.format.scene.Mark;
import trammel.format.scene.SceneBuilder;
import trammel.model.Figure;
import trammel.model.Shape;

/** One drag of an object. A free one follows the pointer; any other jumps to the nearest place that the tree has. */
final class Grip {
    /** Each place holds a whole figure, so a large one gets fewer. */
    private static final int MOST_NUMBERS = 200_000;

    private static final int MOST_PLACES = 256;

    private final Explorer explorer;
    private final Shape shape;
    private final Figure start;

    /** Null for a free object. */
    private final @Nullable Places places;

    private final List<Mark> outlines = new ArrayList<>();
    private boolean moved;

    /** @param jump whether even a free object is to jump between its places */
    Grip(Explorer explorer, String name, boolean jump) {
        boolean follows = explorer.isFree(name) && !jump;
        Figure figure = explorer.figure();
        if (figure == null) {
            throw Rejection.impossible("This branch has no figure to drag.");
        }
        this.explorer = explorer;
        this.shape = Objects.requireNonNull(explorer.problem().shape(name));
        this.start = figure;
        int limit =
                Math.max(8, Math.min(MOST_PLACES, MOST_NUMBERS / figure.layout().width()));
        this.places = follows ? null : explorer.places(name, limit);
        for (Places.Spot spot : places == null ? List.<Places.Spot>of() : places.list()) {
            SceneBuilder.of(explorer.problem(), spot.figure()).geometryOnly().build().marks().stream()
                    .filter(mark -> mark.tag().name().equals(name))
                    .forEach(outlines::add);
        }
    }

    boolean holds(String name) {
        return shape.name().equals(name);
    }

    Json preview(double x, double y, Pictures pictures, Look look) {
        Figure figure = places == null ? follow(x, y) : nearest(places, x, y).figure();
        return new Json()
                .with("scene", SceneJson.of(pictures.moving(figure, look)))
                .with("places", SceneJson.of(outlines));
    }

    /** Returns what the user should be told, if anything. */
    String drop(double x, double y) {
        if (places == null) {
            follow(x, y);
            explorer.release();
            return "";
        }
        Places.Spot spot = nearest(places, x, y);
        if (spot.changes() > 0) {
            explorer.goTo(spot.branch());
        }
        if (!places.complete()) {
            return shape + " may have more places than the " + places.list().size()
                    + " shown. Drag again to see those near it now.";
        }
        return places.list().size() == 1 ? shape + " has no other place: its constraints fix it." : "";
    }

    void cancel() {
        explorer.release();
        if (moved) {
            explorer.undo();
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each drag that is recorded makes a new figure, and one that fails none.
    private Figure follow(double x, double y) {
        explorer.drag(shape.name(), x, y);
        moved = explorer.figure() != start;
        return Objects.requireNonNull(explorer.figure());
    }

    /** Of places equally near, the first, which changes the fewest choices. */
    private Places.Spot nearest(Places all, double x, double y) {
        return all.list().stream()
                .min(Comparator.comparingDouble(spot -> distance(spot.figure().of(shape), x, y)))
                .orElseGet(() -> new Places.Spot(explorer.branch(), start, 0));
    }

    private double distance(double[] at, double x, double y) {
        return switch (shape.sort()) {
            case LINE -> Math.abs(at[2] * (y - at[1]) - at[3] * (x - at[0]));
            case CIRCLE -> Math.abs(Math.hypot(x - at[0], y - at[1]) - at[2]);
            default -> Math.hypot(x - at[0], y - at[1]);
        };
    }
}
