package trammel.console;

import org.jline.utils.AttributedStyle;

/** How a piece of text or of a drawing looks. In a drawing, a later style covers an earlier one. */
enum Style {
    FAINT,
    LOCUS,
    PLAIN,
    FREE,
    STRONG,
    GOOD,
    BAD,
    RIVAL,
    CURRENT;

    AttributedStyle attributes() {
        return switch (this) {
            case FAINT -> AttributedStyle.DEFAULT.faint();
            case LOCUS -> AttributedStyle.DEFAULT.foreground(AttributedStyle.BLUE);
            case PLAIN -> AttributedStyle.DEFAULT;
            case FREE -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
            case STRONG -> AttributedStyle.BOLD;
            case GOOD -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
            case BAD -> AttributedStyle.DEFAULT.foreground(AttributedStyle.RED);
            case RIVAL -> AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA);
            case CURRENT -> AttributedStyle.BOLD.foreground(AttributedStyle.GREEN);
        };
    }
}
