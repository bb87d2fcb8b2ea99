package trammel.algebra.newton;

import trammel.algebra.expr.Interruption;

/**
 * Follows a root along a path, in strides short enough not to jump to another root. A stride is taken only if its
 * strain is at most 1, and the strain sets the length of the next. Sketches, edits, ranges and sweeps all go by this.
 */
public final class Continuation {
    private static final int MOST_STRIDES = 2000;

    /** A family of systems from 0 to 1, and a root of the one that has been reached. */
    public interface Path {
        /** Finds the root at another place from the present one, and gives the strain; NaN if it finds none. */
        double tryStride(double to);

        /** Moves on to the root that was found last. */
        void accept();
    }

    private Continuation() {}

    /** False if the path ends or turns back before 1, so that a stride as short as {@code shortest} fails. */
    public static boolean follow(Path path, double shortest) {
        double done = 0;
        double stride = 1;
        for (int i = 0; done < 1; i++) {
            if (stride < shortest || i == MOST_STRIDES) {
                return false;
            }
            Interruption.check();
            double aim = Math.min(1, done + stride);
            double strain = path.tryStride(aim);
            stride = (aim - done) * (strain >= 0 ? Math.max(0.2, Math.min(3, 0.7 / strain)) : 0.2);
            if (strain <= 1) {
                path.accept();
                done = aim;
            }
        }
        return true;
    }
}
