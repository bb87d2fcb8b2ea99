package trammel.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.algebra.expr.Expr;
import trammel.model.Definition;
import trammel.model.Sort;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;

/** The slot of each number that has a name in a plan. It goes by the plan's own index, which spares a name for each field. */
final class Slots {
    private final Plan plan;

    /** By step; null for a block, and for a step that has not been lowered. */
    private final Sort[] sorts;

    /** By step, where its slots start. */
    private final int[] starts;

    private int[] slots = new int[64];
    private int count;

    /** The dimensions, the numbers of blocks, and the helpers that only guards need. */
    private final Map<String, Integer> others = new HashMap<>();

    Slots(Plan plan) {
        this.plan = plan;
        this.sorts = new Sort[plan.steps().size()];
        this.starts = new int[sorts.length];
    }

    void put(String dimension, int slot) {
        others.put(dimension, slot);
    }

    /** Takes the slots of a step's numbers. The position is -1 for a step that is not in the plan. */
    void put(Definition step, int position, int... own) {
        if (position < 0 || step.names().size() > 1) {
            List<String> names = Multifunctions.outputs(step);
            for (int i = 0; i < own.length; i++) {
                others.put(names.get(i), own[i]);
            }
            return;
        }
        slots = count + own.length <= slots.length ? slots : Arrays.copyOf(slots, 2 * slots.length);
        System.arraycopy(own, 0, slots, count, own.length);
        sorts[position] = Multifunctions.of(step).sort();
        starts[position] = count;
        count += own.length;
    }

    /** -1 if there is none. */
    int of(Expr.Name name) {
        int step = plan.indexOf(name.owner());
        if (step < 0 || sorts[step] == null) {
            return others.getOrDefault(name.name(), -1);
        }
        int field = sorts[step].fieldOf(name.suffix());
        return field < 0 ? -1 : slots[starts[step] + field];
    }
}
