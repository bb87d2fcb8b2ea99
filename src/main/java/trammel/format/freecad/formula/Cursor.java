package trammel.format.freecad.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in the text of a formula. It skips blanks before each token. */
final class Cursor {
    private final String source;
    private int at;

    Cursor(String source) {
        this.source = source;
    }

    boolean take(String symbol) {
        skipSpace();
        boolean found = source.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    @Nullable
    String take(Pattern token) {
        String found = peek(token);
        at += found == null ? 0 : found.length();
        return found;
    }

    @Nullable
    String peek(Pattern token) {
        skipSpace();
        Matcher matcher = token.matcher(source).region(at, source.length());
        return matcher.lookingAt() ? matcher.group() : null;
    }

    void expect(String symbol) {
        if (!take(symbol)) {
            throw unreadable();
        }
    }

    String expect(Pattern token) {
        String found = take(token);
        if (found == null) {
            throw unreadable();
        }
        return found;
    }

    void expectEnd() {
        skipSpace();
        if (at < source.length()) {
            throw unreadable();
        }
    }

    private void skipSpace() {
        while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
            at++;
        }
    }

    private FormulaException unreadable() {
        return new FormulaException("cannot be read from character " + (at + 1) + " on");
    }
}
