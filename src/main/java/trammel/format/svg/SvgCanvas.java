package trammel.format.svg;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import trammel.format.scene.Canvas;
import trammel.format.scene.Decimals;
import trammel.format.scene.Ink;
import trammel.format.scene.Mark;
import trammel.format.scene.Pen;
import trammel.format.scene.Texts;
import trammel.format.scene.Xy;

/** Collects the elements of one SVG document. Colours are attributes for light paper, overridden by class for dark. */
final class SvgCanvas implements Canvas {
    /** XML parsers refuse very long attributes, so a path holds no more positions than this. */
    private static final int LONGEST_PATH = 4000;

    private final StringBuilder body = new StringBuilder();
    private final Set<Ink> stroked = EnumSet.noneOf(Ink.class);
    private final Set<Ink> filled = EnumSet.noneOf(Ink.class);

    /** The attributes of the open group, which successive elements that look alike share. */
    private String group = "";

    /** Text as it may stand in an element or an attribute. */
    static String escaped(String text) {
        return Texts.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String attribute(String name, double pixels) {
        return " " + name + "=\"" + Decimals.pixels(pixels) + "\"";
    }

    private static String pair(Xy at) {
        return Decimals.pixels(at.x()) + " " + Decimals.pixels(at.y());
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }

    private static String className(String prefix, Ink ink) {
        return prefix + ink.name().toLowerCase(Locale.ROOT);
    }

    /** Adds markup as it is, outside any group of this canvas's own. */
    void markup(String markup) {
        enter("");
        body.append(markup).append('\n');
    }

    private void enter(String attributes) {
        if (!attributes.equals(group)) {
            body.append(group.isEmpty() ? "" : "</g>\n").append(attributes.isEmpty() ? "" : "<g" + attributes + ">\n");
            group = attributes;
        }
    }

    private void use(Pen pen) {
        stroked.add(pen.ink());
        String dashes = pen.dash() == 0 ? "" : " stroke-dasharray=\"" + pair(new Xy(pen.dash(), pen.gap())) + "\"";
        enter(" class=\"" + className("s-", pen.ink()) + "\" stroke=\""
                + colour(pen.ink().light()) + "\"" + attribute("stroke-width", pen.width()) + dashes);
    }

    private String fill(Ink ink) {
        filled.add(ink);
        return " class=\"" + className("f-", ink) + "\" fill=\"" + colour(ink.light()) + "\"";
    }

    @Override
    public void strokes(List<List<Xy>> strokes, Pen pen) {
        use(pen);
        body.append("<path d=\"");
        int count = 0;
        for (List<Xy> stroke : strokes) {
            for (int i = 0; i < stroke.size(); i++) {
                body.append(i == 0 ? 'M' : 'L').append(pair(stroke.get(i)));
                if (++count % LONGEST_PATH == 0) {
                    body.append("\"/>\n<path d=\"M").append(pair(stroke.get(i)));
                }
            }
        }
        body.append("\"/>\n");
    }

    @Override
    public void arc(Xy centre, double radius, double start, double sweep, Pen pen) {
        use(pen);
        if (sweep >= Mark.Arc.TURN) {
            circle(centre, radius);
            return;
        }
        // An arc is given by its ends, which fix its centre well only while it is well short of a half turn.
        int pieces = 1 + (int) (sweep / 2);
        body.append("<path d=\"M").append(pair(centre.along(Xy.unitAt(-start), radius)));
        for (int i = 1; i <= pieces; i++) {
            body.append('A').append(pair(new Xy(radius, radius))).append(" 0 0 0 ");
            body.append(pair(centre.along(Xy.unitAt(-start - sweep * i / pieces), radius)));
        }
        body.append("\"/>\n");
    }

    @Override
    public void disc(Xy centre, double radius, Ink ink) {
        enter(fill(ink));
        circle(centre, radius);
    }

    private void circle(Xy centre, double radius) {
        body.append("<circle" + attribute("cx", centre.x()) + attribute("cy", centre.y()) + attribute("r", radius)
                + "/>\n");
    }

    @Override
    public void polygon(List<Xy> corners, Ink ink) {
        enter(fill(ink));
        body.append(corners.stream().map(SvgCanvas::pair).collect(Collectors.joining("L", "<path d=\"M", "Z\"/>\n")));
    }

    @Override
    public void text(String text, Xy at, double angle, double size, boolean bold, Ink ink) {
        stroked.add(Ink.PAPER);
        filled.add(ink);
        enter(" class=\"s-paper " + className("f-", ink) + "\" fill=\"" + colour(ink.light()) + "\" stroke=\""
                + colour(Ink.PAPER.light()) + "\"" + attribute("stroke-width", HALO) + attribute("font-size", size)
                + (bold ? " font-weight=\"bold\"" : ""));
        String degrees = Decimals.pixels(-Math.toDegrees(angle));
        body.append("<text" + attribute("x", at.x()) + attribute("y", at.y() + BASELINE * size));
        body.append(degrees.equals("0") ? "" : " transform=\"rotate(" + degrees + " " + pair(at) + ")\"");
        body.append('>').append(escaped(text)).append("</text>\n");
    }

    /** The whole document, on its own paper so that it reads on any page. */
    String document(double width, double height, String title) {
        enter("");
        String paper = "<rect" + fill(Ink.PAPER) + attribute("width", width) + attribute("height", height) + "/>\n";
        StringBuilder dark = new StringBuilder();
        stroked.forEach(
                ink -> dark.append(".trammel ." + className("s-", ink) + "{stroke:" + colour(ink.dark()) + "}"));
        filled.forEach(ink -> dark.append(".trammel ." + className("f-", ink) + "{fill:" + colour(ink.dark()) + "}"));
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"trammel\"" + attribute("width", width)
                + attribute("height", height)
                + " viewBox=\"0 0 " + pair(new Xy(width, height))
                + "\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\""
                + " font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" text-anchor=\"middle\" paint-order=\"stroke\">\n"
                + (title.isEmpty() ? "" : "<title>" + escaped(title) + "</title>\n")
                + "<style>@media (prefers-color-scheme: dark){" + dark + "}</style>\n"
                + paper + body + "</svg>\n";
    }
}
