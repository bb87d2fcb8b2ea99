package trammel.analysis.diagnose;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.solve.Solution;
import trammel.tree.Branch;
import trammel.tree.Machine;

/** Figures next to a solved one, made by changing its free values a little and running its branch again. */
final class Nudges {
    private final Machine machine;
    private final Branch branch;
    private final Figure figure;
    private final double size;
    private final int[] slots;
    private final List<String> names;

    Nudges(Solution solution, Branch branch, Figure figure) {
        this.machine = solution.machine();
        this.branch = branch;
        // A sketch that holds is given as drawn, which may be further from the plan's own figure than a nudge is.
        this.figure = Objects.requireNonNullElse(machine.solve(branch), figure);
        this.size = figure.size();
        this.names = solution.plan().freeValues().stream()
                .map(Definition::name)
                .filter(name -> solution.program().inputOf(name) >= 0)
                .toList();
        this.slots = names.stream().mapToInt(solution.program()::inputOf).toArray();
    }

    Nudges(Solution solved) {
        this(solved, solved.branch(), Objects.requireNonNull(solved.figure()));
    }

    /** The figure before any nudge. */
    Figure start() {
        return figure;
    }

    int count() {
        return slots.length;
    }

    /** The figure moved by about this share of its size along one free value; null if that value cannot change. */
    @Nullable
    Figure along(int index, double share) {
        double before = machine.value(slots[index]);
        Figure moved = push(slots[index], share, figure);
        machine.setInput(slots[index], before);
        return moved;
    }

    /** How many of some free values, by name, can change without moving any object or any unknown of the user's. */
    int idleAmong(Predicate<String> some) {
        return (int) IntStream.range(0, slots.length)
                .filter(i -> some.test(names.get(i)))
                .mapToObj(i -> along(i, AnalysisTolerance.CLEAR_MOVE))
                .filter(moved -> moved != null
                        && moved.distanceTo(figure) <= Tolerance.HOLDS * size
                        && figure.layout().values().stream()
                                .noneMatch(name ->
                                        Math.abs(moved.value(name) - figure.value(name)) > Tolerance.HOLDS * size))
                .count();
    }

    /** The figure moved along its free values by unrelated amounts, which takes it out of any special position. */
    Figure generic(int mostValues) {
        return pushAll(figure, mostValues, AnalysisTolerance.CLEAR_MOVE);
    }

    /** The same, and then much further where the figure can go there. */
    Figure far(int mostValues) {
        return pushAll(generic(mostValues), mostValues, Tolerance.LONG_MOVE);
    }

    private Figure pushAll(Figure from, int mostValues, double share) {
        Figure moved = from;
        for (int i = Math.max(0, slots.length - mostValues); i < slots.length; i++) {
            Figure next = push(slots[i], share * (1 + i * 0.618 % 1), moved);
            moved = next != null ? next : moved;
        }
        return moved;
    }

    /** A machine whose free values have been moved so. */
    Machine inGeneral(int mostValues) {
        generic(mostValues);
        return machine;
    }

    /** The plan does not say whether a free value is a length or a heading, so the smaller step is tried first. */
    private @Nullable Figure push(int slot, double share, Figure from) {
        double before = machine.value(slot);
        double length = share * size;
        double degrees = Math.toDegrees(share);
        Figure moved = null;
        double reached = before;
        for (double step : new double[] {Math.min(length, degrees), Math.max(length, degrees)}) {
            for (int sign = 1; sign >= -1 && (moved == null || isShort(moved, from, length)); sign -= 2) {
                machine.setInput(slot, before + sign * step);
                Figure found = machine.solve(branch);
                if (found != null) {
                    moved = found;
                    reached = before + sign * step;
                    break;
                }
            }
        }
        machine.setInput(slot, reached);
        return moved;
    }

    private static boolean isShort(Figure moved, Figure from, double length) {
        double farthest = moved.distanceTo(from);
        for (int i = from.layout().numbersOffset(); i < from.layout().width(); i++) {
            farthest = Math.max(farthest, Math.abs(moved.number(i) - from.number(i)));
        }
        return farthest < 0.01 * length;
    }
}
