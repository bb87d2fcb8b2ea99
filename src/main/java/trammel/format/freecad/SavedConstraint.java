package trammel.format.freecad;

import java.util.List;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.Literals;

/**
 * A constraint as the file describes it.
 *
 * @param number its place in the sketch's list, from 1, as FreeCAD shows it
 * @param value millimetres or radians
 * @param index which pole or knot an alignment means, from 0
 */
record SavedConstraint(
        int number,
        String name,
        Type type,
        double value,
        Ref first,
        Ref second,
        Ref third,
        boolean driving,
        boolean active,
        Alignment alignment,
        int index) {

    /** The file stores a type as its place in this list. */
    enum Type {
        NONE,
        COINCIDENT,
        HORIZONTAL,
        VERTICAL,
        PARALLEL,
        TANGENT,
        DISTANCE,
        DISTANCE_X,
        DISTANCE_Y,
        ANGLE,
        PERPENDICULAR,
        RADIUS,
        EQUAL,
        POINT_ON_OBJECT,
        SYMMETRIC,
        INTERNAL_ALIGNMENT,
        SNELLS_LAW,
        BLOCK,
        DIAMETER,
        WEIGHT,
        UNKNOWN
    }

    /** What an internal alignment makes of its first element. The file stores it as its place in this list. */
    enum Alignment {
        NONE,
        ELLIPSE_MAJOR,
        ELLIPSE_MINOR,
        ELLIPSE_FOCUS,
        ELLIPSE_OTHER_FOCUS,
        HYPERBOLA_MAJOR,
        HYPERBOLA_MINOR,
        HYPERBOLA_FOCUS,
        PARABOLA_FOCUS,
        POLE,
        KNOT,
        PARABOLA_AXIS
    }

    /** An element, or one of its points. Own elements count from 0, the axes are -1 and -2, external ones follow. */
    record Ref(int element, int position) {
        static final int ABSENT = -2000;

        boolean isPresent() {
            return element != ABSENT;
        }

        boolean isPoint() {
            return isPresent() && position != Geometry.CURVE;
        }

        Ref at(int otherPosition) {
            return new Ref(element, otherPosition);
        }
    }

    static SavedConstraint read(Node node, int number) {
        Type type = listed(Type.values(), (int) node.number("Type"), Type.UNKNOWN);
        int alignment = type == Type.INTERNAL_ALIGNMENT ? node.integer("InternalAlignmentType", 0) : 0;
        boolean measures =
                switch (type) {
                    case DISTANCE, DISTANCE_X, DISTANCE_Y, ANGLE, RADIUS, DIAMETER, WEIGHT, SNELLS_LAW -> true;
                    default -> false;
                };
        boolean driving = !measures || node.integer("IsDriving", 1) != 0;
        return new SavedConstraint(
                number,
                measures ? node.text("Name") : "",
                type,
                measures && driving ? node.number("Value") : 0,
                ref(node, "First", 0),
                ref(node, "Second", 1),
                ref(node, "Third", 2),
                driving,
                node.integer("IsActive", 1) != 0,
                listed(Alignment.values(), alignment, Alignment.NONE),
                node.integer("InternalAlignmentIndex", -1));
    }

    private static <T> T listed(T[] values, int code, T otherwise) {
        return code >= 0 && code < values.length ? values[code] : otherwise;
    }

    /** Version 1.1 also lists the elements in two attributes; where both forms are present, the older one counts. */
    private static Ref ref(Node node, String slot, int index) {
        if (node.has(slot) || !node.has("ElementIds")) {
            return new Ref(node.integer(slot, Ref.ABSENT), node.integer(slot + "Pos", 0));
        }
        String[] elements = node.text("ElementIds").strip().split(" +", -1);
        String[] positions = node.text("ElementPositions").strip().split(" +", -1);
        if (elements.length != positions.length) {
            throw new CadFormatException(node.place(), "ElementIds and ElementPositions differ in length");
        }
        if (index >= elements.length) {
            return new Ref(Ref.ABSENT, 0);
        }
        double element = Literals.parse(elements[index], node.place(), "ElementIds");
        double position = Literals.parse(positions[index], node.place(), "ElementPositions");
        return new Ref((int) element, (int) position);
    }

    List<Ref> refs() {
        return List.of(first, second, third);
    }

    boolean isEnforced() {
        return driving && active;
    }

    /** How warnings name it. */
    String title() {
        return name.isEmpty() ? Integer.toString(number) : number + " (" + Literals.quoted(name) + ")";
    }
}
