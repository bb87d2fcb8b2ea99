package trammel.console;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import trammel.format.gcs.Excerpts;

/** One line of styled output. Whatever is added stays text: nothing in it can steer a terminal. */
final class Line {
    private final AttributedStringBuilder text = new AttributedStringBuilder();
    private int hang = 2;

    static Line of(String words) {
        return new Line().add(words);
    }

    static Line of(Style style, String words) {
        return new Line().add(style, words);
    }

    Line add(String words) {
        return add(Style.PLAIN, words);
    }

    Line add(Style style, String words) {
        text.append(Excerpts.harmless(words), style.attributes());
        return this;
    }

    Line add(Line other) {
        text.append(other.text);
        return this;
    }

    /** Adds spaces up to a column. */
    Line tab(int column) {
        return add(" ".repeat(Math.max(0, column - columns())));
    }

    /** If the line must be wrapped, the rest goes under what is added next. */
    Line hang() {
        hang = columns();
        return this;
    }

    int columns() {
        return text.columnLength();
    }

    AttributedString text() {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.subSequence(0, end);
    }

    /** The line broken at spaces to fit a width. A word that is longer stays whole. */
    List<AttributedString> wrapped(int width) {
        List<AttributedString> rows = new ArrayList<>();
        AttributedString rest = text();
        int indent = hang <= width * 2 / 3 ? hang : 4;
        while (rest.columnLength() > width) {
            String plain = rest.toString();
            int space = plain.lastIndexOf(' ', rest.columnSubSequence(0, width).length());
            space = space > indent ? space : plain.indexOf(' ', indent + 1);
            if (space < 0) {
                break;
            }
            rows.add(rest.subSequence(0, space));
            while (plain.charAt(space) == ' ') {
                space++;
            }
            rest = new AttributedStringBuilder()
                    .append(" ".repeat(indent))
                    .append(rest.subSequence(space, rest.length()))
                    .toAttributedString();
        }
        rows.add(rest);
        return rows;
    }
}
