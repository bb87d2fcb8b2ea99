package trammel.planner.build;

import trammel.geometry.Tolerance;

/** Something that the planner could do next. */
public record Move(Rank rank, Runnable action) {
    /** The planner always takes a move of the earliest rank. */
    public enum Rank {
        /** One result, whatever the values. */
        EXACT,
        /** One result. */
        SINGLE,
        /** One result, after a sense has been chosen. */
        SENSED,
        /** Two results. */
        DOUBLE,
        /** Loci that cross at a shallow angle in the guide, and so magnify errors. */
        SHALLOW,
        /** Loci that touch in the guide. */
        TOUCHING;

        /** This rank, or a later one if the sine at which the loci cross is small. */
        public Rank at(double sine) {
            return sine >= Tolerance.GOOD_SINE ? this : sine >= Tolerance.LEAST_SINE ? SHALLOW : TOUCHING;
        }
    }
}
