package trammel.format.gcs;

import java.util.List;
import trammel.model.Definition;
import trammel.plan.DependenceGraph;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.plan.Words;

/** Writes a plan's dependence graph for Graphviz, with each layer as a cluster. */
public final class DotWriter {
    private static final int LONGEST_LABEL = 100;

    private DotWriter() {}

    /** Steps of the figure are boxes and helpers are ovals; a step with several results has a double border. */
    public static String text(Plan plan) {
        StringBuilder dot = new StringBuilder("digraph plan {\n");
        dot.append("  graph [fontname=\"Helvetica\", fontsize=10, color=gray70, style=rounded, labeljust=l];\n");
        dot.append("  node [fontname=\"Helvetica\", fontsize=11];\n");
        for (int i = 0; i < plan.layers().size(); i++) {
            Plan.Layer layer = plan.layers().get(i);
            dot.append("  subgraph cluster_").append(i + 1).append(" {\n");
            dot.append("    label=")
                    .append(quoted("layer " + (i + 1) + ": " + layer.name()))
                    .append(";\n");
            for (int step = layer.from(); step < layer.to(); step++) {
                dot.append("    s")
                        .append(step)
                        .append(attributes(plan, plan.steps().get(step)));
            }
            dot.append("  }\n");
        }
        for (DependenceGraph.Read edge : plan.graph().edgeSet()) {
            dot.append("  s" + edge.input() + " -> s" + edge.reader() + ";\n");
        }
        return dot.append("}\n").toString();
    }

    private static String attributes(Plan plan, Definition step) {
        boolean ofFigure = plan.problem().shape(step.name()) != null
                || plan.problem().layout().indexOf(step.name()) >= 0;
        return " [label=" + quoted(GcsText.of(step.withDrawn(List.of())))
                + ", tooltip=" + quoted(Words.of(plan, step))
                + (ofFigure ? ", shape=box, style=filled, fillcolor=\"#dbe9f6\"" : ", shape=oval, color=gray50")
                + (Multifunctions.of(step).degree() > 1 ? ", peripheries=2" : "")
                + "];\n";
    }

    /** Graphviz reads entities and backslash escapes even within quotes. */
    private static String quoted(String text) {
        String brief = text.codePointCount(0, text.length()) <= LONGEST_LABEL
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL)) + "...";
        return '"'
                + Excerpts.harmless(brief)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                + '"';
    }
}
