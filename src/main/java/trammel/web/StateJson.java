package trammel.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import trammel.algebra.expr.Expr;
import trammel.explore.Breakpoint;
import trammel.explore.Breakpoints;
import trammel.explore.Explanation;
import trammel.explore.Explorer;
import trammel.explore.Layer;
import trammel.format.gcs.GcsText;
import trammel.format.json.Json;
import trammel.model.Constraint;
import trammel.model.Problem;
import trammel.plan.Plan;

/** All that the page shows beside the figure. */
final class StateJson {
    /** How many layers are listed on each side of the cursor. */
    private static final int LISTED = 250;

    private static final int MOST_SLIDERS = 1000;
    private static final int LONGEST_TOOLTIP = 600;

    private StateJson() {}

    static Json of(Workspace workspace, Findings findings, Rivals rivals) {
        Explorer explorer = workspace.explorer();
        Breakpoints breakpoints = explorer.breakpoints();
        return new Json()
                .with("file", workspace.subject().title())
                .with("writable", workspace.subject().writable())
                .with("document", workspace.subject().cadFormat())
                .with("spatial", workspace.explorer().problem().setting().spatial())
                .with("loads", workspace.loads())
                .with("unsaved", workspace.isUnsaved())
                .with("clash", workspace.clashes())
                .with("canUndo", workspace.canUndo())
                .with("canRedo", workspace.canRedo())
                .with("text", workspace.text().replace("\r\n", "\n").replace('\r', '\n'))
                .with(
                        "faults",
                        workspace.faults().stream()
                                .map(fault -> new Json()
                                        .with("line", fault.line())
                                        .with("column", fault.column())
                                        .with("message", FaultyText.words(fault)))
                                .toList())
                .with("findings", findings.refresh())
                .with("redundant", workspace.faults().isEmpty() ? findings.redundant() : List.of())
                .with("conflicting", workspace.faults().isEmpty() ? findings.conflicting() : List.of())
                .with("branch", explorer.branch().toString())
                .with("position", explorer.cursor())
                .with("reach", explorer.reach())
                .with("layerCount", explorer.layers().size())
                .with("layers", layers(explorer, rivals))
                .with(
                        "breakpoints",
                        breakpoints.list().stream()
                                .filter(each -> !isOnLayer(breakpoints, each))
                                .map(each -> new Json().with("id", each.id()).with("text", each.toString()))
                                .toList())
                .with("dimensions", dimensions(explorer.problem()));
    }

    /** Whether a breakpoint is shown as a mark on a row of the plan, rather than in words. */
    static boolean isOnLayer(Breakpoints breakpoints, Breakpoint breakpoint) {
        return breakpoint.kind() == Breakpoint.Kind.OBJECT && breakpoints.layerOf(breakpoint) >= 0;
    }

    private static List<Json> layers(Explorer explorer, Rivals rivals) {
        Breakpoints breakpoints = explorer.breakpoints();
        Set<Integer> stops = breakpoints.list().stream()
                .filter(each -> isOnLayer(breakpoints, each))
                .map(breakpoints::layerOf)
                .collect(Collectors.toSet());
        int count = explorer.layers().size();
        int cursor = explorer.cursor();
        int from = Math.max(0, Math.min(cursor - LISTED, count - 2 * LISTED));
        List<Json> rows = new ArrayList<>();
        for (Layer layer : explorer.layers().subList(from, Math.min(count, from + 2 * LISTED))) {
            int index = layer.index();
            rows.add(new Json()
                    .with("index", index)
                    .with("name", layer.name())
                    .with("words", explorer.words(index))
                    .with(
                            "twins",
                            layer.alias()
                                    ? List.of()
                                    : explorer.objects(index).stream().skip(1).toList())
                    .with(
                            "alias",
                            layer.alias() && !explorer.objects(index).get(0).equals(layer.name()))
                    .with("aids", aids(explorer.steps(index)))
                    .with("text", definitions(explorer.plan(), index))
                    .with("stop", stops.contains(index))
                    .with("inTree", rivals.isInTree(layer))
                    .with("unsearched", rivals.isUnsearched(layer))
                    .with("candidates", rivals.json(index)));
        }
        return rows;
    }

    private static List<String> aids(List<Explanation.Step> steps) {
        return steps.subList(0, steps.size() - 1).stream()
                .map(Explanation.Step::words)
                .toList();
    }

    private static String definitions(Plan plan, int index) {
        Plan.Layer layer = plan.layers().get(index);
        String text = plan.steps().subList(layer.from(), layer.to()).stream()
                .map(GcsText::of)
                .collect(Collectors.joining("\n"));
        return text.length() > LONGEST_TOOLTIP ? text.substring(0, LONGEST_TOOLTIP) + "…" : text;
    }

    private static List<Json> dimensions(Problem problem) {
        Set<String> angles = new HashSet<>();
        for (Constraint constraint : problem.constraints()) {
            if (constraint.predicate().signature().endsWith("a") && constraint.number() instanceof Expr.Name name) {
                angles.add(name.name());
            }
        }
        return problem.dimensions().list().stream()
                .sorted(Comparator.comparingInt(dimension -> dimension.place().line()))
                .limit(MOST_SLIDERS)
                .map(dimension -> new Json()
                        .with("name", dimension.name())
                        .with("value", problem.dimensions().value(dimension.name()))
                        .with("line", dimension.place().line())
                        .with("angle", angles.contains(dimension.name()))
                        .with(
                                "formula",
                                dimension.expression().names().isEmpty()
                                        ? ""
                                        : dimension.expression().text()))
                .toList();
    }
}
