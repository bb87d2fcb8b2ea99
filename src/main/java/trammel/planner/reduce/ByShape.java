package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.model.Layout;
import trammel.model.Shape;

/** A map from objects that goes by their positions, which in a large problem is several times as fast as hashing. */
final class ByShape<T> {
    private final Layout layout;
    private final List<@Nullable T> byPosition;

    /** For the frame, and the objects that constraints make up. */
    private final Map<Shape, T> others = new HashMap<>();

    ByShape(Layout layout) {
        this.layout = layout;
        this.byPosition = new ArrayList<>(Collections.nCopies(layout.shapes().size(), null));
    }

    @Nullable
    T get(Shape shape) {
        int position = layout.positionOf(shape);
        return position < 0 ? others.get(shape) : byPosition.get(position);
    }

    void put(Shape shape, T value) {
        int position = layout.positionOf(shape);
        if (position < 0) {
            others.put(shape, value);
        } else {
            byPosition.set(position, value);
        }
    }
}
