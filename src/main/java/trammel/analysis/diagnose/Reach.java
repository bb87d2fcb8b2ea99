package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import trammel.geometry.Tolerance;
import trammel.model.Problem;
import trammel.planner.Planner;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Reducer;
import trammel.planner.reduce.SketchFiller;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** Proves that a loose linkage cannot close: no bar of a ring can be longer than all the others together. */
final class Reach {
    /** Each bar takes a search for a shortest path, so larger problems are not tried. */
    private static final int MOST_CONSTRAINTS = 400;

    private Reach() {}

    /** Whether two points are stated to be further apart than a chain of stated distances between them reaches. */
    static boolean isTooShort(Problem problem) {
        if (problem.constraints().size() > MOST_CONSTRAINTS) {
            return false;
        }
        Guide guide = Reducer.reduce(problem, SketchFiller.fill(problem, problem.sketch()), Reducer.Mode.CAUTIOUS);
        Map<Variable, Double> known = new Planner(guide, problem.sketch(), List.of()).settledNumbers();
        Graph<Node, DefaultWeightedEdge> bars = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        List<Node> placed = new ArrayList<>();
        for (Node node : guide.reduction().nodes()) {
            bars.addVertex(node);
            if (known.containsKey(node.x()) && known.containsKey(node.y())) {
                for (Node other : placed) {
                    Graphs.addEdge(bars, node, other, Math.hypot(gap(known, node.x(), other.x()), gap(known, node.y(), other.y())));
                }
                placed.add(node);
            }
        }
        for (Span span : guide.reduction().spans()) {
            double length = known.getOrDefault(span.length(), -1.0);
            if (length >= 0) {
                Graphs.addEdge(bars, span.a(), span.b(), length);
            }
        }
        return bars.edgeSet().stream().anyMatch(bar -> {
            double shorter = bars.getEdgeWeight(bar) * (1 - Tolerance.NEAR_MISS);
            return new DijkstraShortestPath<>(bars, shorter).getPathWeight(bars.getEdgeSource(bar), bars.getEdgeTarget(bar)) < shorter;
        });
    }

    private static double gap(Map<Variable, Double> known, Variable a, Variable b) {
        return known.getOrDefault(a, 0.0) - known.getOrDefault(b, 0.0);
    }
}
