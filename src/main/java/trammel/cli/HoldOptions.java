package trammel.cli;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trammel.analysis.vary.Hold;
import trammel.format.gcs.Spelling;
import trammel.solve.Solver;

/** The mixin of a command that varies something with a branch held: {@code --set} and {@code --branch}. */
final class HoldOptions {
    private static final int MOST_LISTED = 20;

    @Mixin
    SetOptions set = new SetOptions();

    @Mixin
    BranchOption branch = new BranchOption();

    @Option(names = "--keep-shape", description = "Count a figure with a reversed edge or a new crossing as none.")
    boolean keepShape;

    Hold hold(Input input) {
        Solver solver = input.compile();
        Map<String, Double> values = set.values(input);
        return input.citing(() -> branch.isGiven()
                ? new Hold(branch.apply(input, solver.solve(values)), values)
                : Hold.sketch(solver, values));
    }

    /** The name, if it can be varied; otherwise refuses, with the names that can. */
    static String variable(Input input, Hold hold, String name) {
        List<String> names = hold.variables();
        if (names.contains(name)) {
            return name;
        }
        String measure = input.problem().whyNotSettable(name);
        if (measure != null) {
            throw Refusal.badInput(input.title() + ": " + measure);
        }
        String meant = Spelling.nearest(name, names);
        String listed = String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
        String advice = names.isEmpty() ? "give a number a name, as in width = 40, to vary it" : "it has " + listed;
        throw Refusal.badInput(input.title() + ": there is no dimension or free value named " + name + "; "
                + (meant != null ? "did you mean " + meant + "?" : advice));
    }

    /** Says which free values were held, since an edit would let them give way, and what else a CAD file would move. */
    static void noteHeld(Streams io, Input input, Hold hold, List<String> varied) {
        for (String name : varied) {
            String key = input.sketch().keys().get(name);
            // Any other value will do, since only what it reaches matters.
            Map<String, Double> change = key == null ? Map.of() : Map.of(key, 1 + 2 * Math.abs(hold.value(name)));
            input.sketch().cautions(change).forEach(caution -> io.note(input.title() + ": warning: " + caution));
        }
        List<String> held = hold.looseValues().stream()
                .filter(name -> !varied.contains(name))
                .toList();
        if (!held.isEmpty()) {
            io.note(input.title() + ": held as drawn: "
                    + String.join(", ", held.subList(0, Math.min(held.size(), MOST_LISTED)))
                    + (held.size() > MOST_LISTED ? " and " + (held.size() - MOST_LISTED) + " more" : ""));
        }
    }
}
