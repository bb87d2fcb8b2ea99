package trammel.format.gcs;

import java.text.Normalizer;
import java.util.Locale;

/** Cuts one line into tokens, one at a time. A sign's token is its ASCII character, whichever way it was typed. */
final class Lexer {
    static final int END = -1;
    static final int NAME = -2;
    static final int NUMBER = -3;
    static final int AT_MOST = '≤';
    static final int AT_LEAST = '≥';
    static final int UNEQUAL = '≠';

    private static final int LONGEST_QUOTE = 40;

    private final String text;
    private int limit;
    private int token;
    private int start;
    private int end;
    private int previousEnd;
    private String name = "";

    Lexer(String text) {
        this.text = text;
    }

    void open(int from, int to) {
        limit = to;
        rewind(from);
    }

    /** Goes back to the token that starts at an offset. */
    void rewind(int offset) {
        end = offset;
        advance();
    }

    int token() {
        return token;
    }

    int start() {
        return start;
    }

    int previousEnd() {
        return previousEnd;
    }

    /** The current token if it is a name, composed so that an accent matches however it was typed. */
    String name() {
        return token == NAME ? name : "";
    }

    /** The current name as a keyword: in lower case. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    double number() {
        String digits = text.substring(start, end);
        return Double.parseDouble(digits.replace('−', '-').replace('–', '-'));
    }

    /** The first character of the next token, as a sign; {@link #NAME} if a name starts there. */
    int peek() {
        int at = skipSpace(end);
        return at == limit || text.charAt(at) == '#'
                ? END
                : startsName(text.codePointAt(at)) ? NAME : plain(text.codePointAt(at));
    }

    /** Whether the rest of the line has {@code =} or another sign of comparison outside all brackets. */
    boolean comparesAhead() {
        int open = 0;
        for (int at = start; at < limit && text.charAt(at) != '#' && text.charAt(at) != ';'; at++) {
            int c = plain(text.charAt(at));
            open += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (open == 0 && (c == '=' || c == '<' || c == '>' || c == AT_MOST || c == AT_LEAST || c == UNEQUAL)) {
                return true;
            }
        }
        return false;
    }

    boolean accept(int wanted) {
        boolean found = token == wanted;
        if (found) {
            advance();
        }
        return found;
    }

    void expect(int wanted, String what) {
        if (!accept(wanted)) {
            throw expected(what);
        }
    }

    /** Passes trailing semicolons, after which the line must be over. */
    void expectEnd() {
        boolean closed = token == ';';
        while (token == ';') {
            advance();
        }
        if (token != END) {
            throw closed ? new SyntaxError(start, "write one statement on each line") : expected("the end of the line");
        }
    }

    SyntaxError expected(String what) {
        String comma = isDecimalComma(text, start) ? DECIMAL_COMMA : "";
        return new SyntaxError(start, "expected " + what + ", but found " + quoted() + comma);
    }

    /** What to add to a message that a decimal comma may explain. */
    static final String DECIMAL_COMMA = "; if this is a decimal comma, write a point instead, as in 1.5";

    static boolean isDecimalComma(String text, int at) {
        return at > 0
                && at + 1 < text.length()
                && text.charAt(at) == ','
                && isDigit(text.charAt(at - 1))
                && isDigit(text.charAt(at + 1));
    }

    /** {@link #DECIMAL_COMMA} if a stretch of text has a comma between digits; otherwise nothing. */
    static String commaHint(String text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (isDecimalComma(text, at)) {
                return DECIMAL_COMMA;
            }
        }
        return "";
    }

    String commaHint(int from) {
        return commaHint(text, from, end);
    }

    private String quoted() {
        if (token == END) {
            return "the end of the line";
        }
        if (token == 0xFFFD) {
            return "a character that is not valid in the file's encoding; save the file as UTF-8";
        }
        String shown = "'" + text.substring(start, Math.min(end, start + LONGEST_QUOTE)) + "'";
        return token < 0 || (token > ' ' && token < 0x7F)
                ? shown
                : shown + String.format(Locale.ROOT, " (U+%04X)", token);
    }

    void advance() {
        previousEnd = end;
        start = skipSpace(end);
        end = start;
        if (start == limit || text.charAt(start) == '#') {
            token = END;
            return;
        }
        int c = text.codePointAt(start);
        if (isDigit(c) || (c == '.' && isDigit(at(start + 1)))) {
            scanNumber();
        } else if (startsName(c)) {
            scanName();
        } else {
            end += Character.charCount(c);
            int pair = pair(c, at(end));
            token = pair == 0 ? plain(c) : pair;
            end += pair == 0 ? 0 : 1;
        }
    }

    private void scanNumber() {
        token = NUMBER;
        skipDigits();
        if (at(end) == '.') {
            end++;
            skipDigits();
        }
        if (at(end) == 'e' || at(end) == 'E') {
            int sign = at(end + 1);
            int digit = sign == '+' || sign == '-' || sign == '−' || sign == '–' ? end + 2 : end + 1;
            if (isDigit(at(digit))) {
                end = digit;
                skipDigits();
            }
        }
    }

    private void skipDigits() {
        while (isDigit(at(end))) {
            end++;
        }
    }

    private void scanName() {
        token = NAME;
        int bits = 0;
        while (end < limit && continuesName(text.codePointAt(end))) {
            bits |= text.charAt(end);
            end += Character.charCount(text.codePointAt(end));
        }
        name = text.substring(start, end);
        if (bits >= 0x80 && name.length() <= Format.MAX_NAME_LENGTH) {
            name = Normalizer.normalize(name, Normalizer.Form.NFC);
        }
    }

    private int at(int offset) {
        return offset < limit ? text.charAt(offset) : 0;
    }

    private int skipSpace(int from) {
        int at = from;
        while (at < limit && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Invisible marks that editors leave count as space, and so does the end-of-file character of DOS. */
    private static boolean isSpace(char c) {
        return c < 0x80
                ? c == ' ' || c == '\t' || c == '\f' || c == 0x1A
                : Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean startsName(int c) {
        return c == '_' || Character.isLetter(c);
    }

    private static boolean continuesName(int c) {
        if (c < 0x80) {
            return startsName(c) || isDigit(c) || c == '\'';
        }
        int type = Character.getType(c);
        boolean subscript = c >= '₀' && c <= '₉';
        boolean joiner = c == 0x200C || c == 0x200D;
        return Character.isLetterOrDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || subscript
                || joiner;
    }

    private static int pair(int first, int second) {
        if (second != '=') {
            return first == '*' && second == '*' ? '^' : 0;
        }
        return switch (first) {
            case '<' -> AT_MOST;
            case '>' -> AT_LEAST;
            case '!' -> UNEQUAL;
            case '=' -> '=';
            default -> 0;
        };
    }

    private static int plain(int c) {
        return switch (c) {
            case '−', '–', '—', '‐', '‑' -> '-';
            case '×', '·', '⋅' -> '*';
            case '÷' -> '/';
            case '∼', '˜' -> '~';
            // The full-width forms of East Asian keyboards lie at a fixed distance from ASCII.
            default -> c >= 0xFF01 && c <= 0xFF5E ? c - 0xFEE0 : c;
        };
    }
}
