package trammel.format.png;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import trammel.format.scene.Canvas;
import trammel.format.scene.Ink;
import trammel.format.scene.Pen;
import trammel.format.scene.Plate;
import trammel.format.scene.Texts;
import trammel.format.scene.Xy;

/** Draws with Java2D. */
final class RasterCanvas implements Canvas {
    private static final int DOTS_PER_PIXEL = 2;

    private final Graphics2D graphics;
    private final Font font;

    private RasterCanvas(Graphics2D graphics, Font font) {
        this.graphics = graphics;
        this.font = font;
        graphics.scale(DOTS_PER_PIXEL, DOTS_PER_PIXEL);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    static byte[] png(Plate plate) throws IOException {
        BufferedImage image;
        Graphics2D graphics;
        try {
            image = new BufferedImage(
                    plate.width() * DOTS_PER_PIXEL, plate.height() * DOTS_PER_PIXEL, BufferedImage.TYPE_INT_RGB);
            graphics = image.createGraphics();
        } catch (LinkageError | AWTError e) {
            throw new IOException(
                    "cannot draw a PNG: this Java runtime lacks its graphics libraries; use a full JRE, or write .svg instead",
                    e);
        }
        try {
            RasterCanvas canvas = new RasterCanvas(graphics, font(graphics));
            graphics.setColor(new Color(Ink.PAPER.light()));
            graphics.fillRect(0, 0, plate.width(), plate.height());
            plate.paint(canvas);
        } finally {
            graphics.dispose();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    /** A font with the widths that the layout assumes, if one is installed. */
    private static Font font(Graphics2D graphics) throws IOException {
        try {
            Font font = Stream.of("Helvetica", "Arial", "Liberation Sans")
                    .map(name -> new Font(name, Font.PLAIN, 1))
                    .filter(named -> named.getFamily(Locale.ROOT).equals(named.getName()))
                    .findFirst()
                    .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 1));
            graphics.getFontMetrics(font);
            return font;
        } catch (LinkageError | InternalError | RuntimeException e) {
            // Each JRE reports missing fonts in a way of its own.
            throw new IOException(
                    "cannot draw a PNG: this Java runtime finds no fonts; install fontconfig and a font such as DejaVu, or write .svg instead",
                    e);
        }
    }

    @Override
    public void strokes(List<List<Xy>> strokes, Pen pen) {
        use(pen);
        strokes.forEach(stroke -> graphics.draw(path(stroke)));
    }

    @Override
    public void arc(Xy centre, double radius, double start, double sweep, Pen pen) {
        use(pen);
        Arc2D arc = new Arc2D.Double();
        arc.setArcByCenter(centre.x(), centre.y(), radius, Math.toDegrees(start), Math.toDegrees(sweep), Arc2D.OPEN);
        graphics.draw(arc);
    }

    @Override
    public void disc(Xy centre, double radius, Ink ink) {
        graphics.setColor(new Color(ink.light()));
        graphics.fill(new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void polygon(List<Xy> corners, Ink ink) {
        graphics.setColor(new Color(ink.light()));
        graphics.fill(path(corners));
    }

    @Override
    public void text(String text, Xy at, double angle, double size, boolean bold, Ink ink) {
        String printable = Texts.printable(text);
        // Only the logical font falls back on others for the letters that it lacks.
        Font able = font.canDisplayUpTo(printable) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        char[] letters = printable.toCharArray();
        GlyphVector glyphs = able.deriveFont(bold ? Font.BOLD : Font.PLAIN, (float) size)
                .layoutGlyphVector(
                        graphics.getFontRenderContext(), letters, 0, letters.length, Font.LAYOUT_LEFT_TO_RIGHT);
        double width = glyphs.getLogicalBounds().getWidth();
        double room = Texts.width(printable, size) * (bold ? 1.1 : 1.03);
        AffineTransform placing = AffineTransform.getTranslateInstance(at.x(), at.y());
        placing.rotate(-angle);
        placing.scale(width > room ? room / width : 1, 1);
        placing.translate(-width / 2, BASELINE * size);
        Path2D outline = new Path2D.Double(glyphs.getOutline(), placing);
        use(Pen.solid(Ink.PAPER, HALO));
        graphics.draw(outline);
        graphics.setColor(new Color(ink.light()));
        graphics.fill(outline);
    }

    private void use(Pen pen) {
        float[] dashes = pen.dash() == 0 ? null : new float[] {(float) pen.dash(), (float) pen.gap()};
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.setColor(new Color(pen.ink().light()));
    }

    private static Path2D path(List<Xy> positions) {
        Path2D path = new Path2D.Double();
        path.moveTo(positions.get(0).x(), positions.get(0).y());
        positions.stream().skip(1).forEach(at -> path.lineTo(at.x(), at.y()));
        return path;
    }
}
