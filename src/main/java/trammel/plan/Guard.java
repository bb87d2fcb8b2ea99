package trammel.plan;

import org.jspecify.annotations.Nullable;
import trammel.model.Condition;

/** A consequence of the constraints that is checked by itself, mostly so that a branch does not repeat another. */
public record Guard(Condition condition, Subject subject, Grounds grounds) {
    /** What a guard watches. */
    public sealed interface Subject {}

    /**
     * A length or radius is positive.
     *
     * @param what such as "the radius of k"
     * @param unless the assumption that fails if it is zero; null if no figure can have it zero
     */
    public record Size(String what, Assumption.@Nullable Apart unless) implements Subject {}

    /** A sense that the plan chose is the figure's own. */
    public record Sense(String what) implements Subject {}

    /** Equations that depend on each other agree: distances from one centre, or else linear ones. */
    public record Agreement(boolean ofDistances) implements Subject {}
}
