package trammel.cli;

/** The exit statuses. Of several files, the highest counts. */
final class Exit {
    static final int DONE = 0;

    /** No figure exists, none is on the branch that was asked for, or none was found within the limits. */
    static final int NO_FIGURE = 1;

    static final int BAD_INPUT = 2;

    private Exit() {}
}
