package trammel.analysis.vary;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Computes stretches of a sweep, on one thread at a time. */
sealed interface Sampler permits ClosedSampler, FollowingSampler {
    /** Gives the samples from one index up to another to the sink, if there is one. Returns how many have a figure. */
    long sample(long from, long to, @Nullable Consumer<Sweep.Sample> sink);
}
