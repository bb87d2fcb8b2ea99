package trammel.claims;

import java.util.List;

/**
 * An object of a problem. A figure is one array of coordinates, in which an object's own begin at its slot: x and y for
 * a point, heading and offset from the origin for an endless line, and the radius and any unnamed centre for a circle.
 * Segments and arcs have only the coordinates of their points.
 */
record Item(Kind kind, String name, int slot, List<Item> parts) {
    enum Kind {
        POINT,
        LINE,
        SEGMENT,
        CIRCLE,
        ARC
    }

    private static final int NO_SLOT = -1;
    static final Item ORIGIN = new Item(Kind.POINT, "origin", NO_SLOT, List.of());
    static final Item X_AXIS = new Item(Kind.LINE, "xaxis", NO_SLOT, List.of());

    boolean isStraight() {
        return kind == Kind.LINE || kind == Kind.SEGMENT;
    }

    boolean isRound() {
        return kind == Kind.CIRCLE || kind == Kind.ARC;
    }

    /** The ends of a segment or an arc; none for the other kinds. */
    List<Item> ends() {
        return parts.size() < 2 ? List.of() : parts.subList(parts.size() - 2, parts.size());
    }

    /** The slot of the latest object whose coordinates it has. */
    int lastSlot() {
        return ends().isEmpty()
                ? slot
                : parts.stream().mapToInt(Item::slot).max().orElseThrow();
    }

    /** The point itself, a point of a line, or a centre. */
    Vec at(double[] x) {
        if (slot == NO_SLOT) {
            return new Vec(0, 0);
        }
        if (!parts.isEmpty()) {
            return parts.get(0).at(x);
        }
        return switch (kind) {
            case LINE -> direction(x).left().times(x[slot + 1]);
            case CIRCLE -> new Vec(x[slot + 1], x[slot + 2]);
            default -> new Vec(x[slot], x[slot + 1]);
        };
    }

    Vec direction(double[] x) {
        if (kind == Kind.SEGMENT) {
            return parts.get(1).at(x).minus(at(x)).unit();
        }
        return slot == NO_SLOT ? new Vec(1, 0) : new Vec(Math.cos(x[slot]), Math.sin(x[slot]));
    }

    /** The length of a segment, or the radius of a circle or an arc. */
    double size(double[] x) {
        return kind == Kind.CIRCLE ? x[slot] : parts.get(1).at(x).distanceTo(at(x));
    }

    /** How far a position is to the left of a line, or outside a circle. */
    double offset(Vec position, double[] x) {
        return isRound() ? position.distanceTo(at(x)) - size(x) : direction(x).cross(position.minus(at(x)));
    }

    /** The unit direction of a curve at a position on it. */
    Vec tangent(Vec position, double[] x) {
        return isRound() ? position.minus(at(x)).unit().left() : direction(x);
    }

    /** The counter-clockwise turn from the start of an arc to its end, in radians. */
    double sweep(double[] x) {
        double turn = parts.get(1).at(x).minus(at(x)).angleTo(parts.get(2).at(x).minus(at(x)));
        return turn < 0 ? turn + 2 * Math.PI : turn;
    }
}
