package trammel.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import trammel.model.Figure;
import trammel.narrate.Passage;
import trammel.solve.Solution;
import trammel.tree.Machine;

/**
 * One layer of a plan in words, with the layers that only give its point other names.
 *
 * @param layer its place in the plan, from 0
 * @param results what tells its candidates apart; none if it has only one
 * @param taken the candidate, from 0, that the figure has; -1 if it has none of them
 */
public record Telling(int layer, List<String> objects, List<Explanation.Step> steps, List<String> results, int taken) {
    /** Nobody has asked for all the figures, so only a few small numeric steps are searched for their other results. */
    private static final int MOST_SEARCHES = 4, WIDEST_SEARCH = 3;

    private static final long STEPS = 30_000;

    /** Each candidate takes a figure of its own, so a longer plan is told without them. */
    private static final int MOST_LAYERS = 3000;

    /** The whole plan of a solution, on its branch. */
    public static List<Telling> of(Solution solution) {
        Machine machine = solution.machine();
        machine.limitSearches(MOST_SEARCHES, WIDEST_SEARCH);
        Tree tree = new Tree(new Outline(solution), machine);
        tree.patience = solution.plan().numericSteps().isEmpty() ? STEPS : STEPS / 100;
        Course course = new Course(tree, solution.branch());
        Figure figure = solution.figure() != null ? solution.figure() : course.shown();
        List<Telling> all = new ArrayList<>();
        for (Passage passage : course.outline.narration(solution.figure()).passages()) {
            int layer = passage.layer();
            boolean open =
                    course.outline.size() <= MOST_LAYERS && layer <= course.reach && course.outline.mayBranch(layer);
            Fork fork = open ? course.fork(layer) : null;
            List<String> results = fork == null || fork.words().size() < 2
                    ? List.of()
                    : IntStream.range(0, fork.words().size())
                            .mapToObj(i -> fork.words().get(i) + (fork.isBroken(i) ? " (a dead end)" : ""))
                            .toList();
            all.add(new Telling(
                    layer,
                    List.copyOf(passage.objects()),
                    passage.sentences().stream()
                            .map(each -> Explanation.Step.of(each, figure))
                            .toList(),
                    results,
                    fork == null ? -1 : fork.current()));
        }
        return all;
    }

    /** Its candidates, one a line and numbered, with the figure's marked. */
    public List<String> marked(boolean asDrawn) {
        return IntStream.range(0, results.size())
                .mapToObj(i -> (i == taken ? "> " : "  ") + (i + 1) + "  " + results.get(i)
                        + (i == taken && asDrawn ? ", as drawn" : ""))
                .toList();
    }
}
