package trammel.explore;

import java.util.BitSet;
import trammel.model.Shape;
import trammel.tree.Branch;

/** Puts an object on its other result. One with no choice of its own moves by the nearest choice that it rests on. */
final class Flip {
    private Flip() {}

    static Branch of(Course course, String name, BitSet frozen) {
        Tree tree = course.tree;
        Outline outline = course.outline;
        int layer = outline.layerOf(name);
        Shape shape = outline.plan.problem().shape(name);
        boolean placed = layer >= 0 && tree.reach(course.branch, outline.lastStage(layer));
        double[] present = placed ? tree.numbersOf(name) : null;
        BitSet behind = outline.stagesBehind(name);
        for (int stage = behind.length() - 1; stage > 0; stage = behind.previousSetBit(stage - 1)) {
            if (outline.choiceOf(stage) < 0) {
                continue;
            }
            String owner = outline.layers.get(outline.layerOfStage(stage)).name();
            if (!outline.isOpen(stage)) {
                throw new Refusal("a pick statement holds the choice of " + owner + "; delete it first");
            }
            if (frozen.get(stage)) {
                throw new Refusal("the choice of " + owner + " is frozen; thaw it first");
            }
            BitSet held = (BitSet) frozen.clone();
            held.set(stage);
            int count = tree.resultCount(course.branch, stage);
            Refusal dead = null;
            for (int turn = 1; turn < count; turn++) {
                Branch other = tree.with(course.branch, stage, (tree.resultAt(course.branch, stage) + turn) % count);
                Completion.Outcome outcome = Completion.of(tree, other, held, stage);
                Course flipped = new Course(tree, outcome.branch());
                if (flipped.failure != null) {
                    dead = new Refusal("no figure was found with " + owner + " on another result: " + flipped.failure.message());
                } else if (present == null || !Likeness.same(shape, present, tree.numbersOf(name), tree.machine.size())) {
                    return outcome.branch();
                }
            }
            if (dead != null) {
                throw dead;
            }
        }
        throw new Refusal(name + " has no other result: no choice moves it");
    }
}
