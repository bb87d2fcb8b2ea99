package trammel.format.scene;

import java.util.List;

/**
 * A picture as plain data; {@link SceneBuilder} makes one.
 *
 * @param marks in the order in which to draw them
 * @param extent the geometry worth looking at, without annotations; never empty
 * @param view the page for which labels and annotations were laid out, with room for them all
 * @param omitted how many dimensions and marked constraints of the placed objects found no room
 */
public record Scene(List<Mark> marks, Box extent, View view, int omitted) {
    public Scene {
        marks = List.copyOf(marks);
    }

    /** The marks of one kind, in order. */
    public <T extends Mark> List<T> marks(Class<T> kind) {
        return marks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
