package trammel.format.freecad;

import org.jspecify.annotations.Nullable;
import trammel.format.freecad.formula.Value;

/**
 * A place in the document that holds a value: a cell, a property or a part of one, or a dimension.
 *
 * @param path how a formula names it within its object, such as {@code B2} or {@code Placement.Base.x}
 * @param word the name that the user gave it; empty if none
 * @param attribute the one of the node that holds it
 * @param saved null for a cell with a formula, whose result the file does not hold
 * @param binding the element that ties a property or a dimension to its formula
 */
record Slot(
        DocumentObject owner,
        String path,
        String word,
        Storage storage,
        Node node,
        String attribute,
        @Nullable Value saved,
        @Nullable String formula,
        @Nullable Node binding) {
    enum Storage {
        CELL,
        /** A cell that a configuration table fills. */
        BOUND_CELL,
        REAL,
        WHOLE,
        TRUTH,
        /** Degrees, which the file holds as radians. */
        RADIANS,
        /** The angle of a rotation, which the file holds both as radians and in a quaternion. */
        TURN,
        /** A reference dimension. */
        MEASURED,
        /** A result of recomputing the object. */
        COMPUTED
    }

    String key() {
        return owner.name() + "." + path;
    }

    /** How messages name it. */
    String title() {
        return owner.label() + "." + (word.isEmpty() ? path : isDimension() ? "Constraints." + word : word);
    }

    /** Whether FreeCAD, on opening the file, replaces the property with the place that the saved shape has. */
    boolean isPartOfShape() {
        return path.startsWith("Placement.") && owner.value("Shape", "Part").isPresent();
    }

    boolean isDimension() {
        return node.tag().equals("Constrain");
    }
}
