package trammel.format.solvespace;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.Placing;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Circle;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Unwritable;
import trammel.format.cad.Vec;
import trammel.format.solvespace.GroupImport.Translation;
import trammel.format.solvespace.Workplane.Kind;
import trammel.model.Figure;

/**
 * Moves one group to a figure. SolveSpace starts from the parameters; the entities are what it solved last, and are
 * written too because other files, and we, read those.
 */
final class GroupWriter {
    // The lower half of a parameter's handle: three for each point of a request, and one for its radius.
    private static final int FIRST_POINT = 16, PER_POINT = 3, RADIUS = 64;

    private final FieldEdits edits;
    private final Translation translation;
    private final Workplane plane;
    private final Figure figure;
    private final Placing placing;

    GroupWriter(FieldEdits edits, Translation translation, Figure figure) {
        this.edits = edits;
        this.translation = translation;
        this.plane = translation.plane();
        this.figure = figure;
        this.placing = new Placing(figure);
    }

    void write(List<Item> requests, List<Item> constraints) {
        for (Item request : requests) {
            if (request.handle("workplane") == plane.id()) {
                entity(plane.entity(request.id() << 16, request));
            }
        }
        for (int i = 0; i < constraints.size(); i++) {
            Item constraint = constraints.get(i);
            if (translation.dropped().contains(constraint) && actsOnMoved(constraint)) {
                throw new Unwritable("the edit moves what constraint " + (i + 1) + " acts on, but that was left out");
            }
            dimension(constraint, i + 1);
            slider(constraint);
        }
    }

    private void entity(Item entity) {
        List<Item> points = plane.points(entity);
        for (int i = 0; i < points.size(); i++) {
            Item point = points.get(i);
            if (own(point) instanceof Point drawn && placing.changes(drawn)) {
                Vec at = placing.at(drawn);
                edits.set("Param", entity.id() + FIRST_POINT + PER_POINT * i, "val", at.x());
                edits.set("Param", entity.id() + FIRST_POINT + PER_POINT * i + 1, "val", at.y());
                Vec inSpace = plane.place(at);
                coordinate(point, "actPoint.x", inSpace.x());
                coordinate(point, "actPoint.y", inSpace.y());
                coordinate(point, "actPoint.z", inSpace.z());
            }
        }
        if (Workplane.kind(entity) == Kind.CIRCLE
                && own(entity) instanceof Circle circle
                && placing.differ(circle.radius(), placing.radius(circle))) {
            edits.set("Param", entity.id() + RADIUS, "val", placing.radius(circle));
            edits.set("Entity", entity.handle("distance"), "actDistance", placing.radius(circle));
        }
    }

    private boolean actsOnMoved(Item constraint) {
        return GroupImport.OPERANDS.stream()
                .filter(key -> constraint.handle(key) != Item.NONE)
                .flatMap(key -> plane.points(operand(constraint, key)).stream())
                .anyMatch(point -> own(point) instanceof Point drawn && placing.moves(drawn));
    }

    private void dimension(Item constraint, int number) {
        ConstraintType type = ConstraintType.of(constraint);
        String name = (type == ConstraintType.ANGLE ? "a" : "d") + number;
        if (figure.layout().indexOf(name) < 0) {
            return;
        }
        double value = figure.value(name);
        double saved = constraint.number("valA");
        if (type == ConstraintType.DIAMETER && constraint.flag("other")) {
            value *= 2;
        }
        if (type != ConstraintType.ANGLE && side(constraint).orElse(saved) < 0) {
            value = -value;
        }
        if (value != saved) {
            edits.set("Constraint", constraint.id(), "valA", value);
        }
    }

    /** A distance from a line or a plane holds for us on either side, while the file records one by its sign. */
    private OptionalDouble side(Item constraint) {
        ConstraintType type = ConstraintType.of(constraint);
        if (type == ConstraintType.PLANE_DISTANCE || type == ConstraintType.FACE_DISTANCE) {
            Item flat = operand(constraint, "entityA");
            Vec origin = plane.position(Workplane.kind(flat) == Kind.FACE ? flat : plane.point(flat, 0));
            return OptionalDouble.of(
                    plane.normal(flat).dot(position(operand(constraint, "ptA")).minus(origin)));
        }
        if (type == ConstraintType.LINE_DISTANCE && constraint.handle("workplane") != Item.NONE) {
            Item line = operand(constraint, "entityA");
            Vec normal = plane.normal(operand(constraint, "workplane"));
            return OptionalDouble.of(
                    fromStart(constraint, line).cross(span(line)).dot(normal));
        }
        return OptionalDouble.empty();
    }

    /** From version 3 on, a point on a line and a parallel in space each have a parameter of their own. */
    private void slider(Item constraint) {
        if (constraint.handle("valP") == Item.NONE || !actsOnMoved(constraint)) {
            return;
        }
        Item a = operand(constraint, "entityA");
        ConstraintType type = ConstraintType.of(constraint);
        if (type == ConstraintType.ON_LINE) {
            share(constraint, fromStart(constraint, a), span(a));
        } else if (type == ConstraintType.PARALLEL) {
            share(constraint, direction(a), direction(operand(constraint, "entityB")));
        }
    }

    private void share(Item constraint, Vec part, Vec whole) {
        Vec seen = constraint.handle("workplane") == Item.NONE ? whole : whole.flat();
        if (seen.length() > 0) {
            edits.set("Param", constraint.handle("valP"), "val", part.dot(seen) / seen.dot(seen));
        }
    }

    private Vec direction(Item entity) {
        return Workplane.kind(entity) == Kind.SEGMENT ? span(entity).times(-1) : plane.normal(entity);
    }

    private Vec span(Item segment) {
        return position(plane.point(segment, 1)).minus(position(plane.point(segment, 0)));
    }

    private Vec fromStart(Item constraint, Item segment) {
        return position(operand(constraint, "ptA")).minus(position(plane.point(segment, 0)));
    }

    private Vec position(Item point) {
        return own(point) instanceof Point drawn ? placing.at(drawn) : plane.position(point);
    }

    private Item operand(Item constraint, String key) {
        return plane.entity(constraint.handle(key), constraint);
    }

    private @Nullable Shape own(Item entity) {
        return translation.entities().own(entity.id()).orElse(null);
    }

    private void coordinate(Item item, String key, double value) {
        if (placing.differ(item.number(key), value)) {
            edits.set("Entity", item.id(), key, value);
        }
    }
}
