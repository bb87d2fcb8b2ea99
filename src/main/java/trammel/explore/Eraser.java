package trammel.explore;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import trammel.format.gcs.Source;
import trammel.format.gcs.SourceEdits;
import trammel.model.Constraint;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;

/** Deletes objects and constraints from the text, with the curves and constraints that cannot stand without them. */
public final class Eraser {
    private Eraser() {}

    /** One edit. It is refused if a written step still needs one of the objects. */
    public static void erase(Explorer explorer, Collection<String> names, Collection<Integer> lines) {
        Problem problem = explorer.problem();
        Set<String> gone = new HashSet<>(names);
        TreeSet<Integer> doomed = new TreeSet<>(lines);
        for (String name : names) {
            if (Pencil.shape(problem, name).isFrame()) {
                throw new Refusal(name + " always exists");
            }
        }
        for (Shape shape : problem.shapes()) {
            if (gone.contains(shape.name())
                    || shape.parts().stream().map(Shape::name).anyMatch(names::contains)) {
                gone.add(shape.name());
                doomed.add(shape.place().line());
            }
        }
        for (Constraint constraint : problem.constraints()) {
            Set<String> used = new HashSet<>();
            constraint.shapes().forEach(shape -> used.add(shape.name()));
            constraint.numbers().forEach(number -> number.forEachName(field -> used.add(Sort.owner(field))));
            if (used.stream().anyMatch(gone::contains)) {
                doomed.add(constraint.place().line());
            }
        }
        Source source = explorer.source();
        try {
            for (int line : doomed.descendingSet()) {
                source = SourceEdits.delete(source, line);
            }
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
        explorer.replaceText(source.text());
    }
}
