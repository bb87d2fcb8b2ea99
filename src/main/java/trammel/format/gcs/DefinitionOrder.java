package trammel.format.gcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.event.TraversalListenerAdapter;
import org.jgrapht.event.VertexTraversalEvent;
import org.jgrapht.traverse.DepthFirstIterator;
import trammel.plan.DependenceGraph;

/**
 * Sorts dimensions and definitions so that each follows those that it uses, and otherwise keeps the text's order. That is
 * the order in which a depth-first search of what they read leaves them.
 */
final class DefinitionOrder extends TraversalListenerAdapter<Integer, DependenceGraph.Read> {
    private static final int LONGEST_SHOWN = 12;

    private final Faults faults;
    private final List<Statement.Assignment> steps = new ArrayList<>();
    private final List<Statement.Assignment> sorted = new ArrayList<>();

    /** By a definition's first name. */
    private final Map<Symbol, Integer> positions = new HashMap<>();

    private final List<Integer> path = new ArrayList<>();
    private final BitSet onPath = new BitSet();

    private DefinitionOrder(Syntax syntax) {
        this.faults = syntax.faults;
        for (Statement statement : syntax.statements) {
            if (statement instanceof Statement.Assignment step
                    && positions.putIfAbsent(step.symbol(), steps.size()) == null) {
                steps.add(step);
            }
        }
    }

    /** Reports each cycle as a fault. */
    static List<Statement.Assignment> of(Syntax syntax) {
        DefinitionOrder order = new DefinitionOrder(syntax);
        var search = new DepthFirstIterator<>(new DependenceGraph(order.steps.size(), order::lastInputFirst));
        search.addTraversalListener(order);
        search.forEachRemaining(step -> {});
        return order.sorted;
    }

    /** The definitions that lie on a cycle. */
    static List<Statement.Assignment> circular(Syntax syntax) {
        DefinitionOrder order = new DefinitionOrder(syntax);
        DependenceGraph graph = new DependenceGraph(order.steps.size(), order::lastInputFirst);
        List<Statement.Assignment> circular = new ArrayList<>();
        for (Set<Integer> ring : new GabowStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
            for (int step : ring) {
                if (Arrays.stream(order.lastInputFirst(step)).anyMatch(ring::contains)) {
                    circular.add(order.steps.get(step));
                }
            }
        }
        return circular;
    }

    @Override
    public void vertexTraversed(VertexTraversalEvent<Integer> event) {
        path.add(event.getVertex());
        onPath.set(event.getVertex());
        inputs(event.getVertex()).stream()
                .filter(input -> onPath.get(positionOf(input)))
                .forEach(this::reportCycle);
    }

    @Override
    public void vertexFinished(VertexTraversalEvent<Integer> event) {
        onPath.clear(path.remove(path.size() - 1));
        sorted.add(steps.get(event.getVertex()));
    }

    /** The search follows the last edge first. */
    private int[] lastInputFirst(int position) {
        int[] inputs =
                inputs(position).stream().mapToInt(this::positionOf).distinct().toArray();
        return IntStream.range(0, inputs.length)
                .map(i -> inputs[inputs.length - 1 - i])
                .toArray();
    }

    private int positionOf(Symbol defined) {
        return Objects.requireNonNull(
                positions.get(Objects.requireNonNull(defined.assignment).symbol()));
    }

    /** The defined names that a definition uses, with a segment or a conic standing for its points. */
    private Set<Symbol> inputs(int position) {
        Statement.Assignment step = steps.get(position);
        Set<Symbol> inputs = new LinkedHashSet<>();
        for (Operand argument : step.arguments()) {
            for (Operand.Use use : argument.reads()) {
                Symbol symbol = use.symbol();
                if ((symbol.kinds & Kinds.MADE_OF_POINTS) != 0 && symbol.declaration != null) {
                    symbol.declaration.arguments().stream()
                            .limit(pointsThatGive(symbol.kinds))
                            .map(Operand::bare)
                            .filter(Objects::nonNull)
                            .forEach(inputs::add);
                } else if (symbol.assignment != null
                        && !(step.function().isBlock() && symbol.assignment.start() == step.start())) {
                    inputs.add(symbol);
                }
            }
        }
        inputs.removeIf(input -> input.assignment == null || !positions.containsKey(input.assignment.symbol()));
        return inputs;
    }

    /** The ends of a conic's arc may be found from the conic. */
    private static int pointsThatGive(int kinds) {
        return switch (Kinds.only(kinds)) {
            case ELLIPSE, HYPERBOLA -> 3;
            case PARABOLA -> 2;
            default -> Integer.MAX_VALUE;
        };
    }

    private void reportCycle(Symbol closing) {
        int from = path.lastIndexOf(positionOf(closing));
        StringJoiner cycle = new StringJoiner(" -> ").add(closing.name);
        int shown = Math.min(path.size(), from + LONGEST_SHOWN);
        for (int i = from + 1; i < shown; i++) {
            int next = path.get(i);
            cycle.add(inputs(path.get(i - 1)).stream()
                    .filter(input -> positionOf(input) == next)
                    .findFirst()
                    .orElseThrow()
                    .name);
        }
        if (shown < path.size()) {
            cycle.add("(" + (path.size() - shown) + " more)");
        }
        boolean measured = path.subList(from, path.size()).stream()
                .anyMatch(step -> steps.get(step).arguments().stream().anyMatch(Operand::isMeasured));
        faults.add(
                steps.get(path.get(from)).start(),
                closing.name + " depends on itself, in the cycle " + cycle.add(closing.name)
                        + (measured
                                ? "; a measure is known only after its objects, so declare an unknown and state an"
                                        + " equation, as in 'unknown t' and 'distance(a, b) = t'"
                                : ""));
    }
}
