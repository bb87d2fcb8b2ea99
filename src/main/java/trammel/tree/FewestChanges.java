package trammel.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Interruption;
import trammel.model.Figure;

/** Offers the branches near one that has no figure, level by level, changing only choices that have a part in its failure. */
public final class FewestChanges {
    private static final int MOST_CHANGES = 3;

    /** Runs branches for the search, and keeps the account of its cost. */
    public interface Trials {
        /** The checked figure of a branch; null if it has none, and then {@link #failure()} says why. */
        @Nullable
        Figure solve(Branch branch);

        Failure failure();

        /** The results to try at a stage, below the earlier ones of the branch last solved; none if it must stay. */
        int[] results(Branch branch, int stage);

        boolean isSpent();
    }

    /** A branch with its figure. */
    public record Found(Branch branch, Figure figure) {}

    private FewestChanges() {}

    /** The figures with the fewest results changed: all of them, or only the first. None past three changes. */
    public static List<Found> search(Program program, Branch from, Trials trials, boolean all) {
        List<Found> found = new ArrayList<>();
        Set<Branch> seen = new HashSet<>();
        List<Branch> level = List.of(from);
        for (int changes = 0; changes <= MOST_CHANGES && found.isEmpty(); changes++) {
            List<Branch> next = new ArrayList<>();
            for (int i = 0; i < level.size() && !trials.isSpent() && (all || found.isEmpty()); i++) {
                Interruption.check();
                Branch branch = level.get(i);
                Figure figure = trials.solve(branch);
                if (figure != null) {
                    found.add(new Found(branch, figure));
                } else {
                    remedies(program, from, branch, trials).stream()
                            .filter(seen::add)
                            .forEach(next::add);
                }
            }
            level = next;
        }
        return found;
    }

    private static List<Branch> remedies(Program program, Branch from, Branch branch, Trials trials) {
        List<Branch> remedies = new ArrayList<>();
        BitSet causes = program.dependence().causes(trials.failure());
        for (int choice = program.choiceCount() - 1; choice >= 0 && !trials.isSpent(); choice--) {
            int stage = program.choiceStage(choice);
            if (causes.get(stage) && !program.isPicked(stage) && branch.result(choice) == from.result(choice)) {
                for (int result : trials.results(branch, stage)) {
                    if (result != branch.result(choice)) {
                        remedies.add(branch.with(choice, result));
                    }
                }
            }
        }
        return remedies;
    }
}
