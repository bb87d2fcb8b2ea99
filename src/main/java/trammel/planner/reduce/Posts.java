package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Primitive;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.plan.Grounds;

/**
 * In space, a bar that rises by its whole length stands upright, and likewise along the other axes. Its sphere only touches its plane, which
 * misleads ranks and iteration, so the bar is restated as two differences that are nil.
 */
final class Posts {
    private static final List<String> AXES = List.of("dx", "dy", "dz");

    private record Post(Constraint bar, Constraint rise) {}

    private final Reduction reduction;
    private final List<Post> posts = new ArrayList<>();

    /** Takes such bars out of what is stated. */
    Posts(Reduction reduction, List<Stated> stated) {
        this.reduction = reduction;
        Map<Set<Shape>, List<Constraint>> rises = new HashMap<>();
        if (reduction.problem.setting().spatial()
                && !reduction.problem.setting().isMeasured()) {
            reduction.problem.constraints().stream()
                    .filter(each -> AXES.contains(each.predicate().name()))
                    .forEach(each -> rises.computeIfAbsent(new HashSet<>(each.shapes()), ends -> new ArrayList<>())
                            .add(each));
        }
        if (!rises.isEmpty()) {
            stated.removeIf(each -> take(each, rises));
        }
    }

    /** The two amounts must be one expression, so that no edit can part them. */
    private boolean take(Stated stated, Map<Set<Shape>, List<Constraint>> rises) {
        if (stated.primitive() instanceof Primitive.Multiple multiple
                && multiple.size() instanceof Primitive.Apart pair
                && multiple.factor().is(1)
                && multiple.of() instanceof Primitive.Given given
                && Stated.value(reduction.problem, given.value()) > 0) {
            for (Constraint rise : rises.getOrDefault(new HashSet<>(List.of(pair.a(), pair.b())), List.of())) {
                Expr amount = rise.number();
                if (amount.equals(given.value()) || amount.equals(given.value().negate())) {
                    return posts.add(new Post(stated.constraint(), rise));
                }
            }
        }
        return false;
    }

    void state() {
        for (Post post : posts) {
            Vec span = post.rise.at(1).minus(post.rise.at(0));
            for (int axis = 0; axis < AXES.size(); axis++) {
                if (!AXES.get(axis).equals(post.rise.predicate().name())) {
                    reduction.stateGeneral(span.get(axis), Grounds.of(post.bar).and(Grounds.of(post.rise)));
                }
            }
        }
    }
}
