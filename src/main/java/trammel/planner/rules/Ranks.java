package trammel.planner.rules;

/** Where a rule takes the slopes of its equations. */
public enum Ranks {
    /** There equations that follow from others by a theorem are seen to. */
    IN_GUIDE,
    /** Beside the guide, where equations whose loci merely touch in it are seen to be independent. */
    IN_GENERAL
}
