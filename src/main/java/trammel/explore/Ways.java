package trammel.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trammel.model.Shape;
import trammel.tree.Branch;
import trammel.tree.Gate;
import trammel.tree.Walk;

/**
 * The branches that reach the end of a layer with every earlier object where a course has it. An earlier helper may
 * have other results that moved nothing so far, so the walk starts at the first such helper.
 *
 * @param list each has the course's own choices for the later layers
 * @param complete false if the walk was cut short
 */
record Ways(List<Branch> list, boolean complete) {
    private static final int MOST = 1024;

    static Ways through(Course course, int layer) {
        Tree tree = course.tree;
        Outline outline = course.outline;
        int last = outline.lastStage(layer);
        int first = Math.min(outline.firstHidden, outline.lastStage(layer - 1) + 1);
        List<Gate> gates =
                first > outline.lastStage(layer - 1) ? List.of() : gates(course, outline.layerOfStage(first), layer);
        Walk walk = first > last ? null : tree.walk(course.branch, first, last);
        if (walk == null) {
            return new Ways(List.of(), true);
        }
        walk.through(gates).within(tree.patience);
        List<Branch> found = new ArrayList<>();
        while (found.size() < MOST && walk.next()) {
            int[] results = new int[course.branch.size()];
            Arrays.setAll(results, choice -> {
                int stage = outline.choices[choice];
                int own = course.branch.result(choice);
                // Where loci touch, either number gives their one result, and the branch keeps the one that it has.
                boolean kept =
                        stage < first || stage > last || tree.machine.merged(stage, own) == tree.machine.chosen(stage);
                return kept ? own : tree.machine.chosen(stage);
            });
            found.add(Branch.of(tree.outline.plan, results));
        }
        return new Ways(found, found.size() < MOST && !walk.gaveUp());
    }

    /** Gates that keep the objects of some layers where the course has them. */
    private static List<Gate> gates(Course course, int from, int to) {
        Outline outline = course.outline;
        course.tree.reach(course.branch, outline.lastStage(to - 1));
        double size = course.tree.machine.size();
        List<Gate> gates = new ArrayList<>();
        for (Layer layer : outline.layers.subList(from, to)) {
            Shape shape = outline.plan.problem().shape(layer.name());
            int[] slots = outline.slotsOf(layer.name());
            double[] settled = course.tree.numbersOf(layer.name());
            gates.add(Gate.reading(
                    outline.program,
                    slots,
                    machine -> Likeness.same(
                            shape,
                            settled,
                            Arrays.stream(slots).mapToDouble(machine::value).toArray(),
                            size)));
        }
        return gates;
    }
}
