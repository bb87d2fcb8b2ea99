package trammel.algebra.roots;

/**
 * Where a path of a homotopy ended.
 *
 * @param point homogeneous coordinates of length 1; the first is 0 at infinity
 * @param error how far from the point the true end may be
 */
@SuppressWarnings("ArrayRecordComponent") // compared only by where it is
record PathEnd(Kind kind, double[] point, double error) {
    enum Kind {
        SIMPLE,
        /** A multiple root, or a point on a continuum of roots. */
        SINGULAR,
        INFINITE,
        LOST
    }

    /** About the reciprocal of its distance from the origin. */
    double nearness() {
        return Math.sqrt(point[0] * point[0] + point[1] * point[1]);
    }

    /** Twice the projective distance to the nearest real point. */
    double unreality() {
        return ComplexVectors.separation(point, ComplexVectors.conjugate(point));
    }

    /** The real parts of its affine coordinates. */
    double[] realPart() {
        double[] real = new double[point.length / 2 - 1];
        double squared = nearness() * nearness();
        for (int i = 0; i < real.length; i++) {
            real[i] = (point[2 * i + 2] * point[0] + point[2 * i + 3] * point[1]) / squared;
        }
        return real;
    }

    boolean meets(PathEnd other) {
        double apart = error + other.error;
        return Math.abs(nearness() - other.nearness()) <= apart
                && ComplexVectors.separation(point, other.point) <= apart;
    }

    PathEnd conjugate() {
        return new PathEnd(kind, ComplexVectors.conjugate(point), error);
    }
}
