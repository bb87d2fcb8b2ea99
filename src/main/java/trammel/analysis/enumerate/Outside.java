package trammel.analysis.enumerate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.proof.Certainty;
import trammel.solve.Cases;
import trammel.solve.Solution;
import trammel.tree.Branch;

/** The figures that lie outside a plan's tree, in the cases that one run over it has met. Each is handed out once. */
final class Outside {
    private final Space space;
    private final @Nullable Solution whole;
    private final Predicate<Figure> wanted;
    private final int shard;
    private final Cases.Effort effort;
    private final Set<Branch> given = new HashSet<>();
    private Cases.@Nullable Found found;

    /** How many cases the run had met when they were last searched. */
    private int searched;

    /**
     * With no solution, the cases are not searched, and only leave a doubt.
     *
     * @param shard -1 for the whole tree. Several shards may meet one case, so the first lists them all
     */
    Outside(Space space, @Nullable Solution whole, Predicate<Figure> wanted, int shard, Cases.Effort effort) {
        this.space = space;
        this.whole = whole;
        this.wanted = wanted;
        this.shard = shard;
        this.effort = effort;
    }

    /** Once the run has ended: whether it and these figures are all. */
    Certainty certainty() {
        if (whole == null) {
            return space.raw() ? space.gaps().apartFromCases() : space.gaps().withoutSearch(space.program());
        }
        boolean concerned =
                shard < 0 || !space.gaps().withoutSearch(space.program()).isProved();
        return space.gaps().apartFromCases().and(concerned ? search(whole).certainty() : Certainty.PROVED);
    }

    /** Those that have not been handed out. */
    List<Leaf> rest() {
        return take(figure -> true);
    }

    /** The same, by rising distance from a figure. */
    List<Leaf> rest(Figure like) {
        return sorted(rest(), like);
    }

    /** Those that come before a leaf in a search for the nearest, which has met their cases by then. */
    List<Leaf> nearerThan(Leaf leaf, Figure like) {
        double distance = leaf.figure().distanceTo(like);
        // Nothing comes before the figure itself, which spares the search for a first answer.
        return distance <= Tolerance.SAME * leaf.figure().size()
                ? List.of()
                : sorted(take(figure -> figure.distanceTo(like) < distance), like);
    }

    private static List<Leaf> sorted(List<Leaf> leaves, Figure like) {
        leaves.sort(Comparator.comparingDouble(leaf -> leaf.figure().distanceTo(like)));
        return leaves;
    }

    private List<Leaf> take(Predicate<Figure> due) {
        List<Leaf> leaves = new ArrayList<>();
        for (Figure figure :
                whole == null || shard > 0 ? List.<Figure>of() : search(whole).figures()) {
            if (due.test(figure) && wanted.test(figure) && given.add(Branch.outside(figure))) {
                leaves.add(new Leaf(Branch.outside(figure), figure, Leaf.Verdict.FIGURE));
            }
        }
        return leaves;
    }

    private Cases.Found search(Solution solution) {
        int met = space.gaps().met().size();
        if (found == null || (shard < 0 && met > searched)) {
            found = shard < 0 ? Cases.search(solution, space.gaps(), effort) : Cases.discover(solution);
            searched = met;
        }
        return found;
    }
}
