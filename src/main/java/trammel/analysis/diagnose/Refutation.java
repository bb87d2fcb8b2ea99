package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Dimensions;
import trammel.model.Figure;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.model.Sort;
import trammel.narrate.Obstacles;
import trammel.planner.Planner;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Reducer;
import trammel.planner.reduce.Reduction;
import trammel.planner.reduce.SketchFiller;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/** Proves that a problem which can move has no figure, where no search of its tree could: its free values are too many to try. */
final class Refutation {
    /** Each bar takes a search for a shortest path, so larger problems are not tried. */
    private static final int MOST_CONSTRAINTS = 400;

    private Refutation() {}

    /** Whether a length is negative, its angles cannot close, or its bars cannot reach. */
    static boolean exists(Problem problem) {
        if (Obstacles.negativeLength(problem, dimensionsOnly(problem)) != null) {
            return true;
        }
        if (problem.constraints().size() > MOST_CONSTRAINTS
                || !problem.definitions().isEmpty()) {
            return false;
        }
        Dimensions dimensions = problem.dimensions();
        Problem numeric = problem.withConstraints(problem.constraints().stream()
                .map(each -> new Constraint(
                        each.predicate(),
                        each.shapes(),
                        each.numbers().stream()
                                .map(number -> number.substitute(
                                        name -> dimensions.indexOf(name) < 0 ? null : Expr.of(dimensions.value(name))))
                                .toList(),
                        each.place()))
                .toList());
        Guide guide = Reducer.reduce(numeric, SketchFiller.fill(problem, problem.sketch()), Reducer.Mode.CAUTIOUS);
        return guide.reduction().anglesDisagree() || isTooShort(guide, problem);
    }

    private static Figure dimensionsOnly(Problem problem) {
        double[] numbers = new double[problem.layout().width()];
        Arrays.fill(numbers, Double.NaN);
        System.arraycopy(
                problem.dimensions().values(),
                0,
                numbers,
                problem.layout().numbersOffset(),
                problem.dimensions().size());
        return new Figure(problem.layout(), numbers);
    }

    /** No bar of a ring can be longer than all the others together. */
    private static boolean isTooShort(Guide guide, Problem problem) {
        Map<Variable, Double> known = new Planner(guide, problem.sketch(), List.of()).settledNumbers();
        Graph<Node, DefaultWeightedEdge> bars = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        List<Node> placed = new ArrayList<>();
        for (Node node : guide.reduction().nodes()) {
            bars.addVertex(node);
            if (known.keySet().containsAll(node.coordinates())) {
                for (Node other : placed) {
                    Graphs.addEdge(
                            bars,
                            node,
                            other,
                            IntStream.range(0, node.coordinates().size())
                                    .mapToDouble(i -> gap(
                                            known,
                                            node.coordinates().get(i),
                                            other.coordinates().get(i)))
                                    .reduce(0, Math::hypot));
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
        for (Constraint constraint : problem.constraints()) {
            for (Primitive primitive : constraint.primitives()) {
                if (primitive instanceof Primitive.Mirror mirror
                        && mirror.about().sort() == Sort.LINE) {
                    reflect(bars, mirror, guide.reduction());
                }
            }
        }
        return bars.edgeSet().stream().anyMatch(bar -> {
            double shorter = bars.getEdgeWeight(bar) * (1 - Tolerance.NEAR_MISS);
            return new DijkstraShortestPath<>(bars, shorter)
                            .getPathWeight(bars.getEdgeSource(bar), bars.getEdgeTarget(bar))
                    < shorter;
        });
    }

    /** A point on a mirror is as far from an image as from its original. */
    private static void reflect(Graph<Node, DefaultWeightedEdge> bars, Primitive.Mirror mirror, Reduction reduction) {
        Node a = reduction.node(mirror.a()), b = reduction.node(mirror.b());
        for (Node on : reduction.carrier(mirror.about()).nodes()) {
            DefaultWeightedEdge toA = bars.getEdge(on, a), toB = bars.getEdge(on, b);
            if (toA != null) {
                Graphs.addEdge(bars, on, b, bars.getEdgeWeight(toA));
            }
            if (toB != null) {
                Graphs.addEdge(bars, on, a, bars.getEdgeWeight(toB));
            }
        }
    }

    private static double gap(Map<Variable, Double> known, Variable a, Variable b) {
        return known.getOrDefault(a, 0.0) - known.getOrDefault(b, 0.0);
    }
}
