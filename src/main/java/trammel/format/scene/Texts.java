package trammel.format.scene;

/** Measures and tidies text without a font, so that a layout is the same on every machine. */
public final class Texts {
    private static final int REPLACEMENT = 0xFFFD;

    private Texts() {}

    /** About how many pixels wide a text is in Helvetica or Arial. */
    public static double width(String text, double size) {
        double ems = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            ems += ems(text.codePointAt(i));
        }
        return ems * size;
    }

    private static double ems(int letter) {
        if (" .,:;!'|ijlftI/".indexOf(letter) >= 0) {
            return 0.28;
        }
        if (letter == '−' || letter == '≡') {
            return 0.6;
        }
        if ("r()-°".indexOf(letter) >= 0) {
            return 0.36;
        }
        if ("mwMW".indexOf(letter) >= 0) {
            return 0.85;
        }
        return letter >= 0x2000 ? 1 : Character.isUpperCase(letter) ? 0.72 : letter > 0x7F ? 0.62 : 0.56;
    }

    /** The text, cut short with an ellipsis if it is wider than so many pixels. */
    public static String fitted(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        int end = 0;
        for (double used = size * (1 + ems(text.codePointAt(0)));
                used <= room;
                used += size * ems(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return text.substring(0, end) + "…";
    }

    /** The text on one line, with a replacement mark for each character that cannot be shown. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder();
        text.codePoints().map(Texts::printable).forEach(clean::appendCodePoint);
        return clean.toString();
    }

    private static int printable(int letter) {
        if (letter == '\n' || letter == '\r' || letter == '\t') {
            return ' ';
        }
        boolean broken = Character.getType(letter) == Character.SURROGATE || letter == 0xFFFE || letter == 0xFFFF;
        return broken || Character.isISOControl(letter) ? REPLACEMENT : letter;
    }
}
