package trammel.analysis.enumerate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.plan.Plan;
import trammel.tree.Gaps;
import trammel.tree.Gate;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Seen;
import trammel.tree.Walk;

/**
 * The part of a tree that one run searches.
 *
 * @param root a machine that has taken the stages before {@code first}; it is only ever forked
 */
record Space(Machine root, int first, boolean raw, List<Gate> gates) {
    Space {
        root = root.forkAfresh();
    }

    /** What its walks may have missed. */
    Gaps gaps() {
        return root.gaps();
    }

    Program program() {
        return root.program();
    }

    int last() {
        return program().stageCount() - 1;
    }

    int[] stages() {
        return Walk.stages(first, last());
    }

    Walk walk(Machine machine, int[] stages) {
        return new Walk(machine, raw, stages).through(gates);
    }

    Plan.Repeats repeats() {
        return program().plan().facts().repeats();
    }

    /** An empty memory of figures; null if the plan gives none twice. */
    @Nullable
    Seen seen() {
        return repeats() == Plan.Repeats.NEVER ? null : Seen.of(program().plan());
    }

    /** Checks the leaf at which a machine stands. Null if it is false and false ones are not wanted. */
    @Nullable
    Leaf leaf(Machine machine) {
        Figure figure = machine.leafFigure();
        if (figure != null) {
            return new Leaf(machine.branch(), figure, Leaf.Verdict.FIGURE);
        }
        return raw ? new Leaf(machine.branch(), machine.figure(), Leaf.Verdict.FALSE) : null;
    }
}
