package trammel.cli;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import trammel.analysis.enumerate.Census;
import trammel.analysis.enumerate.Twig;
import trammel.format.json.Json;
import trammel.format.svg.TreeNode;

/** The shape of a tree of solutions, written out: its census, and its nodes. */
final class TreeReport {
    private static final Map<String, String> MEANINGS = Map.of(
            "possible", "branches, if every step had all its results",
            "failed", "a step has no result",
            "false", "a constraint does not hold",
            "repeated", "another branch gives the same figure",
            "filtered", "left out by --where",
            "unsorted", "figures that memory was too small to compare",
            "kept", "distinct figures",
            "steps", "results tried to learn this");

    private TreeReport() {}

    static String table(Census census) {
        Map<String, BigInteger> rows = rows(census);
        int width = rows.values().stream()
                .mapToInt(count -> count.toString().length())
                .max()
                .orElse(1);
        StringBuilder table = new StringBuilder();
        rows.forEach((name, count) -> {
            if (count.signum() > 0 || !name.equals("filtered")) {
                String meaning = MEANINGS.get(name)
                        + (name.equals("kept") && !census.certainty().isProved() ? ", at least" : "");
                table.append(String.format(Locale.ROOT, "%-8s  %" + width + "d  %s\n", name, count, meaning));
            }
        });
        return table.toString();
    }

    static String json(Census census) {
        return Json.object(json -> {
                    for (Map.Entry<String, BigInteger> row : rows(census).entrySet()) {
                        json.writeNumberField(row.getKey(), row.getValue());
                    }
                    json.writeBooleanField("exact", census.certainty().isProved());
                })
                + "\n";
    }

    private static Map<String, BigInteger> rows(Census census) {
        Map<String, BigInteger> rows = new LinkedHashMap<>();
        rows.put("possible", census.possible());
        rows.put("failed", census.failed());
        rows.put("false", census.broken());
        rows.put("repeated", census.repeated());
        rows.put("filtered", census.filtered());
        if (census.unsorted().signum() > 0) {
            rows.put("unsorted", census.unsorted());
        }
        rows.put("kept", census.kept());
        rows.put("steps", BigInteger.valueOf(census.steps()));
        return rows;
    }

    static TreeNode node(Twig twig) {
        List<TreeNode> children = twig.children().stream().map(TreeReport::node).toList();
        return new TreeNode(twig.label(), TreeNode.Outcome.valueOf(twig.end().name()), twig.onSketch(), children);
    }

    /** An indented outline, with a star on the sketch's branch. */
    static String outline(Twig root) {
        StringBuilder text = new StringBuilder();
        (root.children().isEmpty() ? List.of(root) : root.children()).forEach(twig -> outline(twig, 0, text));
        return text.toString();
    }

    private static void outline(Twig twig, int depth, StringBuilder text) {
        text.append(twig.onSketch() ? "* " : "  ").append("  ".repeat(depth)).append(twig.label());
        if (twig.children().isEmpty()) {
            String end = twig.end().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            text.append(twig.label().isEmpty() ? "" : ": ").append(twig.end() == Twig.End.KEPT ? "figure" : end);
        }
        text.append('\n');
        twig.children().forEach(child -> outline(child, depth + 1, text));
    }
}
