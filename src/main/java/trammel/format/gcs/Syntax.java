package trammel.format.gcs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.model.Setting;

/** The statements of a text, with each name tied to the statements that declare and define it. */
final class Syntax {
    final Source source;
    final Faults faults;
    final Symbols symbols;
    final List<Statement> statements = new ArrayList<>();

    Setting setting = Setting.PLANE;
    private final Set<String> shadowing = new HashSet<>();

    private Syntax(Source source, Set<String> shadowing) {
        this.source = source;
        this.faults = new Faults(source);
        this.symbols = new Symbols(shadowing, faults);
    }

    /** Reads every line. One that is faulty adds to {@link #faults} and is left out. */
    static Syntax of(Source source) {
        Syntax syntax = new Syntax(source, Set.of()).parse();
        // Only the whole text tells whether it has a "pi" of its own, which may be used before it is declared.
        Syntax whole = syntax.shadowing.isEmpty() ? syntax : new Syntax(source, syntax.shadowing).parse();
        Assignments.sort(whole);
        whole.setting = Options.read(whole);
        return whole;
    }

    /** Whether any expression holds a measure. */
    boolean hasMeasures() {
        for (Statement statement : statements) {
            for (Operand argument : statement.arguments()) {
                if (!argument.measures().isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    private Syntax parse() {
        Lexer lexer = new Lexer(source.text());
        StatementParser parser = new StatementParser(lexer, symbols, faults);
        for (int line = 1; line <= source.lineCount(); line++) {
            int start = source.start(line);
            if (source.end(line) - start > Format.MAX_LINE_LENGTH) {
                throw faults.fatal(
                        start, "the line is longer than the limit of " + Format.MAX_LINE_LENGTH + " characters", null);
            }
            lexer.open(start, source.end(line));
            try {
                Statement statement = parser.statement();
                if (statement != null) {
                    enter(statement);
                    statements.add(statement);
                }
            } catch (SyntaxError error) {
                faults.add(error.offset, error.reason, error.suggestion);
                excuseNames(lexer, start);
            }
        }
        return this;
    }

    /** A faulty line may have been meant to declare any of its names. */
    private void excuseNames(Lexer lexer, int start) {
        for (lexer.rewind(start); lexer.token() != Lexer.END; lexer.advance()) {
            if (lexer.token() == Lexer.NAME && lexer.name().length() <= Format.MAX_NAME_LENGTH) {
                symbols.exactly(lexer.name(), lexer.start()).excused = true;
            }
        }
    }

    private void enter(Statement statement) {
        if (statement instanceof Statement.Declaration declaration) {
            Symbol symbol = declaration.symbol();
            claim(symbol, symbol.declaration, statement, "declared");
            symbol.declaration = declaration;
            symbol.kinds = declaration.kind();
        } else if (statement instanceof Statement.Assignment assignment) {
            if (Assignments.mayEquate(assignment)
                    && assignment.symbol().assignment != null
                    && assignment.symbol().kinds == Kinds.NUMBER) {
                return; // The name has its definition, so this is an equation.
            }
            for (Symbol symbol : assignment.names()) {
                claim(symbol, symbol.assignment, statement, "defined");
            }
            if (assignment.names().size() > 1
                    && Set.copyOf(assignment.names()).size()
                            < assignment.names().size()) {
                throw new SyntaxError(statement.start(), "this step defines the same name twice");
            }
            for (Symbol symbol : assignment.names()) {
                symbol.assignment = assignment;
                symbol.kinds = symbol.declaration == null
                        ? Kinds.of(assignment.function().sort())
                        : symbol.kinds;
            }
        } else if (statement instanceof Statement.Version && !statements.isEmpty()) {
            throw new SyntaxError(statement.start(), "format must be the first statement");
        }
    }

    String already(Symbol symbol, String verb, Statement earlier) {
        return symbol.name + " is already " + verb + " on line " + faults.lineOf(earlier.start());
    }

    private void claim(Symbol symbol, @Nullable Statement earlier, Statement statement, String verb) {
        if (symbol.shape != null) {
            throw new SyntaxError(statement.start(), symbol.name + " always exists, and cannot be " + verb);
        }
        if (earlier != null) {
            throw new SyntaxError(statement.start(), already(symbol, verb, earlier));
        }
        if (Symbols.spellsBuiltIn(symbol.name)) {
            shadowing.add(symbol.name);
        }
    }
}
