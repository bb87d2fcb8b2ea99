package trammel.format.cad;

/** An origin and three axes: where a sketch, a curve or a solid lies in space. */
public record Frame(Vec origin, Vec u, Vec v, Vec n) {
    public static final Frame WORLD = new Frame(Vec.ZERO, new Vec(1, 0, 0), new Vec(0, 1, 0), new Vec(0, 0, 1));

    /** The world's axes turned by the quaternion with scalar part {@code w} and vector part {@code q}. */
    public static Frame of(Vec origin, double w, Vec q) {
        return new Frame(origin, turn(WORLD.u, w, q), turn(WORLD.v, w, q), turn(WORLD.n, w, q));
    }

    private static Vec turn(Vec axis, double w, Vec q) {
        double norm = w * w + q.dot(q);
        Vec swing = q.cross(axis);
        return norm == 0 ? axis : axis.plus(swing.times(w).plus(q.cross(swing)).times(2 / norm));
    }

    /** The position in space of these coordinates. */
    public Vec place(Vec local) {
        return origin.plus(aim(local));
    }

    /** The direction in space of these components. */
    Vec aim(Vec local) {
        return u.times(local.x()).plus(v.times(local.y())).plus(n.times(local.z()));
    }

    /** A frame that was given relative to this one, in space. */
    public Frame place(Frame local) {
        return new Frame(place(local.origin), aim(local.u), aim(local.v), aim(local.n));
    }

    /** The coordinates of a position in space. The axes must be orthonormal. */
    public Vec coordinates(Vec position) {
        return components(position.minus(origin));
    }

    /** The components of a direction in space. The axes must be orthonormal. */
    public Vec components(Vec direction) {
        return new Vec(direction.dot(u), direction.dot(v), direction.dot(n));
    }

    public Frame inverse() {
        return new Frame(coordinates(Vec.ZERO), components(WORLD.u), components(WORLD.v), components(WORLD.n));
    }
}
