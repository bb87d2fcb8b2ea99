package trammel.explore;

import trammel.format.gcs.Source;
import trammel.model.Figure;
import trammel.model.ProblemException;
import trammel.plan.Plan;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.tree.Branch;
import trammel.tree.Machine;

/**
 * All that an undo restores.
 *
 * @param cursor the layer on offer; the number of layers once the figure is finished
 * @param anchored whether the course's tree is the one that the document's solver gives for its values
 * @param note what the solver said when it left the sketch's branch or gave up; otherwise empty
 * @param shown the course's figure; if it has none, the last figure before it, or else the sketch
 */
record State(Document document, Course course, int cursor, boolean anchored, String note, Figure shown) {

    State {
        shown = course.figure != null ? course.figure : shown;
    }

    static State of(Document document) {
        Solution solution = document.solver.solution();
        Course course = new Course(new Tree(new Outline(solution), solution.machine()), solution.branch());
        String note = solution.isSolved() && !solution.frozen()
                ? "the sketch's branch has no figure"
                        + (solution.failure() == null
                                ? ""
                                : ": " + solution.failure().message())
                        + "; this is the nearest one: " + solution.note()
                : solution.note();
        return new State(document, course, 0, solution.frozen() || !solution.isSolved(), note, document.sketch);
    }

    State at(int layer) {
        return new State(document, course, Math.max(0, Math.min(layer, course.reach)), anchored, note, shown);
    }

    /** The cursor to carry to another branch or text: one that can go no further stays at the end. */
    int keptCursor() {
        return cursor == course.reach ? Integer.MAX_VALUE : cursor;
    }

    State on(Branch branch, int layer) {
        return branch.equals(course.branch)
                ? at(layer)
                : new State(document, new Course(course.tree, branch), 0, anchored, "", shown).at(layer);
    }

    State dragged(Course moved) {
        return new State(document, moved, 0, false, "", shown).at(cursor);
    }

    /** Whether the document's solver, left to itself, follows this course. */
    private boolean isFollowed() {
        return anchored && course.branch.equals(course.outline.program.sketchBranch());
    }

    /** A solver whose sketch is the present figure, with the present dimensions as its own. */
    Solver solver() {
        if (isFollowed() && document.values.isEmpty()) {
            return document.solver;
        }
        return document.anchoredAt(shown()).solver;
    }

    State withText(Source source) {
        return follow(of(document.edited(source, shown())));
    }

    /** Sets a dimension and holds the branch, whether or not that still has a figure. */
    State withDimension(String name, double value, String text) {
        Document edited = document.with(name, value, text);
        double[] dimensions = edited.dimensions();
        if (isFollowed()) {
            return follow(solved(edited));
        }
        Machine machine = course.tree.machine.copy();
        machine.setDimensions(dimensions);
        Course held = new Course(new Tree(course.outline, machine), course.branch);
        State kept = new State(edited, held, 0, false, "", shown);
        if (course.figure == null || (held.figure != null && isRigidAndClosed())) {
            return follow(kept);
        }
        // Free values must give way and roots be followed, which the solver does from its own figure only.
        Document anchor = document.anchoredAt(course.figure);
        Figure again = anchor.solver.solution().figure();
        if (again == null || !Likeness.covers(course.figure, again)) {
            return follow(kept);
        }
        State followed = solved(anchor.with(name, value, text));
        return follow(followed.course.figure == null && isRigidAndClosed() ? kept : followed);
    }

    private boolean isRigidAndClosed() {
        Plan plan = course.outline.plan;
        return plan.numericSteps().isEmpty() && !plan.isLoose();
    }

    @SuppressWarnings("ReferenceEquality") // an edit that needs no new plan keeps the very program
    private State solved(Document edited) {
        Solution solution;
        try {
            solution = edited.solver.solveFrozen(edited.values);
        } catch (ProblemException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
        Outline outline = solution.program() == course.outline.program ? course.outline : new Outline(solution);
        return new State(
                edited, new Course(new Tree(outline, solution.machine()), solution.branch()), 0, true, "", shown);
    }

    /** Puts another state's cursor on this one's object. One that could go no further goes as far as it now can. */
    private State follow(State next) {
        int layer = cursor == course.reach
                ? -1
                : next.course.outline.layerOf(course.outline.layers.get(cursor).name());
        return next.at(layer < 0 ? Integer.MAX_VALUE : layer);
    }

    /** Whether saving either would write the same file. */
    boolean savesAs(State other) {
        if (!document.hasSameText(other.document)) {
            return false;
        }
        Figure mine = course.figure;
        Figure theirs = other.course.figure;
        if (mine == null || theirs == null) {
            return mine == null && theirs == null;
        }
        return Likeness.covers(mine, theirs);
    }
}
