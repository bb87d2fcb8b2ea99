package trammel.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;

/**
 * A test that a walk applies as soon as it can, to leave out all the branches below a node.
 *
 * @param causes the stages that the test reads, in rising order; it runs after the last of them
 * @param slots the numbers that it reads, if it reads any
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record Gate(int[] causes, int[] slots, Predicate<Machine> passes) {
    /** A gate whose test reads these slots. */
    public static Gate reading(Program program, int[] slots, Predicate<Machine> passes) {
        int[] causes = Arrays.stream(slots)
                .flatMap(slot -> Arrays.stream(program.dependence().ofSlot(slot)))
                .distinct()
                .sorted()
                .toArray();
        return new Gate(causes, slots, passes);
    }

    /** Gates that pass only the branches whose points and circles come near those of a figure. */
    public static List<Gate> near(Program program, Figure figure) {
        List<Gate> gates = new ArrayList<>();
        double slack = Tolerance.SLIDES * figure.size();
        for (Shape shape : figure.layout().shapes()) {
            for (int i = 0; shape.sort() != Sort.LINE && i < shape.width(); i++) {
                int index = figure.layout().offset(shape) + i;
                int slot = program.figureSlot(index);
                gates.add(reading(
                        program,
                        new int[] {slot},
                        machine -> Math.abs(machine.value(slot) - figure.number(index)) <= slack));
            }
        }
        return gates;
    }

    /** The stage after which it runs. */
    public int stage() {
        return causes.length == 0 ? 0 : causes[causes.length - 1];
    }
}
