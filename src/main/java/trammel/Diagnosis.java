package trammel;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trammel.analysis.diagnose.DiagnosisText;

/**
 * What is free, redundant or in conflict. Each part is worked out when it is first asked for. Line numbers count from 1
 * in {@link Sketch#text()}.
 */
public final class Diagnosis {
    private final Handles handles;
    private final trammel.analysis.diagnose.Diagnosis facts;

    Diagnosis(Handles handles, trammel.analysis.diagnose.Diagnosis facts) {
        this.handles = handles;
        this.facts = facts;
    }

    /** The degrees of freedom that are left. */
    public int dof() {
        return facts.dof();
    }

    /** How many of them only shift, turn or scale the whole figure. */
    public int gauge() {
        return facts.gauge();
    }

    /** The objects and unknowns that can still move. */
    public List<String> moving() {
        return List.copyOf(facts.moving());
    }

    /** Statements that hold on the figure, and together would take all its freedoms. */
    public List<String> pins() {
        return List.copyOf(facts.pins());
    }

    /** The lines of constraints that can all be deleted together without changing the figures. */
    public List<Integer> redundant() {
        return List.copyOf(facts.redundantLines());
    }

    /** Minimal sets of lines that cannot hold together. None may be known even where there is no figure. */
    public List<List<Integer>> conflicts() {
        return facts.conflictLines().stream().map(List::copyOf).toList();
    }

    /** {@link #redundant()}, as handles. */
    public List<Constraint> redundantConstraints() {
        return handles.on(redundant());
    }

    /** {@link #conflicts()}, as handles. A declaration that takes part has none, and is left out. */
    public List<List<Constraint>> conflictingConstraints() {
        return conflicts().stream().map(handles::on).toList();
    }

    /** Under a {@code tolerance}: for the line of each measurement, by how much the figure's distance exceeds it. */
    public Map<Integer, Double> residuals() {
        Map<Integer, Double> byLine = new LinkedHashMap<>();
        facts.residuals().forEach(each -> byLine.put(each.line(), each.value()));
        return Collections.unmodifiableMap(byLine);
    }

    /** Where no figure fits within the {@code tolerance}: the lines most likely mistaken, the likeliest first. */
    public List<Integer> suspects() {
        return facts.suspects().lines();
    }

    /** The report for people, as {@code trammel check} prints it. */
    @Override
    public String toString() {
        return DiagnosisText.of(facts, handles.source);
    }
}
