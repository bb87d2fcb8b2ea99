package trammel.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import trammel.model.Definition;
import trammel.plan.Plan;
import trammel.plan.Words;
import trammel.tree.Branch;
import trammel.tree.Program;

/** Says how a branch differs from the sketch's. */
final class Flips {
    private static final int MOST_NAMED = 6;

    private Flips() {}

    /** The objects whose layers hold the steps that differ. */
    static List<String> objects(Program program, Branch branch) {
        Plan plan = program.plan();
        int[] stages = program.choiceStages();
        return IntStream.range(0, stages.length)
                .filter(choice ->
                        branch.result(choice) != program.sketchBranch().result(choice))
                .mapToObj(choice -> plan.layers()
                        .get(plan.layerOf(program.stepOf(stages[choice])))
                        .name())
                .toList();
    }

    /** Such as "c flipped (further along the line)". */
    static String describe(Program program, Branch branch) {
        Plan plan = program.plan();
        int[] stages = program.choiceStages();
        List<String> flips = new ArrayList<>();
        int more = 0;
        for (int choice = 0; choice < stages.length; choice++) {
            if (branch.result(choice) == program.sketchBranch().result(choice)) {
                continue;
            }
            int step = program.stepOf(stages[choice]);
            Definition definition = plan.steps().get(step);
            String object = plan.layers().get(plan.layerOf(step)).name();
            String how = Words.ofResult(plan, definition, branch.result(choice));
            if (flips.size() == MOST_NAMED) {
                more++;
            } else {
                flips.add(object + " flipped (" + (definition.note().isEmpty() ? "" : definition.note() + ": ") + how
                        + ")");
            }
        }
        return String.join("; ", flips) + (more > 0 ? "; and " + more + " more" : "");
    }
}
