package trammel.plan;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jspecify.annotations.Nullable;

/**
 * Which of some numbered things read which, as a JGraphT graph with an edge from each reader to its input. It is a
 * read-only view that stores nothing, since a plan can have a million steps.
 */
public final class DependenceGraph extends AbstractGraph<Integer, DependenceGraph.Read> {
    /** An edge. */
    public record Read(int reader, int input) {}

    private final int size;
    private final IntFunction<int[]> inputs;

    /** The things are numbered from 0. The function gives the distinct inputs of each. */
    public DependenceGraph(int size, IntFunction<int[]> inputs) {
        this.size = size;
        this.inputs = inputs;
    }

    /** Each start in turn, followed by all that it depends on and that has not been given yet. */
    public Iterator<Integer> reachedFrom(List<Integer> starts) {
        return starts.isEmpty() ? Collections.emptyIterator() : new BreadthFirstIterator<>(this, starts);
    }

    /** These and all that they depend on. */
    public BitSet closure(int... starts) {
        BitSet reached = new BitSet();
        reachedFrom(Arrays.stream(starts).boxed().toList()).forEachRemaining(reached::set);
        return reached;
    }

    @Override
    public Set<Read> outgoingEdgesOf(Integer reader) {
        int[] read = inputs.apply(reader);
        return view(read.length, i -> new Read(reader, read[i]));
    }

    @Override
    public Set<Integer> vertexSet() {
        return view(size, i -> i);
    }

    @Override
    public Set<Read> edgeSet() {
        return edges(edge -> true);
    }

    @Override
    public Set<Read> incomingEdgesOf(Integer input) {
        return edges(edge -> edge.input() == input);
    }

    @Override
    public Set<Read> edgesOf(Integer vertex) {
        return edges(edge -> edge.input() == vertex || edge.reader() == vertex);
    }

    @Override
    public Set<Read> getAllEdges(Integer reader, Integer input) {
        return edges(edge -> edge.reader() == reader && edge.input() == input);
    }

    @Override
    public @Nullable Read getEdge(Integer reader, Integer input) {
        Read edge = new Read(reader, input);
        return containsEdge(edge) ? edge : null;
    }

    @Override
    public boolean containsEdge(Read edge) {
        return outgoingEdgesOf(edge.reader()).contains(edge);
    }

    @Override
    public boolean containsVertex(Integer vertex) {
        return vertex >= 0 && vertex < size;
    }

    @Override
    public int outDegreeOf(Integer reader) {
        return inputs.apply(reader).length;
    }

    @Override
    public int inDegreeOf(Integer input) {
        return incomingEdgesOf(input).size();
    }

    @Override
    public int degreeOf(Integer vertex) {
        return edgesOf(vertex).size();
    }

    @Override
    public Integer getEdgeSource(Read edge) {
        return edge.reader();
    }

    @Override
    public Integer getEdgeTarget(Read edge) {
        return edge.input();
    }

    @Override
    public double getEdgeWeight(Read edge) {
        return DEFAULT_EDGE_WEIGHT;
    }

    @Override
    public GraphType getType() {
        return DefaultGraphType.directedSimple().asUnmodifiable();
    }

    private Set<Read> edges(Predicate<Read> wanted) {
        return vertexSet().stream()
                .flatMap(reader -> outgoingEdgesOf(reader).stream())
                .filter(wanted)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static <T> Set<T> view(int size, IntFunction<T> member) {
        return new AbstractSet<>() {
            @Override
            public Iterator<T> iterator() {
                return new Iterator<>() {
                    private int next;

                    @Override
                    public boolean hasNext() {
                        return next < size;
                    }

                    @Override
                    public T next() {
                        return member.apply(next++);
                    }
                };
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    @Override
    public Supplier<Integer> getVertexSupplier() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Supplier<Read> getEdgeSupplier() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Read addEdge(Integer reader, Integer input) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addEdge(Integer reader, Integer input, Read edge) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Integer addVertex() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addVertex(Integer vertex) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Read removeEdge(Integer reader, Integer input) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeEdge(Read edge) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeVertex(Integer vertex) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setEdgeWeight(Read edge, double weight) {
        throw new UnsupportedOperationException();
    }
}
