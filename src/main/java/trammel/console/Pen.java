package trammel.console;

import trammel.format.scene.Tag;
import trammel.format.scene.Xy;

/** How each role is drawn in a terminal. Roles differ in pattern and symbol too, so that colour is never needed. */
enum Pen {
    CURRENT("current", Style.CURRENT, 1, 0, '#', "◆", "@"),
    RIVAL("other choice", Style.RIVAL, 3, 2, ':', "○", "o"),
    MISSHAPEN("reversed or crossing", Style.BAD, 1, 0, '!', "!", "!"),
    SETTLED("settled", Style.PLAIN, 1, 0, ' ', "●", "*"),
    TRACE("trace", Style.FREE, 1, 0, '+', "+", "+"),
    CONSTRUCTION("construction", Style.PLAIN, 4, 3, ' ', "•", "x"),
    LOCUS("locus", Style.LOCUS, 1, 2, '.', "·", ".");

    final String words;
    final Style style;

    private final int dash;
    private final int gap;
    private final char stroke;
    private final String symbol;
    private final String asciiSymbol;

    Pen(String words, Style style, int dash, int gap, char stroke, String symbol, String asciiSymbol) {
        this.words = words;
        this.style = style;
        this.dash = dash;
        this.gap = gap;
        this.stroke = stroke;
        this.symbol = symbol;
        this.asciiSymbol = asciiSymbol;
    }

    static Pen of(Tag tag) {
        return switch (tag.role()) {
            case CANDIDATE, HIGHLIGHTED -> CURRENT;
            case RIVAL -> RIVAL;
            case MISSHAPEN -> MISSHAPEN;
            case LOCUS -> LOCUS;
            case TRACE -> TRACE;
            default -> tag.construction() ? CONSTRUCTION : SETTLED;
        };
    }

    /** Whether it inks the dot so far along a curve. */
    boolean inks(double along) {
        return (int) along % (dash + gap) < dash;
    }

    /** The character for a stroke in a direction on the screen, where y runs down. */
    char stroke(Xy direction) {
        if (stroke != ' ') {
            return stroke;
        }
        double slope = Math.abs(direction.y() / direction.x());
        return slope < 0.6 ? '-' : slope > 3.5 ? '|' : direction.x() * direction.y() < 0 ? '/' : '\\';
    }

    String symbol(boolean unicode) {
        return unicode ? symbol : asciiSymbol;
    }
}
