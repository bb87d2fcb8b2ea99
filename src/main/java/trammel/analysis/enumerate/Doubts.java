package trammel.analysis.enumerate;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Collects the reasons why a search may have missed figures. It keeps one, the same whichever thread comes first. */
final class Doubts {
    private final AtomicReference<@Nullable String> least = new AtomicReference<>();

    void add(@Nullable String doubt) {
        if (doubt != null) {
            least.updateAndGet(known -> known == null || doubt.compareTo(known) < 0 ? doubt : known);
        }
    }

    @Nullable
    String reason() {
        return least.get();
    }
}
