package trammel.format.gcs;

import java.util.List;

/** Edits of one statement that leave the rest of a text as it is. Read the result to learn whether it is sound. */
public final class SourceEdits {
    private SourceEdits() {}

    /**
     * Adds a statement as the last line.
     *
     * @throws IllegalArgumentException if it has more than one line
     */
    public static Source append(Source source, String statement) {
        return append(source, List.of(statement));
    }

    /** The same for several, in their order. */
    public static Source append(Source source, List<String> statements) {
        Patch patch = new Patch(source);
        if (!statements.isEmpty()) {
            List<String> lines = statements.stream().map(SourceEdits::oneLine).toList();
            patch.insertLine(source.lineCount() + 1, String.join(source.newline(), lines));
        }
        return Source.of(source.name(), patch.text());
    }

    /**
     * Takes out a whole line, with the comment on it.
     *
     * @throws IllegalArgumentException if the line holds no statement
     */
    public static Source delete(Source source, int line) {
        Lexer lexer = new Lexer(source.line(line));
        lexer.open(0, source.line(line).length());
        if (lexer.token() == Lexer.END) {
            throw new IllegalArgumentException("there is no statement on line " + line);
        }
        Patch patch = new Patch(source);
        patch.replace(source.start(line), source.start(line + 1), "");
        return Source.of(source.name(), patch.text());
    }

    /** Puts another statement in the place of that on a line, and keeps the indent and the comment. */
    public static Source replace(Source source, int line, String statement) {
        String code = source.line(line).split("#", -1)[0];
        int start = source.start(line) + code.length() - code.stripLeading().length();
        Patch patch = new Patch(source);
        patch.replace(start, start + code.strip().length(), oneLine(statement));
        return Source.of(source.name(), patch.text());
    }

    /**
     * Replaces what follows {@code name =}, and keeps the comment after it.
     *
     * @throws IllegalArgumentException if no line gives the name an expression, or the new one has several lines
     */
    public static Source setDimension(Source source, String name, String expression) {
        Symbol symbol = Syntax.of(source).symbols.find(name);
        Statement.Assignment step = symbol == null ? null : symbol.assignment;
        if (step == null || !step.isValue()) {
            throw new IllegalArgumentException("there is no dimension named " + Excerpts.harmless(name));
        }
        Patch patch = new Patch(source);
        patch.replace(step.arguments().get(0).start(), step.bodyEnd(), oneLine(expression));
        return Source.of(source.name(), patch.text());
    }

    private static String oneLine(String text) {
        String line = text.strip();
        if (line.indexOf('\n') >= 0 || line.indexOf('\r') >= 0) {
            throw new IllegalArgumentException("a statement must fit on one line");
        }
        return line;
    }
}
