package trammel.format.solvespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import trammel.format.cad.Frame;
import trammel.format.cad.Holds;
import trammel.format.cad.Holds.Aspect;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.format.cad.Vec;
import trammel.format.solvespace.Workplane.Kind;
import trammel.geometry.FormatTolerance;

/** Translates one group: declares what it draws, then states each constraint or says why it cannot. */
final class GroupImport {
    /**
     * A group's text, and what in it stands for each entity.
     *
     * @param dropped the constraints that SolveSpace enforces, and for which nothing stands
     */
    record Translation(SketchText text, Workplane plane, Entities entities, List<Item> dropped) {}

    static final List<String> OPERANDS = List.of("ptA", "ptB", "entityA", "entityB", "entityC", "entityD");

    private final Item group;
    private final Workplane plane;
    private final SketchText text;
    private final Entities entities;
    private final List<Item> dropped = new ArrayList<>();

    private GroupImport(Item group, Workplane plane, List<Item> requests) {
        this.group = group;
        this.plane = plane;
        text = new SketchText(
                requests.stream().filter(this::isInPlane).flatMap(this::extent).toList());
        entities = new Entities(text, plane);
    }

    static Translation translate(SlvsFile file, Item group, int workplane) {
        GroupImport reading =
                new GroupImport(group, new Workplane(file.entities(), workplane, group), file.requests(group));
        reading.declare(file.requests(group));
        reading.constrain(file.constraints(group));
        return new Translation(reading.text, reading.plane, reading.entities, reading.dropped);
    }

    private boolean isInPlane(Item request) {
        return request.handle("workplane") == plane.id();
    }

    /** A request's number is the upper half of the handles of its entities. */
    private Item entity(Item request) {
        return plane.entity(request.id() << 16, request);
    }

    private Stream<Vec> extent(Item request) {
        Item entity = entity(request);
        Vec reach = new Vec(Workplane.kind(entity) == Kind.CIRCLE ? plane.radius(entity) : 0, 0, 0);
        return plane.points(entity).stream()
                .map(plane::position)
                .flatMap(at -> Stream.of(at.plus(reach), at.minus(reach)));
    }

    private void declare(List<Item> requests) {
        List<String> elsewhere = new ArrayList<>();
        for (int i = 0; i < requests.size(); i++) {
            Item request = requests.get(i);
            if (isInPlane(request)) {
                entities.declare("g" + (i + 1), entity(request), request.flag("construction"));
            } else {
                elsewhere.add("g" + (i + 1));
            }
        }
        if (!elsewhere.isEmpty()) {
            text.warn("geometry drawn in 3D or in another workplane is left out: " + String.join(", ", elsewhere));
        }
    }

    private void constrain(List<Item> constraints) {
        Joints joints = new Joints(constraints.stream()
                .filter(c -> c.handle("workplane") == plane.id() || c.handle("workplane") == Item.NONE)
                .toList());
        Holds holds = new Holds(text);
        for (int i = 0; i < constraints.size(); i++) {
            Item constraint = constraints.get(i);
            boolean enforced = false;
            try {
                checkEnforced(constraint);
                enforced = true;
                checkPlanar(constraint);
                new ConstraintTranslator(text, plane, entities, joints, constraint, i + 1).translate();
            } catch (Unrepresentable why) {
                text.omit(Integer.toString(i + 1), why);
                if (why.anchors()) {
                    hold(constraint, holds);
                } else if (enforced) {
                    dropped.add(constraint);
                }
            }
        }
        if (!entities.outside().names().isEmpty()) {
            text.warn("external geometry from other groups is imported as fixed, and no longer follows its source: "
                    + String.join(", ", entities.outside().names()));
        }
    }

    private void checkEnforced(Item constraint) {
        ConstraintType type = ConstraintType.of(constraint);
        if (constraint.flag("reference") || (type.isDimension() && group.flag("allDimsReference"))) {
            throw Unrepresentable.leftOut("a reference dimension only measures");
        }
        if (group.flag("relaxConstraints") && type != ConstraintType.COINCIDENT && type != ConstraintType.COMMENT) {
            throw Unrepresentable.leftOut("the group relaxes its constraints");
        }
    }

    /** A constraint stated in 3D or in another workplane carries over only if it means the same in this one. */
    private void checkPlanar(Item constraint) {
        ConstraintType type = ConstraintType.of(constraint);
        if (type == ConstraintType.COMMENT || type == ConstraintType.UNKNOWN) {
            return;
        }
        List<Item> operands = operands(constraint);
        if (operands.stream()
                .flatMap(entity -> plane.points(entity).stream())
                .noneMatch(point -> entities.own(point.id()).isPresent())) {
            throw Unrepresentable.leftOut("a 3D constraint on geometry outside the workplane");
        }
        if (type.ignoresWorkplane()) {
            return;
        }
        int workplane = constraint.handle("workplane");
        boolean same;
        if (workplane == Item.NONE) {
            same = !type.usesAxes()
                    && (!type.dependsOnHeight() || operands.stream().allMatch(entity -> isFlat(entity, type)));
        } else {
            Frame other = plane.frame(plane.entity(workplane, constraint));
            boolean sameAxes = other.u().minus(Frame.WORLD.u()).length() <= FormatTolerance.SQUARE_TO_PLANE
                    && text.negligible(other.origin().flat().length());
            same = other.n().flat().length() <= FormatTolerance.SQUARE_TO_PLANE && (sameAxes || !type.usesAxes());
        }
        if (!same) {
            throw Unrepresentable.held("a 3D constraint that has no counterpart in the workplane");
        }
    }

    private boolean isFlat(Item entity, ConstraintType type) {
        return switch (Workplane.kind(entity)) {
            case NORMAL, WORKPLANE, FACE -> Math.abs(plane.normal(entity).z()) <= FormatTolerance.SQUARE_TO_PLANE;
            default -> {
                double[] heights = plane.points(entity).stream()
                        .mapToDouble(point -> plane.position(point).z())
                        .toArray();
                yield Arrays.stream(heights)
                        .allMatch(height -> text.negligible(type.comparesDirections() ? height - heights[0] : height));
            }
        };
    }

    private List<Item> operands(Item constraint) {
        return OPERANDS.stream()
                .map(constraint::handle)
                .filter(handle -> handle != Item.NONE)
                .map(handle -> plane.entity(handle, constraint))
                .toList();
    }

    private void hold(Item constraint, Holds holds) {
        Aspect aspect =
                switch (ConstraintType.of(constraint)) {
                    case ANGLE, PARALLEL, PERPENDICULAR, EQUAL_ANGLES, CUBIC_LINE_TANGENT -> Aspect.HEADING;
                    case EQUAL_LENGTH, EQUAL_RADIUS, LENGTH_RATIO, LENGTH_DIFFERENCE, LENGTH_EQUALS_ARC -> Aspect.SIZE;
                    default -> Aspect.ALL;
                };
        for (String operand : OPERANDS) {
            entities.own(constraint.handle(operand)).ifPresent(shape -> holds.hold(shape, aspect));
        }
    }
}
