package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import trammel.algebra.linear.RowEchelon;
import trammel.geometry.AnalysisTolerance;
import trammel.model.Constraint;

/**
 * Which whole constraints can go without lowering a rank. Rows can, just when their weights in the vanishing
 * combinations are independent, so any order of preference can be tried without eliminating again.
 */
final class Surplus {

    private final int combinations;
    /** For each row of a constraint that takes part in any, its weight in each combination. */
    private final IdentityHashMap<Constraint, List<Map<Integer, Double>>> weights = new IdentityHashMap<>();

    Surplus(Dependencies dependencies) {
        combinations = dependencies.count();
        Map<Integer, Map<Integer, Double>> byRow = new HashMap<>();
        for (int i = 0; i < combinations; i++) {
            for (Map.Entry<Integer, Double> entry : dependencies.weights(i).entrySet()) {
                byRow.computeIfAbsent(entry.getKey(), row -> new TreeMap<>()).put(i, entry.getValue());
            }
        }
        List<Jacobian.Row> rows = dependencies.rows();
        byRow.keySet().forEach(row -> weights.put(rows.get(row).owner, new ArrayList<>()));
        for (int row = 0; row < rows.size(); row++) {
            List<Map<Integer, Double>> own = weights.get(rows.get(row).owner);
            if (own != null) {
                own.add(byRow.getOrDefault(row, Map.of()));
            }
        }
    }

    boolean involves(Constraint constraint) {
        return weights.containsKey(constraint);
    }

    /** Takes each constraint in turn if it can go together with those taken before it. */
    List<Constraint> among(List<Constraint> preferred) {
        RowEchelon used = new RowEchelon(combinations);
        List<Constraint> taken = new ArrayList<>();
        for (Constraint constraint : preferred) {
            List<Map<Integer, Double>> rows = weights.get(constraint);
            int before = used.rank();
            if (rows != null && before < combinations && rows.stream().allMatch(row -> add(used, row))) {
                taken.add(constraint);
            } else {
                used.truncate(before);
            }
        }
        return taken;
    }

    private static boolean add(RowEchelon used, Map<Integer, Double> row) {
        return used.add(
                row.keySet().stream().mapToInt(Integer::intValue).toArray(),
                row.values().stream().mapToDouble(Double::doubleValue).toArray(),
                AnalysisTolerance.INDEPENDENT);
    }
}
