package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.List;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.plan.Grounds;

/** Sorts the points and centres of a problem into those that are stated to be one. */
final class Coincidences {
    private final ByShape<Integer> indices;
    private final List<Shape> members = new ArrayList<>();
    private final Partition same = new Partition();

    private Coincidences(Problem problem) {
        indices = new ByShape<>(problem.layout());
    }

    /** Merges all that is stated to be one. */
    static Coincidences of(Problem problem, List<Stated> stated) {
        Coincidences all = new Coincidences(problem);
        all.index(Shape.ORIGIN);
        for (Shape shape : problem.shapes()) {
            if (shape.sort().hasPosition()) {
                all.index(shape);
            }
        }
        for (Shape shape : problem.shapes()) {
            if (shape.sort() == Sort.CIRCLE && !shape.parts().isEmpty()) {
                all.same.join(all.index(shape), all.index(shape.parts().get(0)), Grounds.NONE);
            }
        }
        for (Stated each : stated) {
            if (each.primitive() instanceof Primitive.Same pair) {
                all.same.join(all.index(pair.a()), all.index(pair.b()), each.grounds());
            } else if (each.primitive() instanceof Primitive.Along along) {
                // A constraint can bring a nameless point of its own, which it then pins.
                all.index(along.to());
            }
        }
        return all;
    }

    private int index(Shape shape) {
        Integer index = indices.get(shape);
        if (index == null) {
            indices.put(shape, members.size());
            members.add(shape);
        }
        return index == null ? members.size() - 1 : index;
    }

    /** Why a shape is in one place with the first of its group. */
    Grounds groundsOf(Shape shape) {
        return same.groundsOf(index(shape));
    }

    /** The groups, each in the order declared. The first holds the origin. */
    List<List<Shape>> groups() {
        List<List<Shape>> groups = new ArrayList<>();
        int[] groupOf = new int[members.size()];
        for (int i = 0; i < members.size(); i++) {
            if (same.find(i) == i) {
                groupOf[i] = groups.size();
                groups.add(new ArrayList<>(2));
            }
            groups.get(groupOf[same.find(i)]).add(members.get(i));
        }
        return groups;
    }
}
