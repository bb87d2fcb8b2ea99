package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trammel.model.Constraint;
import trammel.model.Problem;

/** Orders constraints by how near they lie to a few, through the objects that they share. */
final class Neighbours {
    private Neighbours() {}

    /** All stated constraints: the seeds, then the others breadth first, then those that no path reaches. */
    static List<Constraint> outwardFrom(List<Constraint> seeds, Problem problem) {
        Map<String, List<Constraint>> about = new HashMap<>();
        for (Constraint constraint : problem.allConstraints()) {
            for (String name : Constraints.names(constraint)) {
                if (problem.dimensions().indexOf(name) < 0) {
                    about.computeIfAbsent(name, key -> new ArrayList<>(4)).add(constraint);
                }
            }
        }
        List<Constraint> reached = new ArrayList<>(seeds);
        Set<Constraint> seen = Constraints.setOf(seeds);
        for (int next = 0; next < reached.size(); next++) {
            for (String name : Constraints.names(reached.get(next))) {
                about.getOrDefault(name, List.of()).stream().filter(seen::add).forEach(reached::add);
                about.remove(name);
            }
        }
        problem.constraints().stream().filter(seen::add).forEach(reached::add);
        return reached.stream()
                .filter(Constraints.setOf(problem.constraints())::contains)
                .toList();
    }
}
