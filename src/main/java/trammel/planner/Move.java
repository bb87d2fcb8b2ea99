package trammel.planner;

/** Something that the planner could do next. */
record Move(Rank rank, Runnable action) {
    /** The planner always takes a move of the earliest rank. */
    enum Rank {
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

        private static final double GOOD_SINE = 0.1;
        private static final double LEAST_SINE = 1e-4;

        /** This rank, or a later one if the sine at which the loci cross is small. */
        Rank at(double sine) {
            return sine >= GOOD_SINE ? this : sine >= LEAST_SINE ? SHALLOW : TOUCHING;
        }
    }
}
