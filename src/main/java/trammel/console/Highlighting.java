package trammel.console;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import trammel.model.Predicates;
import trammel.model.Problem;

/** Colours a line as it is typed, so that a known command or name can be told before Enter. */
final class Highlighting extends DefaultHighlighter {
    private static final Pattern TOKEN = Pattern.compile("#.*|[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*|[0-9.]*[0-9]");

    private final Shell shell;
    private final boolean colour;

    Highlighting(Shell shell, boolean colour) {
        this.shell = shell;
        this.colour = colour;
    }

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        if (!colour || reader.getSearchTerm() != null || buffer.chars().anyMatch(Character::isISOControl)) {
            return super.highlight(reader, buffer);
        }
        AttributedStringBuilder text = new AttributedStringBuilder();
        Matcher token = TOKEN.matcher(buffer);
        while (token.find()) {
            boolean first = text.toString().isBlank();
            text.append(buffer.substring(text.length(), token.start()));
            text.append(token.group(), styleOf(token.group(), first).attributes());
        }
        return text.append(buffer.substring(text.length())).toAttributedString();
    }

    private Style styleOf(String word, boolean first) {
        if (word.startsWith("#")) {
            return Style.FAINT;
        }
        if (first
                && (shell.command(word) != null
                        || Help.KEYWORDS.contains(word)
                        || Predicates.names().contains(word))) {
            return Style.GOOD;
        }
        Problem problem = shell.explorer.problem();
        if (problem.layout().has(word)) {
            return Style.FREE;
        }
        return Character.isDigit(word.charAt(word.length() - 1)) && !Character.isLetter(word.charAt(0))
                ? Style.RIVAL
                : Style.PLAIN;
    }
}
