package trammel.format.solvespace;

import java.util.Arrays;

/** SolveSpace's constraints, with their numbers in the file. */
enum ConstraintType {
    COINCIDENT(20),
    DISTANCE(30),
    PLANE_DISTANCE(31),
    LINE_DISTANCE(32),
    FACE_DISTANCE(33),
    PROJECTED_DISTANCE(34),
    ON_PLANE(41),
    ON_LINE(42),
    ON_FACE(43),
    EQUAL_LENGTH(50),
    LENGTH_RATIO(51),
    LENGTH_EQUALS_DISTANCE(52),
    EQUAL_DISTANCES(53),
    EQUAL_ANGLES(54),
    LENGTH_EQUALS_ARC(55),
    LENGTH_DIFFERENCE(56),
    SYMMETRIC_IN_PLANE(60),
    SYMMETRIC_HORIZONTALLY(61),
    SYMMETRIC_VERTICALLY(62),
    SYMMETRIC_IN_LINE(63),
    MIDPOINT(70),
    HORIZONTAL(80),
    VERTICAL(81),
    DIAMETER(90),
    ON_CIRCLE(100),
    SAME_ORIENTATION(110),
    ANGLE(120),
    PARALLEL(121),
    PERPENDICULAR(122),
    ARC_LINE_TANGENT(123),
    CUBIC_LINE_TANGENT(124),
    CURVE_CURVE_TANGENT(125),
    EQUAL_RADIUS(130),
    WHERE_DRAGGED(200),
    ARC_ARC_RATIO(210),
    ARC_LINE_RATIO(211),
    ARC_ARC_DIFFERENCE(212),
    ARC_LINE_DIFFERENCE(213),
    COMMENT(1000),
    UNKNOWN(-1);

    private final int code;

    ConstraintType(int code) {
        this.code = code;
    }

    static ConstraintType of(Item constraint) {
        int code = constraint.type();
        return Arrays.stream(values())
                .filter(type -> type.code == code)
                .findFirst()
                .orElse(UNKNOWN);
    }

    boolean isDimension() {
        return switch (this) {
            case DISTANCE, PLANE_DISTANCE, LINE_DISTANCE, FACE_DISTANCE, PROJECTED_DISTANCE, DIAMETER, ANGLE -> true;
            case LENGTH_RATIO, ARC_ARC_RATIO, ARC_LINE_RATIO -> true;
            case LENGTH_DIFFERENCE, ARC_ARC_DIFFERENCE, ARC_LINE_DIFFERENCE -> true;
            default -> false;
        };
    }

    /** Whether it is stated along the axes of its workplane. */
    boolean usesAxes() {
        return this == HORIZONTAL || this == VERTICAL || this == SYMMETRIC_HORIZONTALLY || this == SYMMETRIC_VERTICALLY;
    }

    /** Whether it means the same whichever workplane it is stated in, as SolveSpace always takes it in space. */
    boolean ignoresWorkplane() {
        return switch (this) {
            case PROJECTED_DISTANCE, PLANE_DISTANCE, FACE_DISTANCE, ON_PLANE, ON_FACE, ON_CIRCLE -> true;
            case DIAMETER, EQUAL_RADIUS, LENGTH_EQUALS_ARC, ARC_ARC_RATIO, ARC_ARC_DIFFERENCE, ARC_LINE_TANGENT -> true;
            default -> false;
        };
    }

    /** Whether it speaks only of directions, so that its lines may lie at any height. */
    boolean comparesDirections() {
        return this == ANGLE || this == EQUAL_ANGLES || this == CUBIC_LINE_TANGENT;
    }

    /** Whether, stated in 3D, it means something else once its points and lines leave the workplane. */
    boolean dependsOnHeight() {
        return switch (this) {
            case DISTANCE, LINE_DISTANCE, CURVE_CURVE_TANGENT, PERPENDICULAR -> false;
            case EQUAL_LENGTH, LENGTH_RATIO, LENGTH_DIFFERENCE, ARC_LINE_RATIO, ARC_LINE_DIFFERENCE -> false;
            case PARALLEL, SAME_ORIENTATION, COMMENT, UNKNOWN -> false;
            default -> !ignoresWorkplane();
        };
    }
}
