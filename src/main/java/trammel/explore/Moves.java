package trammel.explore;

import trammel.tree.Branch;

/** Where each move of the cursor or of a choice leads from one state, or why it is refused. */
final class Moves {
    private final State state;
    private final Course course;
    private final Breakpoints breakpoints;
    private final Stepping stepping;

    Moves(State state, Breakpoints breakpoints) {
        this.state = state;
        this.course = state.course();
        this.breakpoints = breakpoints;
        this.stepping = new Stepping(course, breakpoints);
    }

    State step(int count) {
        requireRoom();
        int layer = state.cursor();
        for (int i = 0; i < count && layer < course.reach; i++) {
            layer = stepping.after(layer);
        }
        return state.at(layer);
    }

    Stepping.Stop run(boolean toChoice) {
        requireRoom();
        return stepping.run(state.cursor(), toChoice);
    }

    State back(int count) {
        int layer = state.cursor();
        if (layer == 0) {
            throw new Refusal("this is the first layer");
        }
        for (int i = 0; i < count && layer > 0; i++) {
            layer = stepping.before(layer);
        }
        return state.at(layer);
    }

    State restart() {
        Branch branch = course.outline.program.sketchBranch();
        for (int stage : breakpoints.frozenStages().stream().toArray()) {
            branch = course.tree.with(branch, stage, course.tree.resultAt(course.branch, stage));
        }
        return state.on(branch, 0);
    }

    State choose(int layer, int number) {
        return state.on(branchThrough(layer, number), stepping.after(layer));
    }

    State switchTo(int layer, int number) {
        return state.on(branchThrough(layer, number), state.keptCursor());
    }

    private Branch branchThrough(int layer, int number) {
        Candidate candidate = course.candidate(layer, number);
        if (candidate.fate() == Candidate.Fate.BROKEN && candidate.failure() != null) {
            throw new Refusal("candidate " + number + " cannot be entered: "
                    + candidate.failure().message());
        }
        if (!candidate.current() && breakpoints.frozenLayers().get(layer)) {
            throw Refusal.frozen(course.outline.layers.get(layer));
        }
        return course.fork(layer).complete(number, breakpoints.frozenStages()).branch();
    }

    private void requireRoom() {
        if (state.cursor() == course.reach) {
            throw new Refusal(
                    course.failure == null
                            ? "the figure is finished"
                            : "this branch ends here: " + course.failure.message());
        }
    }
}
