package trammel.planner.rules;

/** A way to go on where single steps have run out. To add one, implement this and name it in the planner's list. */
public interface Rule {
    /**
     * Adds steps to the construction. They must follow from the constraints on every branch, or else state what they
     * assume; the guide may only decide which of such steps are taken.
     *
     * @return false if it has none to offer. It must then have bound nothing, and its helpers are dropped
     */
    boolean apply(Situation situation);
}
