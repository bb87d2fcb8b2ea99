package trammel.planner.rules;

/** Where a rule takes the slopes of its equations. */
public enum Ranks {
    /** There equations that follow from others by a theorem are seen to. */
    IN_GUIDE,
    /** At a {@link Witness}, where equations whose loci merely touch in the guide are seen to be independent. */
    IN_GENERAL
}
