package trammel.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trammel.analysis.diagnose.Diagnosis;
import trammel.explore.Explorer;
import trammel.format.json.Json;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.tree.Failure;

/** What is free, redundant or in conflict, worked out once for each figure. */
final class Findings {
    private static final int MOST_LINES_NAMED = 5;

    private final Workspace workspace;
    private @Nullable Diagnosis diagnosis;
    private @Nullable Problem problem;
    private @Nullable Figure figure;

    Findings(Workspace workspace) {
        this.workspace = workspace;
    }

    @SuppressWarnings("ReferenceEquality") // The explorer keeps the very objects for as long as they are unchanged.
    private Diagnosis current() {
        Explorer explorer = workspace.explorer();
        if (diagnosis == null || problem != explorer.problem() || figure != explorer.figure()) {
            diagnosis = explorer.diagnosis();
            problem = explorer.problem();
            figure = explorer.figure();
        }
        return diagnosis;
    }

    /** The latest diagnosis, which serves through a gesture: making one for each moment would be too slow. */
    private Diagnosis latest() {
        return diagnosis != null ? diagnosis : current();
    }

    List<String> free() {
        return latest().moving();
    }

    List<String> misshapen() {
        return workspace.explorer().figure() == null
                ? List.of()
                : current().distortion().names();
    }

    List<Integer> redundant() {
        return latest().redundantLines();
    }

    List<Integer> conflicting() {
        return latest().conflictLines().stream().flatMap(List::stream).toList();
    }

    /** Brings the findings up to date, and puts them into words. */
    List<Json> refresh() {
        Diagnosis now = current();
        Explorer explorer = workspace.explorer();
        Failure failure = explorer.failure();
        List<Json> all = new ArrayList<>();
        if (!workspace.faults().isEmpty()) {
            boolean hasFigure = !explorer.layers().isEmpty();
            return List.of(
                    finding("bad", "The text has errors" + (hasFigure ? ": this is the figure from before" : ""), 0));
        } else if (explorer.layers().isEmpty() && failure == null) {
            return all;
        } else if (now.status() != Diagnosis.Status.SOLVED) {
            return List.of(finding("bad", now.message(), now.place().line()));
        } else if (explorer.figure() == null) {
            return List.of(
                    failure == null
                            ? finding("bad", "No figure on this branch", 0)
                            : finding(
                                    "bad",
                                    "No figure on this branch: " + failure.message(),
                                    failure.place().line()),
                    finding("plain", "Others have one: see Figures", 0));
        }
        if (!explorer.note().isEmpty()) {
            all.add(finding("warning", explorer.note(), 0));
        }
        now.distortion().notes().forEach(note -> all.add(finding("bad", note, 0)));
        List<Integer> redundant = redundant();
        if (!redundant.isEmpty()) {
            all.add(finding("warning", "Redundant: " + named(redundant), redundant.get(0)));
        }
        all.add(finding(now.dof() == 0 ? "good" : "free", freedom(now.dof(), now.gauge()), 0));
        return all;
    }

    private static String freedom(int dof, int gauge) {
        if (dof == 0) {
            return "Fully determined";
        }
        String count = dof + (dof == 1 ? " degree" : " degrees") + " of freedom";
        return dof == gauge ? count + ", only as a whole" : count;
    }

    private static String named(List<Integer> lines) {
        return lines.size() > MOST_LINES_NAMED
                ? lines.size() + " constraints"
                : lines.stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ", lines.size() == 1 ? "line " : "lines ", ""));
    }

    private static Json finding(String tone, String text, int line) {
        return new Json().with("tone", tone).with("text", text).with("lines", line > 0 ? List.of(line) : List.of());
    }
}
