package trammel.narrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import trammel.model.Constraint;

/** Something that a draughtsman can come to know, such as where a point is, or a line that it lies on. */
final class Fact {
    /** How a sentence about it starts, such as "c lies". */
    final String lead;

    /** The points that it is about. */
    final List<Spot> spots;

    final List<Inference> uses = new ArrayList<>(2);

    /** The constraint that it is, if it is one. */
    @Nullable
    Constraint constraint;

    /** The line or circle that shows it on a figure; null if it is none. */
    @Nullable
    Function<Sight, double[]> curve;

    /** Run when it first becomes known. */
    Runnable whenKnown = () -> {};

    /** How much must still be said to get it: nothing once it has been told. */
    double cost = Double.POSITIVE_INFINITY;

    @Nullable
    Inference best;

    /** Where it was told. */
    @Nullable
    Sentence sentence;

    Fact(String lead, Spot... spots) {
        this.lead = lead;
        this.spots = List.of(spots);
    }

    boolean isKnown() {
        return cost < Double.POSITIVE_INFINITY;
    }

    Inference inference() {
        return Objects.requireNonNull(best, lead);
    }

    /** The rest of a sentence about it. For a size, it is the amount. */
    String in(Sight sight) {
        return inference().words.in(sight);
    }

    /** What its inference is an instance of, if that is of this kind. */
    <T> @Nullable T as(Class<T> kind) {
        return best != null && kind.isInstance(best.pattern) ? kind.cast(best.pattern) : null;
    }
}
