package trammel.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.tree.Branch;
import trammel.tree.Failure;

/** Puts an object on its other result. One with no choice of its own moves by the nearest choice that it rests on. */
final class Flip {
    private final Course course;
    private final Tree tree;
    private final Outline outline;
    private final String name;
    private final BitSet frozen;
    /** Where the object lies; null if the branch ends before it. */
    private final double @Nullable [] present;

    Flip(Course course, String name, BitSet frozen) {
        this.course = course;
        this.tree = course.tree;
        this.outline = course.outline;
        this.name = name;
        this.frozen = frozen;
        int layer = outline.layerOf(name);
        this.present = layer >= 0 && tree.reach(course.branch, outline.lastStage(layer)) ? tree.numbersOf(name) : null;
    }

    Branch branch() {
        int own = outline.layerOf(name);
        Refusal refusal = new Refusal(name + " has no other result: no choice moves it");
        if (own < 0) {
            throw refusal;
        }
        while (outline.layers.get(own).alias()) {
            own = outline.layerOf(outline.stepOf(own).arguments().get(0).text());
        }
        if (IntStream.rangeClosed(outline.lastStage(own - 1) + 1, outline.lastStage(own))
                .anyMatch(outline.program::isPicked)) {
            throw new Refusal("a pick statement holds the choice of " + name + "; delete it first");
        }
        List<Layer> layers = new ArrayList<>(List.of(outline.layers.get(own)));
        layers.addAll(new Reasons(course).choicesBehind(own));
        for (Layer layer : layers) {
            List<Candidate> rivals = layer.index() > course.reach ? List.of() : rivals(layer.index());
            if (rivals.isEmpty()) {
                continue;
            }
            if (outline.choicesOf(layer.index()).stream().anyMatch(frozen::get)) {
                throw Refusal.frozen(layer);
            }
            Branch best = best(layer.index(), rivals);
            if (best != null) {
                return best;
            }
            Failure failure = rivals.get(0).failure();
            refusal = new Refusal("no figure was found with " + name + " on another result"
                    + (failure == null ? "" : ": " + failure.message()));
            if (layer.index() == own) {
                break;
            }
        }
        throw refusal;
    }

    /** The other candidates, from the one after the present, so that flipping again and again meets them all. */
    private List<Candidate> rivals(int layer) {
        List<Candidate> all = new ArrayList<>(course.fork(layer).candidates());
        Collections.rotate(
                all,
                -all.stream()
                        .filter(Candidate::current)
                        .mapToInt(Candidate::number)
                        .sum());
        all.removeIf(Candidate::current);
        return all;
    }

    /** Earlier choices change only if no rival has a figure without that. */
    private @Nullable Branch best(int layer, List<Candidate> rivals) {
        List<Completion.Outcome> below = rivals.stream()
                .map(rival -> course.fork(layer).complete(rival.number(), frozen))
                .toList();
        Branch best = fewestChanges(below.stream());
        BitSet held = (BitSet) frozen.clone();
        outline.choicesOf(layer).forEach(held::set);
        return best != null
                ? best
                : fewestChanges(
                        below.stream().map(dead -> Completion.of(tree, dead.branch(), held, outline.lastStage(layer))));
    }

    private @Nullable Branch fewestChanges(Stream<Completion.Outcome> outcomes) {
        return outcomes.filter(outcome -> outcome.figure() != null && moves(outcome.branch()))
                .map(Completion.Outcome::branch)
                .min(Comparator.comparingInt(
                        branch -> outline.differences(course.branch, branch).size()))
                .orElse(null);
    }

    private boolean moves(Branch branch) {
        return tree.reach(branch, tree.lastStage())
                && (present == null
                        || !Likeness.same(
                                outline.plan.problem().shape(name),
                                present,
                                tree.numbersOf(name),
                                tree.machine.size()));
    }
}
