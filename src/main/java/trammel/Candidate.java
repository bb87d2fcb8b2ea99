package trammel;

import java.util.List;

/**
 * One place that the debugger offers for an object, given those before it.
 *
 * @param number counted from 1, for {@link Debugger#choose}; the sketch's choice comes first
 * @param numbers x y for a point, x y dx dy for a line, x y r for a circle, or the one number of a value
 * @param words what tells it from its rivals; empty if it has none
 * @param current whether the present branch takes it
 * @param deadEnd whether it is known to lead to no figure
 */
public record Candidate(int number, List<Double> numbers, String words, boolean current, boolean deadEnd) {
    public Candidate {
        numbers = List.copyOf(numbers);
    }
}
