package trammel.explore;

import java.util.List;
import trammel.model.Constraint;
import trammel.model.Sort;

/**
 * What places an object.
 *
 * @param words its step, such as "where the circle around a meets the circle around b"
 * @param helpers the steps that lead to it and are no objects of the figure, in the plan's order
 * @param constraints those that tie it to the objects placed before it
 * @param lines the source lines of its declaration, of those constraints and of their dimensions, in rising order
 */
public record Explanation(
        String name, String words, List<Helper> helpers, List<Constraint> constraints, List<Integer> lines) {

    /** A helper, with the numbers of its sort; none if the branch ends before it. */
    public record Helper(String name, Sort sort, String words, List<Double> numbers) {
        public double[] array() {
            return numbers.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    /** The lines and circles among the helpers, as far as they have values. */
    public List<Helper> loci() {
        return helpers.stream()
                .filter(helper -> helper.sort == Sort.LINE || helper.sort == Sort.CIRCLE)
                .filter(helper -> !helper.numbers.isEmpty())
                .toList();
    }
}
