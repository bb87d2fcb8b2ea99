package trammel.analysis.vary;

/** Counts the costly work of one search, in runs of one step, so that it ends at the same place on every machine. */
final class Effort {
    /** The work that a run has besides its steps. */
    private static final long OVERHEAD = 20;

    private static final int RUNS_PER_COMPILATION = 100;

    private final long perRun;
    private long spent;

    Effort(Hold hold) {
        this.perRun = OVERHEAD + hold.program().plan().steps().size();
    }

    void stride() {
        spent += perRun;
    }

    void compilation() {
        spent += RUNS_PER_COMPILATION * perRun;
    }

    long spent() {
        return spent;
    }
}
