package trammel.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.narrate.Narration;
import trammel.proof.Certainty;
import trammel.proof.Doubt;
import trammel.solve.Solution;
import trammel.tree.Branch;
import trammel.tree.Failure;
import trammel.tree.Program;

/** One branch of a tree, run as far as it goes. */
final class Course {
    final Tree tree;
    final Outline outline;
    final Branch branch;
    /** Checked; null if the branch has none. */
    final @Nullable Figure figure;

    final @Nullable Failure failure;
    /** How many layers can be passed: all of them, unless the branch fails. */
    final int reach;

    private final Figure numbers;
    /** How many layers have a value. The one that fails may have one, which breaks a constraint. */
    private final int valued;

    private final Map<Integer, Fork> forks = new LinkedHashMap<>();

    Course(Tree tree, Branch branch) {
        this.tree = tree;
        this.outline = tree.outline;
        this.branch = branch;
        this.figure = tree.solve(branch);
        this.failure = figure == null ? tree.machine.failure() : null;
        this.numbers = figure != null ? figure : tree.machine.figure();
        this.reach = failure == null ? outline.size() : outline.layerOf(failure);
        boolean breaks = failure != null
                && failure.constraint() != null
                && failure.stage() == outline.lastStage(Math.min(reach, outline.size() - 1));
        this.valued = breaks ? reach + 1 : reach;
    }

    /** The objects of the first layers, as far as they have values. */
    Figure first(int count) {
        return outline.first(Math.min(count, valued), numbers);
    }

    /** The figure, or as much of it as has values. */
    Figure shown() {
        return first(outline.size());
    }

    Narration narration() {
        return outline.narration(figure);
    }

    /** This branch and its tree, as the analyses take them. */
    Solution solution(String note) {
        Program program = outline.program;
        Certainty none =
                figure != null ? Certainty.PROVED : Certainty.unproved(Doubt.CUT_SHORT, "only this branch was tried");
        boolean frozen = figure != null && branch.equals(program.sketchBranch());
        return new Solution(tree.machine::copy, outline.planned, program, branch, figure, frozen, failure, none, note);
    }

    /** The distinct values of a layer's object; none for a layer that the branch does not reach. */
    List<Candidate> candidates(int layer) {
        return layer < 0 || layer >= outline.size() || layer > reach
                ? List.of()
                : fork(layer).candidates();
    }

    /** One of them, counted from 1. Refuses a number that the layer does not have. */
    Candidate candidate(int layer, int number) {
        List<Candidate> candidates = candidates(layer);
        if (number < 1 || number > candidates.size()) {
            Names.requireLayer(outline, layer);
            String has = candidates.isEmpty()
                    ? "no candidate"
                    : candidates.size() == 1 ? "only candidate 1" : "candidates 1 to " + candidates.size();
            throw new Refusal(outline.layers.get(layer).name() + " has " + has);
        }
        return candidates.get(number - 1);
    }

    /** The candidates of a layer that the branch reaches. The last few are remembered. */
    Fork fork(int layer) {
        Fork fork = forks.get(layer);
        if (fork == null) {
            fork = new Fork(this, layer);
            if (forks.size() == 32) {
                forks.remove(forks.keySet().iterator().next());
            }
            forks.put(layer, fork);
        }
        return fork;
    }
}
