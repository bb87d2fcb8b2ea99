package trammel.format.svg;

import java.util.List;
import java.util.Set;
import trammel.format.scene.Box;
import trammel.format.scene.Decimals;
import trammel.format.scene.Ink;
import trammel.format.scene.Painter;
import trammel.format.scene.Pen;
import trammel.format.scene.Scene;
import trammel.format.scene.SceneBuilder;
import trammel.format.scene.Texts;
import trammel.format.scene.View;
import trammel.format.scene.Xy;
import trammel.model.Figure;
import trammel.model.Problem;

/** Many figures of one problem in a grid, at one scale, each over its caption. */
public final class SvgGallery {
    private static final double GAP = 10;
    private static final double CAPTION = 26;
    private static final double FONT = 12;

    /** The pixels around a figure, for its labels. */
    private static final double BORDER = 30;

    /** A figure that is this many times smaller than the largest is enlarged, and its caption says so. */
    private static final double DWARFED = 4;

    /** Figures with more objects than this are too dense for labels at a gallery's size. */
    private static final int MOST_LABELLED = 30;

    /** One figure; that of the sketch, say, is {@code emphasised} with a bold frame and caption. */
    public record Item(Figure figure, String caption, boolean emphasised) {}

    private SvgGallery() {}

    /** Draws every item, so the caller decides how many are worth seeing. The title may be empty. */
    public static String of(Problem problem, List<Item> items, Set<String> free, String title) {
        List<Box> extents = items.stream()
                .map(item -> SceneBuilder.of(problem, item.figure())
                        .geometryOnly()
                        .build()
                        .extent())
                .toList();
        Box largest = extents.stream()
                .map(box -> Box.around(Xy.ZERO, box.width(), box.height()))
                .reduce(Box.EMPTY, Box::with);
        double side = items.size() <= 4 ? 320 : items.size() <= 16 ? 220 : 150;
        View common = View.fitting(largest, side, side);
        double width = Math.ceil(Math.max(0.7 * side, common.width())) + 2 * BORDER;
        double height = Math.ceil(Math.max(0.2 * side, common.height())) + 2 * BORDER;
        int columns = columns(items.size(), (height + CAPTION) / width);
        double pageWidth = columns * (width + GAP) + GAP;
        double header = title.isEmpty() ? GAP : 40;

        SvgCanvas canvas = new SvgCanvas();
        if (!title.isEmpty()) {
            canvas.text(Texts.fitted(title, 14, 0.85 * pageWidth), new Xy(pageWidth / 2, 21), 0, 14, true, Ink.MAIN);
        }
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            Box extent = extents.get(i);
            double times = largest.size() > DWARFED * extent.size()
                    ? Math.floor(View.fitting(extent, width - 2 * BORDER, height - 2 * BORDER)
                                    .scale()
                            / common.scale())
                    : 1;
            double scale = Math.max(1, times) * common.scale();
            SceneBuilder builder = SceneBuilder.of(problem, item.figure())
                    .free(free)
                    .withoutConstraints()
                    .page(Math.max(1, extent.width() * scale), Math.max(1, extent.height() * scale));
            Scene scene = (problem.shapes().size() <= MOST_LABELLED ? builder : builder.geometryOnly()).build();
            View view = new View(extent, scale).resized(width, height);
            int row = i / columns;
            Xy corner = new Xy(GAP + (i % columns) * (width + GAP), header + row * (height + CAPTION + GAP));
            canvas.markup("<svg" + SvgCanvas.attribute("x", corner.x()) + SvgCanvas.attribute("y", corner.y())
                    + SvgCanvas.attribute("width", width) + SvgCanvas.attribute("height", height) + ">");
            new Painter(canvas, view, Math.min(0.85, Painter.weightFor(scene, view))).paint(scene.marks());
            canvas.markup("</svg>");
            frame(
                    canvas,
                    item,
                    times > 1 ? " (×" + Decimals.brief(times) + ")" : "",
                    corner,
                    new Xy(width, height + CAPTION));
        }
        if (items.isEmpty()) {
            canvas.text("no figures", new Xy(pageWidth / 2, header + height / 2), 0, FONT, false, Ink.MUTED);
        }
        int rows = Math.max(1, (items.size() + columns - 1) / columns);
        return canvas.document(pageWidth, header + rows * (height + CAPTION + GAP), title);
    }

    /** Enough columns for a page that is wider than high; a few more if that fills the last row. */
    private static int columns(int count, double cellAspect) {
        int least = (int) Math.max(1, Math.min(count, Math.round(Math.sqrt(1.5 * count * cellAspect))));
        for (int columns : new int[] {least, least + 1, least - 1, least + 2}) {
            if (columns > 0 && count % columns == 0) {
                return columns;
            }
        }
        return least;
    }

    private static void frame(SvgCanvas canvas, Item item, String remark, Xy corner, Xy size) {
        List<Xy> border = List.of(
                corner, corner.plus(new Xy(size.x(), 0)), corner.plus(size), corner.plus(new Xy(0, size.y())), corner);
        canvas.strokes(List.of(border), item.emphasised() ? Pen.solid(Ink.MAIN, 2) : Pen.solid(Ink.FAINT, 1));
        String caption = Texts.fitted(item.caption(), FONT, 0.88 * size.x() - Texts.width(remark, FONT)) + remark;
        canvas.text(
                caption,
                corner.plus(new Xy(size.x() / 2, size.y() - CAPTION / 2 - 1)),
                0,
                FONT,
                item.emphasised(),
                Ink.MAIN);
    }
}
