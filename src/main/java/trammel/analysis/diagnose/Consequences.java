package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Dimensions;
import trammel.model.Predicate;
import trammel.model.Shape;
import trammel.model.Sort;

/** The constraints that provably follow from others on every figure, with no search. */
final class Consequences {

    private Consequences() {}

    /** The constraints that say again just what an earlier one says. */
    static List<Constraint> repeats(List<Constraint> constraints, Dimensions dimensions) {
        Set<List<Object>> said = new HashSet<>();
        List<Constraint> repeats = new ArrayList<>();
        for (Constraint constraint : constraints) {
            String name = constraint.predicate().name();
            List<Shape> shapes = constraint.shapes();
            List<Object> key = new ArrayList<>(List.of(name, shapes));
            for (Expr number : constraint.numbers()) {
                key.add(number.substitute(
                        each -> dimensions.indexOf(each) < 0 ? null : Expr.of(dimensions.value(each))));
            }
            if (!said.add(key)) {
                repeats.add(constraint);
            } else if (name.equals("distance") || name.equals("equal")) {
                List<Object> swapped = new ArrayList<>(key);
                swapped.set(1, List.of(shapes.get(1), shapes.get(0)));
                said.add(swapped);
            }
        }
        return repeats;
    }

    /** Those that are combinations of linear equations with constant coefficients. */
    static List<Constraint> linear(List<Jacobian.Row> rows, List<Constraint> stated, int width) {
        return among(rows, Constraints.setOf(List.of()), stated, width);
    }

    /** The same, counting on the lines that are stated to be horizontal or vertical to stay so. */
    static List<Constraint> onLevelLines(List<Jacobian.Row> rows, List<Constraint> stated, int width) {
        Map<Shape, Constraint> levellers = new HashMap<>();
        for (Constraint constraint : stated) {
            if (constraint.predicate().has(Predicate.Trait.LINEAR_ON_LEVEL_LINES)
                    && constraint.shapes().size() == 1) {
                levellers.putIfAbsent(constraint.shape(0), constraint);
            }
        }
        Set<Constraint> admitted = Constraints.setOf(List.of());
        List<Constraint> premises = new ArrayList<>();
        for (Constraint constraint : stated) {
            List<Shape> lines = constraint.shapes().stream()
                    .filter(each -> each.sort() == Sort.LINE && !each.isFrame())
                    .toList();
            if (!lines.isEmpty()
                    && levellers.keySet().containsAll(lines)
                    && constraint.predicate().has(Predicate.Trait.LINEAR_ON_LEVEL_LINES)) {
                admitted.add(constraint);
                if (constraint.shapes().size() > 1) {
                    lines.forEach(line -> premises.add(levellers.get(line)));
                }
            }
        }
        return premises.isEmpty() ? List.of() : among(rows, admitted, Constraints.without(stated, premises), width);
    }

    private static List<Constraint> among(
            List<Jacobian.Row> rows, Set<Constraint> admitted, List<Constraint> deletable, int width) {
        List<Jacobian.Row> straight = new ArrayList<>();
        List<Constraint> curved = new ArrayList<>();
        for (Jacobian.Row row : rows) {
            if (row.linear || admitted.contains(row.owner)) {
                straight.add(row);
            } else {
                curved.add(row.owner);
            }
        }
        Dependencies dependencies = new Dependencies(straight, width);
        return dependencies.count() == 0
                ? List.of()
                : new Surplus(dependencies).among(Constraints.reversed(Constraints.without(deletable, curved)));
    }
}
