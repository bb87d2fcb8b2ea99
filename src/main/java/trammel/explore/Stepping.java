package trammel.explore;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;

/** Works out where each way of going forwards or backwards stops. */
final class Stepping {

    /** A layer to stop at, and the breakpoint that asks for it. */
    record Stop(int layer, @Nullable Breakpoint breakpoint) {}

    private final Course course;
    private final List<Layer> layers;
    private final BitSet frozen;
    private final Map<Integer, Breakpoint> stops;
    private final @Nullable Breakpoint onFailure;

    Stepping(Course course, Breakpoints breakpoints) {
        this.course = course;
        this.layers = course.outline.layers;
        this.frozen = breakpoints.frozenLayers();
        this.stops = breakpoints.stops();
        this.onFailure = breakpoints.onFailure();
    }

    /** One step on. Other names for a point go with it, and a frozen stretch goes as one. */
    int after(int layer) {
        int next = layer + 1;
        while (next < layers.size() && isPassed(next)) {
            next++;
        }
        return next;
    }

    int before(int layer) {
        int previous = layer - 1;
        while (previous > 0 && isPassed(previous)) {
            previous--;
        }
        return previous;
    }

    private boolean isPassed(int layer) {
        return (frozen.get(layer) && frozen.get(layer - 1))
                || (layers.get(layer).alias() && !stops.containsKey(layer));
    }

    /** Runs from a layer to the next breakpoint or failure, or with {@code choices} also to the next real choice. */
    Stop run(int from, boolean choices) {
        for (int layer = after(from); layer < course.reach; layer = after(layer)) {
            Interruption.check();
            if (stops.containsKey(layer)) {
                return new Stop(layer, stops.get(layer));
            }
            boolean hidden = course.outline.firstHidden <= course.outline.lastStage(layer);
            if (frozen.get(layer) || !(hidden || layers.get(layer).branches())) {
                continue;
            }
            if (onFailure != null && hasDeadEnd(layer)) {
                return new Stop(layer, onFailure);
            }
            if (choices && course.fork(layer).isChoice()) {
                return new Stop(layer, null);
            }
        }
        return new Stop(course.reach, course.failure == null ? null : onFailure);
    }

    private boolean hasDeadEnd(int layer) {
        List<Candidate> candidates = course.fork(layer).candidates();
        return candidates.size() > 1 && candidates.stream().anyMatch(Candidate::isDead);
    }
}
