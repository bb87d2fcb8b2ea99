package trammel.console;

import java.util.List;
import java.util.Locale;
import trammel.analysis.shape.Distortion;
import trammel.explore.Candidate;
import trammel.explore.Explanation;
import trammel.explore.Explorer;
import trammel.explore.Layer;
import trammel.narrate.Wording;
import trammel.tree.Branch;
import trammel.tree.Failure;

/** Says where the debugger stands: the layer on offer with its candidates, the failure, or the finished figure. */
final class Position {
    /** A branch with more digits than this tells a reader nothing. */
    private static final int LONGEST_BRANCH = 24;

    private static final int FEW = 4;

    private final Explorer explorer;
    private final Screen screen;
    private final Watches watches;
    private final Pictures pictures;

    Position(Explorer explorer, Screen screen, Watches watches, Pictures pictures) {
        this.explorer = explorer;
        this.screen = screen;
        this.watches = watches;
        this.pictures = pictures;
    }

    /** After a move. */
    void printMoved() {
        pictures.showIfFollowing();
        print();
    }

    void print() {
        if (explorer.cursor() < explorer.layers().size()) {
            printLayer(explorer.cursor());
        } else if (explorer.isFinished()) {
            printFinished();
        }
        Failure failure = explorer.failure();
        if (failure != null && explorer.cursor() == explorer.reach()) {
            printFailure(failure);
        }
        watches.print(screen);
    }

    /** With a warning if the branch fails further on. */
    void printWithOutlook() {
        print();
        Failure failure = explorer.failure();
        if (failure != null && explorer.cursor() < explorer.reach()) {
            screen.print(Line.of(Style.BAD, "this branch ends at layer " + (explorer.reach() + 1) + ": ")
                    .add(failure.message()));
        } else if (!explorer.isFinished()) {
            printShape();
        }
    }

    void printNote() {
        if (!explorer.note().isEmpty()) {
            screen.print(Line.of(Style.RIVAL, "note: ").add(explorer.note()));
        }
    }

    private void printLayer(int layer) {
        List<Candidate> candidates = explorer.candidates(layer);
        Phrases phrases = Phrases.brief(explorer);
        Line head = Line.of(Style.FAINT, "layer " + (layer + 1) + ": ")
                .add(
                        Style.CURRENT,
                        explorer.layers().get(layer).alias()
                                ? explorer.layers().get(layer).name()
                                : Phrases.list(explorer.objects(layer)));
        screen.print(head.add(", " + explorer.words(layer)));
        List<Explanation.Step> steps = explorer.steps(layer);
        for (Explanation.Step aid : explorer.layers().get(layer).alias()
                ? List.<Explanation.Step>of()
                : steps.subList(0, steps.size() - 1)) {
            screen.print(Line.of("    ").hang().add(Style.LOCUS, aid.words()));
        }
        if (candidates.size() == 1 && candidates.get(0).current()) {
            screen.print(Line.of(Style.CURRENT, "> ").add(phrases.value(explorer, layer, candidates.get(0))));
        } else {
            Table table = new Table();
            List<Candidate> shown = worthShowing(candidates);
            for (Candidate candidate : shown) {
                Style style = candidate.current() ? Style.CURRENT : Style.RIVAL;
                table.add(
                        Line.of(style, (candidate.current() ? "> " : "  ") + candidate.number()),
                        Line.of(phrases.value(explorer, layer, candidate)),
                        below(layer, candidate),
                        remark(candidate));
            }
            table.print(screen);
            if (shown.size() < candidates.size()) {
                screen.print(
                        Line.of(Style.FAINT, "  and " + Wording.count(candidates.size() - shown.size(), "dead end")));
            }
        }
        if (explorer.breakpoints().frozenLayers().get(layer)) {
            screen.print(Line.of(Style.FAINT, "  frozen: step passes the whole stretch"));
        }
    }

    /** Among many candidates, the dead ends would bury the others. */
    static List<Candidate> worthShowing(List<Candidate> candidates) {
        return candidates.stream()
                .filter(candidate ->
                        candidates.size() <= FEW || !candidate.isDead() || candidate.current() || candidate.sketch())
                .toList();
    }

    /** What lies below a candidate, in a few words. */
    Line below(int layer, Candidate candidate) {
        return switch (candidate.fate()) {
            case HAS_FIGURES ->
                Line.of(explorer.count(layer, candidate.number()).toString());
            case DEAD_END, BROKEN -> Line.of(Style.BAD, "dead end");
            case UNKNOWN -> Line.of(Style.BAD, "no figure found");
        };
    }

    Line remark(Candidate candidate) {
        Failure failure = candidate.failure();
        String words = failure == null ? candidate.words() : failure.message();
        if (failure != null && explorer.failure() != null) {
            // The present branch's own failure is told in full, and its rivals' are mostly the same.
            words = failure.object().isEmpty() ? words.split(": ", 2)[0] : failure.object() + " cannot be placed";
        }
        return Line.of(Style.STRONG, candidate.sketch() ? "sketch" : "")
                .add(Style.FAINT, (candidate.sketch() && !words.isEmpty() ? "; " : "") + words);
    }

    private void printFinished() {
        if (explorer.layers().isEmpty()) {
            screen.print("nothing is drawn yet; type a statement, such as: point a ~ (0, 0)");
            return;
        }
        List<Layer> flipped = explorer.differences(explorer.solution().program().sketchBranch());
        String which = flipped.isEmpty() ? "with the sketch's choices" : "with " + Phrases.names(flipped) + " flipped";
        screen.print(Line.of(Style.GOOD, "solved ").add(which).add(Style.FAINT, branch(explorer.branch())));
        printShape();
    }

    private void printShape() {
        Distortion.of(explorer.solution())
                .notes()
                .forEach(note ->
                        screen.print(Line.of(Style.BAD, "shape: ").hang().add(note)));
    }

    /** The identifier of a branch in brackets, if it has one worth reading. */
    static String branch(Branch branch) {
        return branch.size() == 0 || branch.size() > LONGEST_BRANCH ? "" : " (branch " + branch + ")";
    }

    void printFailure(Failure failure) {
        screen.print(Line.of(Style.BAD, "no figure on this branch: ").add(failure.message()));
        if (failure.place().line() > 0) {
            screen.print(sourceLine(failure.place().line()));
        }
        if (explorer.reach() < explorer.layers().size()
                && !explorer.choicesBehind(explorer.reach()).isEmpty()) {
            screen.print(Line.of(Style.FAINT, "reconsider offers the earlier choices that lead here"));
        }
    }

    Line sourceLine(int line) {
        return Line.of(Style.FAINT, String.format(Locale.ROOT, "%5d | ", line))
                .hang()
                .add(explorer.source().line(line).strip());
    }
}
