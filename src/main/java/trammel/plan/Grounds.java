package trammel.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.model.Constraint;
import trammel.model.Shape;

/**
 * What a conclusion rests on: constraints, assumptions, and objects that were placed before. Immutable. Joining two
 * takes constant time and shares both, so the planner can keep grounds for everything; they are listed only on demand.
 */
public final class Grounds {
    public static final Grounds NONE = new Grounds(null, null);

    /** Each is a constraint, an assumption, a shape or further grounds. */
    private final @Nullable Object first;

    private final @Nullable Object second;

    private Grounds(@Nullable Object first, @Nullable Object second) {
        this.first = first;
        this.second = second;
    }

    public static Grounds of(Constraint constraint) {
        return new Grounds(constraint, null);
    }

    public static Grounds of(Assumption assumption) {
        return new Grounds(assumption, null);
    }

    public static Grounds of(Shape placed) {
        return new Grounds(placed, null);
    }

    public Grounds and(Grounds other) {
        return other == NONE || other == this ? this : this == NONE ? other : new Grounds(this, other);
    }

    /** The constraints, implied ones too, in the order of their lines. */
    public List<Constraint> constraints() {
        List<Constraint> constraints = list(Constraint.class);
        constraints.sort(Comparator.comparingInt(each -> each.place().line()));
        return constraints;
    }

    public List<Assumption> assumptions() {
        return list(Assumption.class);
    }

    public List<Shape> objects() {
        return list(Shape.class);
    }

    /** The constraints that no earlier call with the same set has given. All such calls together take linear time. */
    public List<Constraint> constraintsBeyond(Set<Object> seen) {
        return list(Constraint.class, seen);
    }

    private <T> List<T> list(Class<T> kind) {
        return list(kind, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private <T> List<T> list(Class<T> kind, Set<Object> seen) {
        List<T> found = new ArrayList<>();
        Deque<Grounds> unread = new ArrayDeque<>(List.of(this));
        while (!unread.isEmpty()) {
            Grounds next = unread.remove();
            for (Object part : Arrays.asList(next.first, next.second)) {
                if (part instanceof Grounds further && seen.add(part)) {
                    unread.add(further);
                } else if (kind.isInstance(part) && seen.add(part)) {
                    found.add(kind.cast(part));
                }
            }
        }
        return found;
    }
}
