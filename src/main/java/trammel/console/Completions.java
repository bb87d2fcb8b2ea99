package trammel.console;

import java.util.List;
import java.util.stream.Stream;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.impl.DefaultParser;
import trammel.algebra.expr.Expr;
import trammel.model.Dimension;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.model.Shape;

/** What Tab offers: commands and statements at the start of a line, and after that what the command takes. */
final class Completions implements Completer {
    private final Shell shell;

    Completions(Shell shell) {
        this.shell = shell;
    }

    /** Splits a line at the language's punctuation too, and gives quotes and backslashes no meaning. */
    static Parser parser() {
        DefaultParser parser = new DefaultParser() {
            @Override
            public boolean isDelimiterChar(CharSequence buffer, int position) {
                char c = buffer.charAt(position);
                return Character.isWhitespace(c) || "(),=<>+*^".indexOf(c) >= 0;
            }
        };
        parser.setEscapeChars(null);
        parser.setQuoteChars(new char[0]);
        return parser;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        if (line.wordIndex() == 0) {
            Stream.concat(shell.commandNames().stream(), Help.KEYWORDS.stream())
                    .forEach(word -> candidates.add(new Candidate(word)));
            if (line.word().length() > 1) {
                Predicates.names().forEach(name -> candidates.add(unfinished(name + "(")));
            }
            return;
        }
        Command command = shell.command(line.words().get(0));
        for (String word : command == null ? List.of(Command.NAMES) : command.words()) {
            switch (word) {
                case Command.FILES -> new Completers.FileNameCompleter().complete(reader, line, candidates);
                case Command.COMMANDS -> shell.commandNames().forEach(name -> candidates.add(new Candidate(name)));
                case Command.DIMENSIONS -> dimensions().forEach(name -> candidates.add(new Candidate(name)));
                case Command.NAMES -> names(line.word()).forEach(name -> candidates.add(unfinished(name)));
                default -> {
                    if (line.wordIndex() == 1) {
                        candidates.add(new Candidate(word));
                    }
                }
            }
        }
    }

    private Stream<String> dimensions() {
        return shell.explorer.problem().dimensions().list().stream().map(Dimension::name);
    }

    private Stream<String> names(String typed) {
        Problem problem = shell.explorer.problem();
        Shape owner = typed.contains(".") ? problem.shape(Expr.name(typed).owner()) : null;
        if (owner != null) {
            return owner.numbers().fields().stream().map(field -> owner.name() + field);
        }
        return Stream.concat(problem.shapes().stream().map(Shape::name), problem.layout().values().stream());
    }

    /** No space follows it, since a bracket, a comma or a field may. */
    private static Candidate unfinished(String text) {
        return new Candidate(text, text, null, null, null, null, false);
    }
}
