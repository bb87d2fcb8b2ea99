package trammel.tree;

import java.util.Arrays;
import java.util.function.Predicate;

/**
 * A test that a walk applies as soon as it can, to leave out all the branches below a node.
 *
 * @param causes the stages that the test reads, in rising order; it runs after the last of them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record Gate(int[] causes, Predicate<Machine> passes) {
    /** A gate whose test reads these slots. */
    public static Gate reading(Program program, int[] slots, Predicate<Machine> passes) {
        int[] causes = Arrays.stream(slots)
                .flatMap(slot -> Arrays.stream(program.dependence().ofSlot(slot)))
                .distinct()
                .sorted()
                .toArray();
        return new Gate(causes, passes);
    }

    /** The stage after which it runs. */
    public int stage() {
        return causes.length == 0 ? 0 : causes[causes.length - 1];
    }
}
