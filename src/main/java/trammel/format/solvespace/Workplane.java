package trammel.format.solvespace;

import java.util.List;
import java.util.Map;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.Frame;
import trammel.format.cad.Vec;

/** The file's entities as seen from one workplane: x and y lie in it, and z is the height above it. */
final class Workplane {
    /** What an entity is. The file numbers the variants of each kind within one thousand. */
    enum Kind {
        POINT,
        NORMAL,
        FACE,
        WORKPLANE,
        SEGMENT,
        CUBIC,
        CIRCLE,
        ARC,
        OTHER
    }

    private final Map<Integer, Item> entities;
    private final int id;
    private final Frame frame;

    Workplane(Map<Integer, Item> entities, int id, Item user) {
        this.entities = entities;
        this.id = id;
        frame = inSpace(entity(id, user));
    }

    int id() {
        return id;
    }

    /** The entity that an item refers to. */
    Item entity(int handle, Item user) {
        Item entity = entities.get(handle);
        if (entity == null) {
            throw new CadFormatException(
                    user.place(), "it needs entity " + Integer.toHexString(handle) + ", which the file does not have");
        }
        return entity;
    }

    static Kind kind(Item entity) {
        return switch (entity.type() / 1000) {
            case 2 -> Kind.POINT;
            case 3 -> Kind.NORMAL;
            case 5 -> Kind.FACE;
            case 10 -> Kind.WORKPLANE;
            case 11 -> Kind.SEGMENT;
            case 12 -> Kind.CUBIC;
            case 13 -> Kind.CIRCLE;
            case 14 -> Kind.ARC;
            default -> Kind.OTHER;
        };
    }

    /** A point itself, or the points that define another entity. */
    List<Item> points(Item entity) {
        return kind(entity) == Kind.POINT
                ? List.of(entity)
                : entity.points().stream().map(point -> entity(point, entity)).toList();
    }

    Item point(Item entity, int index) {
        return entity(entity.handle("point[" + index + "]"), entity);
    }

    /** Where a point is, or a point of a face. */
    Vec position(Item point) {
        return frame.coordinates(point.vector("actPoint."));
    }

    /** The position in space of these coordinates. */
    Vec place(Vec local) {
        return frame.place(local);
    }

    double radius(Item round) {
        return kind(round) == Kind.CIRCLE
                ? Math.abs(entity(round.handle("distance"), round).number("actDistance"))
                : position(point(round, 1)).minus(position(point(round, 0))).length();
    }

    /** The vector from a segment's start to its end. */
    Vec span(Item segment) {
        return position(point(segment, 1)).minus(position(point(segment, 0)));
    }

    /** The length of an arc in space. One whose ends meet is whole. */
    double arcLength(Item arc) {
        Frame own = frame(arc);
        double sweep = own.coordinates(position(point(arc, 2))).heading()
                - own.coordinates(position(point(arc, 1))).heading();
        return radius(arc) * Math.toRadians(sweep <= 0 ? sweep + 360 : sweep);
    }

    /** The axes of a workplane, circle or arc. */
    Frame frame(Item entity) {
        return frame.inverse().place(inSpace(entity));
    }

    /** The unit normal of a normal, face, workplane, circle or arc. A face stores it in place of a quaternion. */
    Vec normal(Item entity) {
        Vec normal =
                switch (kind(entity)) {
                    case FACE -> entity.vector("actNormal.v").unit();
                    case NORMAL -> turned(Vec.ZERO, entity).n();
                    default -> inSpace(entity).n();
                };
        return frame.components(normal);
    }

    private Frame inSpace(Item entity) {
        return turned(point(entity, 0).vector("actPoint."), entity(entity.handle("normal"), entity));
    }

    private static Frame turned(Vec origin, Item normal) {
        return Frame.of(origin, normal.number("actNormal.w"), normal.vector("actNormal.v"));
    }
}
