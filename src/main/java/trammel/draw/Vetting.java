package trammel.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.analysis.diagnose.Diagnosis;
import trammel.explore.Explorer;
import trammel.format.scene.Box;
import trammel.format.scene.Xy;
import trammel.model.Figure;
import trammel.solve.Solution;

/**
 * Tries guesses on the solver. One is kept if the figure still exists on its branch, has lost the freedoms that the
 * guess should take, has hardly moved, and has no more redundant constraints than before.
 */
final class Vetting {
    /** As a share of the figure's size. A guess that moves something further was not meant. */
    private static final double FURTHEST_MOVE = 0.2;

    private final Explorer explorer;
    private final Script script;
    private final @Nullable Diagnosis without;

    Vetting(Explorer explorer, Script script) {
        this.explorer = explorer;
        this.script = script;
        this.without = tried(List.of());
    }

    /** The guesses that are kept. Where not all can be, the earlier ones go first. */
    static List<Guess> of(Explorer explorer, Script script, List<Guess> guesses) {
        if (guesses.isEmpty()) {
            return guesses;
        }
        Vetting vetting = new Vetting(explorer, script);
        if (vetting.passes(guesses)) {
            return guesses;
        }
        List<Guess> kept = new ArrayList<>();
        for (Guess guess : guesses) {
            kept.add(guess);
            if (guesses.size() == 1 || !vetting.passes(kept)) {
                kept.remove(kept.size() - 1);
            }
        }
        return kept;
    }

    /** What some guesses write, less what one of them says for another. */
    static List<String> statements(List<Guess> guesses) {
        return guesses.stream()
                .map(Guess::statement)
                .filter(statement ->
                        guesses.stream().noneMatch(other -> other.covers().contains(statement)))
                .toList();
    }

    private @Nullable Diagnosis tried(List<String> more) {
        Solution solution = explorer.trial(script.with(more));
        return solution.isSolved() && solution.frozen() ? Diagnosis.of(solution) : null;
    }

    /** Whether a constraint would take no freedom, although it can hold. */
    boolean isImplied(String statement) {
        Diagnosis with = without == null ? null : tried(List.of(statement));
        return without != null && with != null && with.dof() >= without.dof();
    }

    private boolean passes(List<Guess> guesses) {
        Diagnosis with = without == null ? null : tried(statements(guesses));
        return without != null
                && with != null
                && without.dof() - with.dof()
                        == guesses.stream().mapToInt(Guess::freedoms).sum()
                && hardlyMoved(without.solution().figure(), with.solution().figure())
                && (with.redundant().isEmpty()
                        || with.redundant().size() <= without.redundant().size());
    }

    private static boolean hardlyMoved(@Nullable Figure from, @Nullable Figure to) {
        if (from == null || to == null) {
            return false;
        }
        // The figure's own size leaves out what no constraint speaks of yet.
        Box all = Box.of(from.layout().shapes().stream()
                .filter(shape -> shape.sort().hasPosition())
                .map(shape -> Xy.of(from, shape))
                .toList());
        double furthest = FURTHEST_MOVE * Math.max(from.size(), all.size());
        return IntStream.range(0, from.layout().numbersOffset())
                .noneMatch(i -> Math.abs(from.number(i) - to.number(i)) > furthest);
    }
}
