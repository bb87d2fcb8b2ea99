package trammel.analysis.diagnose;

import java.util.List;
import trammel.format.gcs.Source;
import trammel.model.Constraint;
import trammel.model.Place;
import trammel.narrate.Wording;
import trammel.solve.Solution;

/** A diagnosis as a report for people, citing the lines of the source. */
public final class DiagnosisText {
    private static final int MOST_NAMES = 30;
    private static final int MOST_LINES = 200;

    private final Diagnosis diagnosis;
    private final Source source;
    private final StringBuilder text = new StringBuilder();

    private DiagnosisText(Diagnosis diagnosis, Source source) {
        this.diagnosis = diagnosis;
        this.source = source;
    }

    /** The whole report, ending with a newline. */
    public static String of(Diagnosis diagnosis, Source source) {
        DiagnosisText report = new DiagnosisText(diagnosis, source);
        if (diagnosis.solution().isSolved()) {
            report.solved();
        } else {
            report.unsolved();
        }
        return report.text.toString();
    }

    private void solved() {
        Solution solution = diagnosis.solution();
        line(source.name() + ": solved, " + freedoms(diagnosis));
        diagnosis.distortion().notes().forEach(this::line);
        if (!solution.frozen()) {
            line("The figure is not on the sketch's branch"
                    + (solution.note().isEmpty() ? "." : ": " + solution.note()));
        }
        if (!diagnosis.moving().isEmpty()) {
            line("");
            line("Can still move: " + Wording.listed(diagnosis.moving(), MOST_NAMES));
        }
        section(
                diagnosis.pins().size() == 1 ? "This would pin the figure:" : "These would pin the figure:",
                diagnosis.pins().stream().map(pin -> "        " + pin).toList());
        cite(
                diagnosis.redundant().size() == 1
                        ? "Redundant, and can be deleted without changing the figures:"
                        : "Redundant, and can all be deleted together without changing the figures:",
                diagnosis.redundant());
        cite("Taking no freedom, but ruling out other figures:", diagnosis.selecting());
        line("");
        if (diagnosis.redundant().isEmpty()) {
            line("No redundant constraint was found.");
        }
        String held = diagnosis.dof() > diagnosis.gauge() ? " with the same free values" : "";
        line(
                switch (diagnosis.otherFigures()) {
                    case YES -> "Other figures exist" + held + ".";
                    case NO -> "This is the only figure" + held + ".";
                    case UNKNOWN -> "No other figure was found" + held + ", but the search was not complete.";
                });
    }

    /** The degrees of freedom in words. */
    public static String freedoms(Diagnosis diagnosis) {
        int dof = diagnosis.dof();
        if (dof == 0) {
            return "fully constrained";
        }
        int gauge = diagnosis.gauge();
        String count = dof + (dof == 1 ? " degree" : " degrees") + " of freedom";
        String moves = gauge == 1
                ? " only shifts, turns or scales the whole figure"
                : " only shift, turn or scale the whole figure";
        return gauge == 0 ? count : count + (gauge == dof ? ", which" : ", of which " + gauge) + moves;
    }

    private void unsolved() {
        Place place = diagnosis.place();
        line(source.name() + (place.line() > 0 ? ":" + place.line() + ":" + place.column() : "") + ": "
                + diagnosis.message());
        List<List<Constraint>> conflicts = diagnosis.conflicts();
        if (conflicts.isEmpty() && !source.excerpt(place).isEmpty()) {
            line(source.excerpt(place));
        }
        for (int i = 0; i < conflicts.size(); i++) {
            String several = diagnosis.isMinimal(i)
                    ? "These cannot all hold, but without any one of them the rest can:"
                    : "These cannot all hold, and perhaps fewer of them cannot either:";
            line("");
            line(conflicts.get(i).size() == 1 ? "This cannot hold:" : several);
            ConflictText.of(diagnosis, conflicts.get(i), this::cited).forEach(this::line);
        }
    }

    private void cite(String heading, List<Constraint> constraints) {
        section(heading, constraints.stream().map(this::cited).toList());
    }

    private String cited(Constraint constraint) {
        return source.excerpt(constraint.place()).lines().findFirst().orElseGet(() -> "        " + constraint.text());
    }

    private void section(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            line("");
            line(heading);
            lines.stream().limit(MOST_LINES).forEach(this::line);
        }
        if (lines.size() > MOST_LINES) {
            line("        and " + (lines.size() - MOST_LINES) + " more");
        }
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
