package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import trammel.model.Constraint;
import trammel.model.Shape;

/** Sets and lists of constraints. Sets go by identity, as hashing a constraint would walk its expressions. */
final class Constraints {
    static final Comparator<Constraint> BY_PLACE = Comparator.<Constraint>comparingInt(
                    each -> each.place().line())
            .thenComparingInt(each -> each.place().column());

    private Constraints() {}

    static Set<Constraint> setOf(Collection<Constraint> members) {
        Set<Constraint> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(members);
        return set;
    }

    static List<Constraint> without(List<Constraint> all, Collection<Constraint> left) {
        if (left.isEmpty()) {
            return all;
        }
        Set<Constraint> gone = setOf(left);
        return all.stream().filter(each -> !gone.contains(each)).toList();
    }

    static List<Constraint> joined(List<Constraint> first, List<Constraint> second) {
        List<Constraint> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    static List<Constraint> reversed(List<Constraint> constraints) {
        List<Constraint> reversed = new ArrayList<>(constraints);
        Collections.reverse(reversed);
        return reversed;
    }

    static List<Constraint> sorted(Collection<Constraint> constraints) {
        return constraints.stream().sorted(BY_PLACE).toList();
    }

    static List<Integer> lines(List<Constraint> constraints) {
        return constraints.stream().map(each -> each.place().line()).distinct().toList();
    }

    /** The objects and numbers that a constraint is about; a segment or arc brings its points. The frame is left out. */
    static Set<String> names(Constraint constraint) {
        Set<String> names = new LinkedHashSet<>();
        List<Shape> shapes = new ArrayList<>(constraint.shapes());
        constraint.measured().measurements().forEach(each -> shapes.addAll(each.shapes()));
        for (Shape shape : shapes) {
            shape.parts().forEach(part -> names.add(part.name()));
            names.add(shape.name());
        }
        constraint.asWritten().reads().forEach(number -> number.visitNames(name -> names.add(name.owner())));
        constraint.measured().measurements().forEach(each -> names.remove(each.name()));
        Shape.FRAME.forEach(shape -> names.remove(shape.name()));
        return names;
    }
}
