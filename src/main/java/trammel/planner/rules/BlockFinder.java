package trammel.planner.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;
import trammel.algebra.linear.RowEchelon;
import trammel.geometry.Tolerance;
import trammel.planner.reduce.Variable;

/**
 * Splits equations into their smallest square blocks, by a matching and strong components (Dulmage and Mendelsohn),
 * after leaving out the rows that depend on others in the guide.
 */
final class BlockFinder {

    /** As many independent equations as variables, with no other variable in them. */
    record Block(List<Variable> variables, List<Row> rows) {}

    private final List<Variable> variables = new ArrayList<>();
    private final Map<Variable, Integer> columns = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    private BlockFinder() {}

    /** The blocks that can be solved now, smallest first. Among dependent rows, the earlier are kept. */
    static List<Block> ready(List<Row> candidates, boolean independent) {
        BlockFinder finder = new BlockFinder();
        candidates.forEach(finder::columnsOf);
        if (independent) {
            finder.rows.addAll(candidates);
        } else {
            finder.keepIndependent(candidates);
        }
        finder.dropLooseEnds();
        return finder.rows.isEmpty() ? List.of() : finder.sources(finder.match());
    }

    private int[] columnsOf(Row row) {
        int[] indices = new int[row.variables().length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = columns.computeIfAbsent(row.variables()[i], variable -> {
                variables.add(variable);
                return variables.size() - 1;
            });
        }
        return indices;
    }

    private void keepIndependent(List<Row> candidates) {

        RowEchelon echelon = RowEchelon.bounded(variables.size());
        List<Row> weak = new ArrayList<>();
        for (Row row : candidates) {
            (echelon.add(columnsOf(row), row.slopes(), Tolerance.SOLID_ROW) ? rows : weak).add(row);
        }
        for (Row row : weak) {
            if (echelon.add(columnsOf(row), row.slopes(), Tolerance.DEPENDENT)) {
                rows.add(row);
            }
        }
    }

    /** In a block of several rows, each variable is in two of them. Mostly no row is left, and no graph need be built. */
    private void dropLooseEnds() {
        List<int[]> used = rows.stream().map(this::columnsOf).toList();
        int[] uses = new int[variables.size()];
        // Where one row is left to a variable, the sum of the positions of its rows is that row's.
        int[] sums = new int[uses.length];
        for (int row = 0; row < used.size(); row++) {
            for (int column : used.get(row)) {
                uses[column]++;
                sums[column] += row;
            }
        }
        Deque<Integer> next = new ArrayDeque<>();
        IntStream.range(0, uses.length).filter(column -> uses[column] == 1).forEach(next::add);
        BitSet dropped = new BitSet();
        while (!next.isEmpty()) {
            int end = next.remove(), row = sums[end];
            if (uses[end] == 1 && used.get(row).length > 1) {
                dropped.set(row);
                for (int column : used.get(row)) {
                    sums[column] -= row;
                    if (--uses[column] == 1) {
                        next.add(column);
                    }
                }
            }
        }
        List<Row> kept = IntStream.range(0, rows.size())
                .filter(row -> !dropped.get(row))
                .mapToObj(rows::get)
                .toList();
        rows.clear();
        rows.addAll(kept);
    }

    /** For each variable, the row that is to be solved for it, or -1. */
    private int[] match() {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        Set<Integer> variableSide = new LinkedHashSet<>();
        Set<Integer> rowSide = new LinkedHashSet<>();
        for (int vertex = 0; vertex < variables.size() + rows.size(); vertex++) {
            graph.addVertex(vertex);
            (vertex < variables.size() ? variableSide : rowSide).add(vertex);
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column : columnsOf(rows.get(row))) {
                graph.addEdge(column, variables.size() + row);
            }
        }
        int[] rowOf = new int[variables.size()];
        Arrays.fill(rowOf, -1);
        for (DefaultEdge edge : new HopcroftKarpMaximumCardinalityBipartiteMatching<>(graph, variableSide, rowSide)
                .getMatching()
                .getEdges()) {
            rowOf[graph.getEdgeSource(edge)] = graph.getEdgeTarget(edge) - variables.size();
        }
        return rowOf;
    }

    private List<Block> sources(int[] rowOf) {
        Graph<Integer, DefaultEdge> needs = new SimpleDirectedGraph<>(DefaultEdge.class);
        IntStream.range(0, rowOf.length).forEach(needs::addVertex);
        for (int column = 0; column < rowOf.length; column++) {
            for (int other : rowOf[column] < 0 ? new int[0] : columnsOf(rows.get(rowOf[column]))) {
                if (other != column) {
                    needs.addEdge(column, other);
                }
            }
        }
        List<Block> blocks = new ArrayList<>();
        for (Set<Integer> component : new GabowStrongConnectivityInspector<>(needs).stronglyConnectedSets()) {
            boolean ready = true;
            for (int column : component) {
                ready &= rowOf[column] >= 0;
                for (DefaultEdge edge : needs.outgoingEdgesOf(column)) {
                    ready &= component.contains(needs.getEdgeTarget(edge));
                }
            }
            if (ready) {
                blocks.add(new Block(
                        component.stream().sorted().map(variables::get).toList(),
                        component.stream()
                                .map(column -> rowOf[column])
                                .sorted()
                                .map(rows::get)
                                .toList()));
            }
        }
        blocks.sort(Comparator.<Block>comparingInt(block -> block.rows().size())
                .thenComparingInt(block -> block.variables().get(0).id()));
        return blocks;
    }
}
