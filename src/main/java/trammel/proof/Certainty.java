package trammel.proof;

import org.jspecify.annotations.Nullable;

/**
 * "Proved", or "not proved, because". Every search returns one, and every claim about all figures is made only where
 * all that it rests on is proved.
 *
 * @param doubt null if proved
 * @param because the doubt in words, for people only; empty if proved
 */
public record Certainty(@Nullable Doubt doubt, String because) {
    public static final Certainty PROVED = new Certainty(null, "");

    public static Certainty unproved(Doubt doubt, String because) {
        return new Certainty(doubt, because);
    }

    public boolean isProved() {
        return doubt == null;
    }

    /** Of a claim that needs both. It keeps the more telling doubt, so the order of joining plays no part. */
    public Certainty and(Certainty other) {
        if (doubt == null || other.doubt == null) {
            return doubt == null ? other : this;
        }
        int order = doubt == other.doubt ? because.compareTo(other.because) : doubt.compareTo(other.doubt);
        return order <= 0 ? this : other;
    }
}
