package trammel.planner.build;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.plan.Grounds;
import trammel.planner.reduce.Node;

/**
 * A line, circle or conic on which a point must lie.
 *
 * @param nx with {@code ny}, its unit normal at the point in the guide
 * @param centre that of a circle; otherwise null
 * @param order the position of its constraint among all constraints
 * @param sensed whether drawing it takes a choice of sense
 * @param grounds why the point lies on it
 * @param draw adds any steps that it takes, and gives its name
 */
record Locus(
        double nx,
        double ny,
        @Nullable Node centre,
        boolean isConic,
        int order,
        boolean sensed,
        Supplier<Grounds> grounds,
        Supplier<String> draw) {
    boolean isLine() {
        return centre == null && !isConic;
    }

    /** The sine of the angle at which it crosses another. */
    double sine(Locus other) {
        return Math.abs(nx * other.ny - ny * other.nx);
    }
}
