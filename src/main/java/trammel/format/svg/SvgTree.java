package trammel.format.svg;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import trammel.format.scene.Ink;
import trammel.format.scene.Mark;
import trammel.format.scene.Pen;
import trammel.format.scene.Texts;
import trammel.format.scene.Xy;

/** A tree of solutions from left to right, with the sketch's branch in bold and a symbol for how each branch ends. */
public final class SvgTree {
    /** Once a level would pass this many nodes in all, only the sketch's branch goes on; the others are cut off. */
    public static final int MOST_NODES = 1000;

    public static final int MOST_LEVELS = 100;

    private static final double FONT = 11;
    private static final double ROW = 24;
    private static final double PADDING = 20;

    /** The pixels in which an edge bends from its parent's row to its own. */
    private static final double BEND = 26;

    private static final class Placed {
        final TreeNode node;
        final String label;
        final int level;
        final List<Placed> children = new ArrayList<>();
        double y;

        Placed(TreeNode node, int level) {
            this.node = node;
            this.label = Texts.fitted(node.label(), FONT, 220);
            this.level = level;
        }

        TreeNode.Outcome ending() {
            return node.children().isEmpty() ? node.outcome() : TreeNode.Outcome.CUT_OFF;
        }
    }

    private final SvgCanvas canvas = new SvgCanvas();
    private final List<Double> columns = new ArrayList<>();
    private final Set<TreeNode.Outcome> endings = EnumSet.noneOf(TreeNode.Outcome.class);
    private double bottom;

    private SvgTree() {}

    /** The title may be empty. */
    public static String of(TreeNode root, String title) {
        return new SvgTree().document(new Placed(root, 0), title);
    }

    private String document(Placed root, String title) {
        unfold(root);
        bottom = title.isEmpty() ? 8 : 36;
        assignRows(root);
        drawEdges(root, new Xy(PADDING - BEND, root.y), false);
        drawEdges(root, new Xy(PADDING - BEND, root.y), true);
        drawNodes(root);
        double width = Math.ceil(Math.max(columns.get(columns.size() - 1) + PADDING, drawLegend(root.node.onSketch())));
        if (!title.isEmpty()) {
            width = Math.max(width, 360);
            canvas.text(Texts.fitted(title, 14, 0.85 * width), new Xy(width / 2, 21), 0, 14, true, Ink.MAIN);
        }
        return canvas.document(width, bottom + ROW + 30, title);
    }

    /** Decides level by level which nodes are drawn, and where each level's column lies. */
    private void unfold(Placed root) {
        List<Placed> level = List.of(root);
        double x = PADDING - BEND;
        long count = 1;
        while (!level.isEmpty()) {
            double widest = level.stream()
                    .mapToDouble(placed -> Texts.width(placed.label, FONT))
                    .max()
                    .orElse(0);
            x += BEND + Math.ceil(1.1 * widest) + 14;
            columns.add(x);
            count += level.stream()
                    .mapToLong(placed -> placed.node.children().size())
                    .sum();
            List<Placed> next = new ArrayList<>();
            for (Placed parent : level) {
                if (columns.size() < MOST_LEVELS && (count <= MOST_NODES || parent.node.onSketch())) {
                    parent.node.children().forEach(child -> parent.children.add(new Placed(child, parent.level + 1)));
                    next.addAll(parent.children);
                }
            }
            level = next;
        }
    }

    private void assignRows(Placed placed) {
        placed.children.forEach(this::assignRows);
        if (placed.children.isEmpty()) {
            bottom += ROW;
            placed.y = bottom;
        } else {
            placed.y = (placed.children.get(0).y + placed.children.get(placed.children.size() - 1).y) / 2;
        }
    }

    private Xy at(Placed placed) {
        return new Xy(columns.get(placed.level), placed.y);
    }

    private void drawEdges(Placed placed, Xy parent, boolean bold) {
        if (placed.node.onSketch() == bold) {
            List<Xy> edge = new ArrayList<>();
            for (int i = placed.level == 0 ? 10 : 0; i <= 10; i++) {
                double t = i / 10.0;
                edge.add(new Xy(parent.x() + BEND * t, parent.y() + (placed.y - parent.y()) * t * t * (3 - 2 * t)));
            }
            edge.add(at(placed));
            canvas.strokes(List.of(edge), bold ? Pen.solid(Ink.MAIN, 3) : Pen.solid(Ink.MUTED, 1));
        }
        placed.children.forEach(child -> drawEdges(child, at(placed), bold));
    }

    private void drawNodes(Placed placed) {
        boolean bold = placed.node.onSketch();
        Ink ink = bold ? Ink.MAIN : Ink.MUTED;
        if (placed.children.isEmpty()) {
            endings.add(placed.ending());
            drawEnding(placed.ending(), at(placed));
        } else {
            canvas.disc(at(placed), bold ? 3.5 : 2.5, ink);
        }
        canvas.text(
                placed.label,
                at(placed).plus(new Xy(-10 - 0.55 * Texts.width(placed.label, FONT), -9.5)),
                0,
                FONT,
                bold,
                ink);
        placed.children.forEach(this::drawNodes);
    }

    private void drawEnding(TreeNode.Outcome outcome, Xy at) {
        canvas.disc(at, 7, Ink.PAPER);
        switch (outcome) {
            case KEPT -> canvas.disc(at, 5.5, Ink.CANDIDATE);
            case FAILED -> canvas.strokes(List.of(bar(at, 4, 4), bar(at, 4, -4)), Pen.solid(Ink.CONFLICT, 2));
            case FALSE -> {
                canvas.arc(at, 5, 0, Mark.Arc.TURN, Pen.solid(Ink.REDUNDANT, 1.6));
                canvas.strokes(List.of(bar(at, 3.5, -3.5)), Pen.solid(Ink.REDUNDANT, 1.6));
            }
            case REPEATED ->
                canvas.strokes(
                        List.of(bar(at.plus(new Xy(0, 2.3)), 4, 0), bar(at.plus(new Xy(0, -2.3)), 4, 0)),
                        Pen.solid(Ink.FREE, 1.8));
            case CUT_OFF -> IntStream.of(-4, 0, 4).forEach(x -> canvas.disc(at.plus(new Xy(x, 0)), 1.3, Ink.MUTED));
        }
    }

    private static List<Xy> bar(Xy middle, double x, double y) {
        return List.of(middle.minus(new Xy(x, y)), middle.plus(new Xy(x, y)));
    }

    /** Returns the width that it needs. */
    private double drawLegend(boolean sketched) {
        Xy at = new Xy(PADDING + 6, bottom + ROW + 12);
        for (TreeNode.Outcome ending : endings) {
            drawEnding(ending, at);
            at = explain(ending.words(), at);
        }
        if (sketched) {
            canvas.strokes(List.of(bar(at, 6, 0)), Pen.solid(Ink.MAIN, 3));
            at = explain("the sketch's branch", at);
        }
        return at.x();
    }

    private Xy explain(String words, Xy symbol) {
        double width = Texts.width(words, FONT);
        canvas.text(words, symbol.plus(new Xy(12 + width / 2, 0)), 0, FONT, false, Ink.MUTED);
        return symbol.plus(new Xy(width + 34, 0));
    }
}
