package trammel.analysis.diagnose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trammel.model.Constraint;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.plan.DependenceGraph;

/** Orders constraints by how near they lie to a few, through the objects that they share. */
final class Neighbours {
    private Neighbours() {}

    /** All stated constraints: the seeds, then the others breadth first, then those that no path reaches. */
    static List<Constraint> outwardFrom(List<Constraint> seeds, Problem problem) {
        List<Constraint> all = problem.allConstraints();
        IdentityHashMap<Constraint, Integer> positions = new IdentityHashMap<>();
        Map<String, List<Integer>> about = new HashMap<>();
        for (Constraint constraint : all) {
            for (String name : Constraints.names(constraint)) {
                if (problem.dimensions().indexOf(name) < 0) {
                    about.computeIfAbsent(name, key -> new ArrayList<>(4)).add(positions.size());
                }
            }
            positions.put(constraint, positions.size());
        }
        // One more vertex leads to all the seeds at once. A name is followed only from the first constraint that has
        // it.
        DependenceGraph graph = new DependenceGraph(all.size() + 1, at -> (at == all.size()
                        ? seeds.stream()
                                .map(seed ->
                                        Objects.requireNonNullElseGet(positions.get(seed), () -> all.indexOf(seed)))
                        : Constraints.names(all.get(at)).stream().flatMap(name -> Stream.ofNullable(about.remove(name))
                                .flatMap(List::stream)))
                .mapToInt(Integer::intValue)
                .filter(next -> next >= 0)
                .toArray());
        Set<Integer> reached = new LinkedHashSet<>();
        graph.reachedFrom(List.of(all.size())).forEachRemaining(reached::add);
        IntStream.range(0, all.size()).forEach(reached::add);
        int firstStated = all.size() - problem.constraints().size();
        return reached.stream()
                .filter(at -> at >= firstStated && at < all.size())
                .map(all::get)
                .toList();
    }

    /** Leaves out, again and again, each constraint that is the only one to name some point, which can move to suit it. */
    static List<Constraint> withoutLooseEnds(List<Constraint> constraints, Problem problem) {
        Map<Shape, Set<Constraint>> about = new HashMap<>();
        constraints.forEach(
                each -> points(each).forEach(point -> about.computeIfAbsent(point, key -> Constraints.setOf(List.of()))
                        .add(each)));
        // An arc or a curve holds its own points.
        problem.shapes().stream()
                .filter(shape -> shape.kind() == Shape.Kind.ARC || shape.sort() == Sort.CURVE)
                .forEach(arc -> arc.parts().forEach(about::remove));
        List<Constraint> loose = new ArrayList<>();
        for (Deque<Set<Constraint>> next = new ArrayDeque<>(about.values()); !next.isEmpty(); ) {
            Set<Constraint> naming = next.remove();
            if (naming.size() == 1) {
                Constraint end = naming.iterator().next();
                loose.add(end);
                points(end)
                        .map(about::get)
                        .filter(others -> others != null && others.remove(end))
                        .forEach(next::add);
            }
        }
        return Constraints.without(constraints, loose);
    }

    private static Stream<Shape> points(Constraint constraint) {
        return constraint.shapes().stream()
                .flatMap(shape -> shape.parts().isEmpty() ? Stream.of(shape) : shape.parts().stream())
                .filter(shape -> !shape.isFrame());
    }
}
