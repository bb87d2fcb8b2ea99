package trammel.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.format.gcs.GcsException;
import trammel.format.gcs.GcsReader;
import trammel.model.Criterion;

/** The breakpoints and the frozen stretches. They go by name, so they outlast edits; undo leaves them alone. */
public final class Breakpoints {

    /** The layers from one breakpoint up to, but without, another. Their choices are held, and passed in one step. */
    public record Stretch(Breakpoint from, Breakpoint to) {}

    private final Supplier<State> state;
    private final List<Breakpoint> list = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private int lastId;

    Breakpoints(Supplier<State> state) {
        this.state = state;
    }

    public List<Breakpoint> list() {
        return List.copyOf(list);
    }

    public Breakpoint atObject(String name) {
        Names.require(state.get(), name);
        if (outline().layerOf(name) < 0) {
            throw new Refusal("no step places " + name + ", so a run cannot stop there");
        }
        return add(Breakpoint.Kind.OBJECT, name);
    }

    /** At a layer, by its index from 0. */
    public Breakpoint atLayer(int layer) {
        Names.requireLayer(outline(), layer);
        return add(Breakpoint.Kind.LAYER, Integer.toString(layer + 1));
    }

    public Breakpoint atFailure() {
        return add(Breakpoint.Kind.FAILURE, "");
    }

    /** On a condition such as {@code p3.y < 0}. */
    public Breakpoint when(String condition) {
        GcsReader.condition(condition, state.get().document().problem());
        return add(Breakpoint.Kind.CONDITION, condition.strip());
    }

    private Breakpoint add(Breakpoint.Kind kind, String subject) {
        for (Breakpoint known : list) {
            if (known.kind() == kind && known.subject().equals(subject)) {
                return known;
            }
        }
        Breakpoint added = new Breakpoint(++lastId, kind, subject);
        list.add(added);
        return added;
    }

    public Breakpoint get(int id) {
        return list.stream()
                .filter(breakpoint -> breakpoint.id() == id)
                .findFirst()
                .orElseThrow(() -> new Refusal("there is no breakpoint " + id));
    }

    /** Deletes a breakpoint, and thaws the stretches that it bounds. */
    public void delete(int id) {
        Breakpoint gone = get(id);
        list.remove(gone);
        stretches.removeIf(stretch -> stretch.from.equals(gone) || stretch.to.equals(gone));
    }

    /** The layer at which a breakpoint can stop; -1 if it has no one layer, or an edit took its object away. */
    public int layerOf(Breakpoint breakpoint) {
        Outline outline = outline();
        return switch (breakpoint.kind()) {
            case OBJECT -> outline.layerOf(breakpoint.subject());
            case LAYER -> {
                int layer = Integer.parseInt(breakpoint.subject()) - 1;
                yield layer < outline.size() ? layer : -1;
            }
            case FAILURE -> -1;
            case CONDITION -> {
                Criterion criterion = criterion(breakpoint);
                yield criterion == null
                        ? -1
                        : criterion.names().stream()
                                .mapToInt(
                                        name -> outline.layerOf(Expr.name(name).owner()))
                                .reduce(0, Math::max);
            }
        };
    }

    private @Nullable Criterion criterion(Breakpoint breakpoint) {
        try {
            return GcsReader.condition(
                    breakpoint.subject(), state.get().document().problem());
        } catch (GcsException namesWhatIsGone) {
            return null;
        }
    }

    /** The first breakpoint that holds at each layer, for the present branch. */
    Map<Integer, Breakpoint> stops() {
        Map<Integer, Breakpoint> stops = new HashMap<>();
        for (Breakpoint breakpoint : list) {
            int layer = layerOf(breakpoint);
            Criterion criterion = breakpoint.kind() == Breakpoint.Kind.CONDITION ? criterion(breakpoint) : null;
            if (layer >= 0
                    && (criterion == null
                            || criterion.holds(state.get().course().first(layer + 1)::value))) {
                stops.putIfAbsent(layer, breakpoint);
            }
        }
        return stops;
    }

    @Nullable
    Breakpoint onFailure() {
        return list.stream()
                .filter(breakpoint -> breakpoint.kind() == Breakpoint.Kind.FAILURE)
                .findFirst()
                .orElse(null);
    }

    /** Freezes the stretch between two breakpoints, given in either order. */
    public Stretch freeze(int oneId, int otherId) {
        Breakpoint one = get(oneId);
        Breakpoint other = get(otherId);
        for (Breakpoint end : List.of(one, other)) {
            if (layerOf(end) < 0) {
                throw new Refusal("breakpoint " + end.id() + " is at no one layer, so it cannot bound a stretch");
            }
        }
        if (layerOf(one) == layerOf(other)) {
            throw new Refusal("a stretch needs two breakpoints at different layers");
        }
        Stretch stretch = layerOf(one) < layerOf(other) ? new Stretch(one, other) : new Stretch(other, one);
        if (!stretches.contains(stretch)) {
            stretches.add(stretch);
        }
        return stretch;
    }

    public void thaw(Stretch stretch) {
        stretches.remove(stretch);
    }

    public List<Stretch> stretches() {
        return List.copyOf(stretches);
    }

    /** The indices of the layers that are frozen. */
    public BitSet frozenLayers() {
        BitSet layers = new BitSet();
        for (Stretch stretch : stretches) {
            int from = layerOf(stretch.from);
            int to = layerOf(stretch.to);
            if (from >= 0 && to >= 0) {
                layers.set(Math.min(from, to), Math.max(from, to));
            }
        }
        return layers;
    }

    BitSet frozenStages() {
        BitSet stages = new BitSet();
        frozenLayers().stream().forEach(layer -> outline().choicesOf(layer).forEach(stages::set));
        return stages;
    }

    private Outline outline() {
        return state.get().course().outline;
    }
}
