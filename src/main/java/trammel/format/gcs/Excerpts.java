package trammel.format.gcs;

/** Shows a user's text in a terminal. */
public final class Excerpts {
    private static final int WIDTH = 120;
    private static final int GUTTER = 5;

    private Excerpts() {}

    /** The line, cut to the stretch around the column if it is long, over a caret. */
    static String of(String line, int number, int column) {
        int[] points = line.codePoints().toArray();
        int caret = Math.max(0, Math.min(column - 1, points.length));
        int from = Math.max(0, Math.min(caret - WIDTH / 2, points.length - WIDTH));
        int to = Math.min(points.length, from + WIDTH);
        String before = (from > 0 ? "..." : "") + harmless(new String(points, from, caret - from));
        String after = harmless(new String(points, caret, to - caret)) + (to < points.length ? "..." : "");
        String digits = Integer.toString(number);
        int gutter = Math.max(GUTTER, digits.length());
        return " ".repeat(gutter - digits.length()) + digits + " | " + before + after + "\n" + " ".repeat(gutter)
                + " | " + " ".repeat(before.codePoints().map(Excerpts::cells).sum()) + "^";
    }

    /** The text with a tab as a space, and a question mark for whatever else could steer a terminal or end a line. */
    public static String harmless(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            boolean steers = Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            chars[i] = c == '\t' ? ' ' : steers ? '?' : c;
        }
        return new String(chars);
    }

    private static int cells(int point) {
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = Character.isIdeographic(point)
                || (point >= 0x3000 && point <= 0x30FF)
                || (point >= 0xAC00 && point <= 0xD7A3)
                || (point >= 0xFF01 && point <= 0xFF60);
        return wide ? 2 : 1;
    }
}
