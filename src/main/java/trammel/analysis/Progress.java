package trammel.analysis;

/** Hears how far a long run has come. It is called often, and on the thread that started the run. */
public interface Progress {
    Progress NONE = share -> {};

    /** Takes an estimate of the share that is done, from 0 to 1. */
    void reached(double share);
}
