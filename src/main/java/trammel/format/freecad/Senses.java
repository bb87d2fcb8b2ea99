package trammel.format.freecad;

import static trammel.format.freecad.Geometry.CURVE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Curve;
import trammel.format.cad.Shape.Line;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.format.freecad.SavedConstraint.Ref;

/**
 * Some constraints hold either way round for us, while FreeCAD has recorded one way. Unless that record follows the
 * figure, FreeCAD leaves the figure the next time that it solves.
 */
final class Senses {
    /** The bits of {@code Orientation}: counter-clockwise and clockwise, then inside and outside. */
    private static final int SIDES = 0b0011, NESTING = 0b1100;

    private final XmlEdits edits;
    private final Elements before;
    private final Elements after;

    Senses(XmlEdits edits, Elements before, Elements after) {
        this.edits = edits;
        this.before = before;
        this.after = after;
    }

    void write(List<SavedConstraint> constraints, List<Node> nodes) {
        for (SavedConstraint c : constraints) {
            Node node = nodes.get(c.number() - 1);
            if (c.type() == SavedConstraint.Type.TANGENT || c.type() == SavedConstraint.Type.PERPENDICULAR) {
                lock(c, node);
            }
            if (node.integer("Orientation", 0) != 0) {
                orient(c, node);
            }
        }
    }

    /**
     * At a point, the value is the angle from the first curve to the second, less a quarter turn for a tangency. Zero
     * leaves the choice to the geometry.
     */
    private void lock(SavedConstraint c, Node node) {
        double saved = node.number("Value", 0);
        if (saved != 0
                && shape(after, c.third().isPresent() ? c.third() : c.first()) instanceof Point at
                && shape(after, c.first().at(CURVE)) instanceof Curve first
                && shape(after, c.second().at(CURVE)) instanceof Curve second) {
            boolean tangent = c.type() == SavedConstraint.Type.TANGENT;
            double angle = Math.toRadians(second.headingAt(at.at()) - first.headingAt(at.at()));
            double value = angle - (tangent ? Math.PI / 2 : 0);
            if (Math.cos(value - saved) < 0) {
                double quarters = Math.sin(value) > 0 ? 1 : tangent ? -1 : 3;
                edits.set(node, "Value", quarters * Math.PI / 2);
            }
        }
    }

    /** Versions after 1.1 record the side of a line, and which of two circles is inside, for distances too. */
    private void orient(SavedConstraint c, Node node) {
        int bits = node.integer("Orientation", 0);
        int changed = orientation(before, c) ^ orientation(after, c);
        for (int pair : List.of(SIDES, NESTING)) {
            bits ^= (changed & pair) != 0 && (bits & pair) != 0 ? pair : 0;
        }
        edits.set(node, "Orientation", bits);
    }

    private static int orientation(Elements elements, SavedConstraint c) {
        Shape a = shape(elements, c.first());
        Shape b = shape(elements, c.second());
        if (a instanceof Round first && b instanceof Round second) {
            return first.radius() < second.radius() ? NESTING : 0;
        }
        return b instanceof Line line ? side(line, a) : a instanceof Line line ? side(line, b) : 0;
    }

    private static int side(Line line, @Nullable Shape other) {
        if (other instanceof Round round) {
            double offset = line.offset(round.centre().at());
            return (offset > 0 ? SIDES : 0) | (Math.abs(offset) < round.radius() ? NESTING : 0);
        }
        return other instanceof Point point && line.offset(point.at()) > 0 ? SIDES : 0;
    }

    private static @Nullable Shape shape(Elements elements, Ref ref) {
        return elements.find(ref).orElse(null);
    }
}
