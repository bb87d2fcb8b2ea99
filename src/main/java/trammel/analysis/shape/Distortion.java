package trammel.analysis.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.narrate.Wording;
import trammel.solve.Solution;

/**
 * How a figure has lost the shape that was drawn.
 *
 * @param reversed the segments, arcs and circles that have passed through a collapse, in the order declared
 * @param crossing the pairs of curves that cross, and did not
 */
public record Distortion(List<Reversal> reversed, List<List<Shape>> crossing) {
    public static final Distortion NONE = new Distortion(List.of(), List.of());

    private static final int MOST_TOLD = 6;

    /** An object that collapsed, and where, such as "r = 10"; empty if no one value tells. */
    public record Reversal(Shape shape, String where) {}

    /** Of a solution's figure; none if it has no figure. */
    public static Distortion of(Solution solution) {
        Figure figure = solution.figure();
        return figure == null ? NONE : new Original(solution.problem()).compare(figure, solution.frozen());
    }

    public boolean isNone() {
        return reversed.isEmpty() && crossing.isEmpty();
    }

    public List<String> reversedNames() {
        return reversed.stream().map(each -> each.shape.name()).toList();
    }

    public List<List<String>> crossingNames() {
        return crossing.stream()
                .map(pair -> pair.stream().map(Shape::name).toList())
                .toList();
    }

    /** The names of all that is at fault. */
    public List<String> names() {
        return Stream.concat(reversedNames().stream(), crossingNames().stream().flatMap(List::stream))
                .distinct()
                .toList();
    }

    /** A sentence for each value at which something collapsed, and one for the crossings. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        reversed.stream()
                .collect(Collectors.groupingBy(
                        Reversal::where, LinkedHashMap::new, Collectors.mapping(Reversal::shape, Collectors.toList())))
                .forEach((where, shapes) -> {
                    boolean one = shapes.size() == 1;
                    notes.add(Wording.listed(shapes, MOST_TOLD) + (one ? " is" : " are") + " reversed"
                            + (where.isEmpty() ? "" : (one ? ": it" : ": they") + " collapsed at " + where));
                });
        if (notes.size() > MOST_TOLD) {
            notes.subList(MOST_TOLD, notes.size()).clear();
            notes.add(Wording.count(reversed.size(), "object") + " are reversed in all");
        }
        if (!crossing.isEmpty()) {
            notes.add("the outline crosses itself: "
                    + Wording.listed(
                            crossing.stream()
                                    .map(pair -> pair.get(0) + " with "
                                            + (pair.get(0).equals(pair.get(1)) ? "itself" : pair.get(1)))
                                    .toList(),
                            MOST_TOLD));
        }
        return notes;
    }
}
