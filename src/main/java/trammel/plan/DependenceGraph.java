package trammel.plan;

import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/** Which steps of a plan read which. A vertex is a step's position, and an edge runs from a step to its reader. */
public final class DependenceGraph {
    private final Graph<Integer, DefaultEdge> graph = new SimpleDirectedGraph<>(DefaultEdge.class);

    public DependenceGraph(Plan plan) {
        for (int step = 0; step < plan.steps().size(); step++) {
            graph.addVertex(step);
            for (int input : plan.inputsOf(step)) {
                graph.addEdge(input, step);
            }
        }
    }

    public Graph<Integer, DefaultEdge> graph() {
        return graph;
    }
}
