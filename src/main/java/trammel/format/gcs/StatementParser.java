package trammel.format.gcs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.ExprText;
import trammel.model.Definition;
import trammel.model.Predicate;
import trammel.model.Predicates;
import trammel.model.Quantities;
import trammel.model.Shape;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;

/** Reads the statement on one line. A word is a keyword only where a name could not stand. */
final class StatementParser {
    static final String CONSTRUCTION = "construction";
    static final String UNKNOWN = "unknown";
    private static final String FORMAT = "format";
    private static final Map<String, Integer> KEYWORDS = new LinkedHashMap<>();

    static {
        for (Shape.Kind kind : Shape.Kind.values()) {
            KEYWORDS.put(kind.keyword(), Kinds.of(kind));
        }
        KEYWORDS.put(UNKNOWN, Kinds.NUMBER);
    }

    private final Lexer lexer;
    private final Symbols symbols;
    private final Faults faults;
    private final ExpressionParser expressions;

    StatementParser(Lexer lexer, Symbols symbols, Faults faults) {
        this.lexer = lexer;
        this.symbols = symbols;
        this.faults = faults;
        this.expressions = new ExpressionParser(lexer, symbols);
    }

    /** The statement at the lexer's position; null for a line that has none. */
    @Nullable
    Statement statement() {
        int start = lexer.start();
        boolean equation = isAtEquation();
        if (!equation && lexer.token() != Lexer.NAME && lexer.token() != ';' && lexer.token() != Lexer.END) {
            throw lexer.token() == '/' || lexer.token() == '%'
                    ? new SyntaxError(start, "a comment starts with #")
                    : lexer.expected("a declaration, a constraint or a definition");
        }
        Statement statement = equation
                ? bareEquation()
                : lexer.token() != Lexer.NAME
                        ? null
                        : switch (lexer.peek()) {
                            case '(' -> claim(start);
                            case '=', ',' -> assignment(start);
                            default ->
                                lexer.word().equals(FORMAT)
                                        ? version(start)
                                        : Options.NAMES.contains(lexer.word()) ? option(start) : declaration(start);
                        };
        lexer.expectEnd();
        if (expressions.terms() > Format.MAX_TERMS) {
            throw faults.fatal(start, "the file has more than the limit of " + Format.MAX_TERMS + " terms", null);
        }
        return statement;
    }

    /** What starts with a name and then a name, a comma or {@code =} is a declaration or a definition. */
    private boolean isAtEquation() {
        boolean starts =
                switch (lexer.token()) {
                    case Lexer.NAME -> lexer.peek() != Lexer.NAME && lexer.peek() != ',' && lexer.peek() != '=';
                    case Lexer.NUMBER, '(', '-', '+' -> true;
                    default -> false;
                };
        return starts && lexer.comparesAhead();
    }

    private Statement bareEquation() {
        Operand left = expressions.operand();
        lexer.expect('=', "'=' between the two sides of an equation");
        return Statement.Claim.equation(left, expressions.operand());
    }

    private Statement version(int start) {
        lexer.advance();
        double version = lexer.token() == Lexer.NUMBER ? lexer.number() : 0;
        if (version > Format.VERSION) {
            throw faults.fatal(
                    lexer.start(),
                    "this file is in format " + ExprText.rounded(version)
                            + ", but this Trammel reads only up to format " + Format.VERSION + "; use a newer Trammel",
                    null);
        }
        if (version < 1 || version != Math.rint(version)) {
            throw lexer.expected("the version of the format, as in '" + Format.mark(1) + "'");
        }
        lexer.advance();
        return new Statement.Version(start, lexer.previousEnd(), (int) version);
    }

    private Statement option(int start) {
        String name = lexer.word();
        lexer.advance();
        if (lexer.token() == Lexer.END) {
            throw lexer.expected("a number, as in 'space 3' or 'tolerance 0.05'");
        }
        Operand value = expressions.operand();
        return new Statement.Option(start, lexer.previousEnd(), name, List.of(value));
    }

    private Statement claim(int start) {
        String word = lexer.word();
        List<Predicate> forms = Predicates.forms(word);
        if (forms.isEmpty()) {
            throw noPredicate(word, start);
        }
        lexer.advance();
        List<Operand> arguments;
        if (word.equals(Predicates.EQUATION)) {
            lexer.advance();
            Operand left = expressions.operand();
            lexer.expect('=', "'=' between the two sides of the equation");
            arguments = List.of(left, expressions.operand());
            lexer.expect(')', "')'");
        } else {
            arguments = bracketed(false);
        }
        // Sharing the predicate's own string saves one for each constraint of a large file.
        String shared = forms.get(0).name();
        return new Statement.Claim(start, lexer.previousEnd(), shared.equals(word) ? shared : word, arguments, false);
    }

    private SyntaxError noPredicate(String word, int start) {
        if (KEYWORDS.containsKey(word)) {
            return new SyntaxError(start, "a name must follow " + word);
        }
        if (Quantities.names().contains(word)) {
            return new SyntaxError(start, Forms.noStatement(word, word + "(a, b, c)"));
        }
        if (Multifunctions.named(word) != null) {
            return new SyntaxError(start, word + " is a step of a plan, and needs a name: x = " + word + "(...)");
        }
        return new SyntaxError(
                start, "there is no constraint named " + lexer.name(), Spelling.nearest(word, Predicates.names()));
    }

    private Statement declaration(int start) {
        boolean construction = lexer.word().equals(CONSTRUCTION);
        if (construction) {
            lexer.advance();
        }
        Integer keyword = KEYWORDS.get(lexer.word());
        if (keyword == null || (construction && keyword == Kinds.NUMBER)) {
            throw noKeyword(construction);
        }
        int kind = keyword;
        lexer.advance();
        Symbol symbol = newName();
        int partsAt = lexer.start();
        List<Operand> parts = lexer.token() == '(' ? bracketed(false) : List.of();
        if (kind == Kinds.NUMBER ? !parts.isEmpty() : !takes(Kinds.only(kind), parts.size())) {
            throw new SyntaxError(partsAt, usage(kind, symbol.name));
        }
        SplineClauses clauses =
                kind == Kinds.of(Shape.Kind.SPLINE) ? SplineClauses.read(lexer, () -> bracketed(false)) : null;
        int bodyEnd = lexer.previousEnd();
        if (lexer.token() == '=') {
            throw new SyntaxError(lexer.start(), "a sketch follows '~', not '='; " + usage(kind, symbol.name));
        }
        if (lexer.token() == '~' && parts.size() > 1) {
            throw new SyntaxError(
                    lexer.start(), Kinds.withArticle(kind) + " is drawn by its points, and takes no '~' of its own");
        }
        List<Operand> sketch = lexer.accept('~') ? sketch(kind, !parts.isEmpty()) : List.of();
        return new Statement.Declaration(
                start, bodyEnd, lexer.previousEnd(), symbol, kind, construction, parts, sketch, clauses);
    }

    private static boolean takes(Shape.Kind kind, int points) {
        return switch (kind) {
            case POINT, LINE -> points == 0;
            case CIRCLE -> points <= 1;
            case SEGMENT -> points == 2;
            case ARC -> points == 3;
            case ELLIPSE, HYPERBOLA -> points == 3 || points == 5;
            case PARABOLA -> points == 2 || points == 4;
            case CONIC -> points == 5;
            case PLANE -> points == 3;
            case SPLINE -> points >= 2;
        };
    }

    private SyntaxError noKeyword(boolean construction) {
        List<String> known = new ArrayList<>(KEYWORDS.keySet());
        known.addAll(List.of(CONSTRUCTION, FORMAT));
        known.addAll(Options.NAMES);
        String cause;
        if (construction) {
            cause = "point, line, segment, circle, arc or another curve must follow construction";
        } else if (!Predicates.forms(lexer.word()).isEmpty()) {
            cause = "the arguments of " + lexer.word() + " go in brackets";
        } else {
            cause = "expected a declaration, a constraint such as on(p, l), or a definition such as w = 10";
        }
        return new SyntaxError(lexer.start(), cause, Spelling.nearest(lexer.word(), known));
    }

    private static String usage(int kind, String name) {
        if (kind == Kinds.NUMBER) {
            return "write: unknown " + name + " ~ guess";
        }
        return "write: " + Kinds.words(kind) + " " + name
                + switch (Kinds.only(kind)) {
                    case POINT -> " ~ (x, y)";
                    case LINE -> " ~ (x1, y1) (x2, y2), or for one between two points: segment " + name + "(a, b)";
                    case SEGMENT -> "(start, end)";
                    case CIRCLE -> " ~ (x, y) radius, or: circle " + name + "(centre) ~ radius";
                    case ARC -> "(centre, start, end)";
                    case ELLIPSE, HYPERBOLA ->
                        "(centre, first_axis_end, second_axis_end), with a start and an end after those for an arc";
                    case PARABOLA -> "(vertex, focus), with a start and an end after those for an arc";
                    case PLANE -> "(a, b, c), through three points";
                    case CONIC -> "(a, b, c, d, e), through five points";
                    case SPLINE -> "(p0, p1, ...), with two or more control points";
                };
    }

    private List<Operand> sketch(int kind, boolean hasCentre) {
        if (kind == Kinds.NUMBER || hasCentre) {
            return List.of(expressions.operand());
        }
        List<Operand> numbers = new ArrayList<>(position(kind == Kinds.POINT));
        if (kind != Kinds.POINT) {
            lexer.accept(',');
            numbers.addAll(kind == Kinds.LINE ? position(false) : List.of(expressions.operand()));
        }
        return List.copyOf(numbers);
    }

    /** Whether a point may have three numbers is known only once all is read. */
    private List<Operand> position(boolean ofPoint) {
        int at = lexer.start();
        if (lexer.token() != '(') {
            throw lexer.expected("a position such as (10, 20)");
        }
        List<Operand> numbers = bracketed(false);
        if (numbers.size() != 2 && !(ofPoint && numbers.size() == 3)) {
            throw new SyntaxError(at, "a position has 2 numbers, not " + numbers.size() + lexer.commaHint(at));
        }
        return numbers;
    }

    private Statement assignment(int start) {
        List<Symbol> names = new ArrayList<>(1);
        do {
            names.add(newName());
        } while (lexer.accept(','));
        lexer.expect('=', "'='");
        Multifunction function = lexer.peek() == '(' ? Multifunctions.named(lexer.word()) : null;
        List<Operand> arguments;
        if (function == null || function.name().equals(Definition.VALUE)) {
            function = Objects.requireNonNull(Multifunctions.named(Definition.VALUE));
            arguments = List.of(expressions.operand());
        } else {
            lexer.advance();
            arguments = bracketed(function.isBlock());
        }
        if (function.isBlock() && arguments.size() != names.size()) {
            throw new SyntaxError(
                    start,
                    function.name() + " needs as many equations as names, but has " + arguments.size() + " for "
                            + names.size());
        }
        if (!function.isBlock() && names.size() > 1) {
            throw new SyntaxError(start, "only linear, quadratic and numeric define several names at once");
        }
        int bodyEnd = lexer.previousEnd();
        int outputs = names.size() * function.sort().fields().size();
        List<Operand> sketch = lexer.accept('~') ? result(outputs) : List.of();
        return new Statement.Assignment(
                start, bodyEnd, lexer.previousEnd(), List.copyOf(names), function, arguments, sketch);
    }

    private List<Operand> result(int outputs) {
        int at = lexer.start();
        List<Operand> numbers = outputs > 1 && lexer.token() == '(' ? bracketed(false) : List.of(expressions.operand());
        if (numbers.size() != outputs) {
            throw new SyntaxError(
                    at, "this result has " + outputs + " numbers, not " + numbers.size() + lexer.commaHint(at));
        }
        return numbers;
    }

    private Symbol newName() {
        if (lexer.token() != Lexer.NAME) {
            throw lexer.expected("a name");
        }
        Symbol symbol = symbols.exactly(lexer.name(), lexer.start());
        lexer.advance();
        return symbol;
    }

    private List<Operand> bracketed(boolean equations) {
        int open = lexer.start();
        lexer.advance();
        List<Operand> operands = new ArrayList<>(4);
        if (lexer.token() != ')') {
            do {
                operands.add(equations ? equation() : expressions.operand());
            } while (lexer.accept(','));
        }
        if (lexer.token() == ';') {
            throw new SyntaxError(lexer.start(), "arguments are separated by commas" + lexer.commaHint(open));
        }
        lexer.expect(')', "',' or ')'");
        return List.copyOf(operands);
    }

    private Operand equation() {
        Operand left = expressions.operand();
        lexer.expect('=', "'=' between the two sides of an equation");
        Operand right = expressions.operand();
        List<Operand.Use> uses = new ArrayList<>(left.uses());
        uses.addAll(right.uses());
        List<MeasureCall> measures = new ArrayList<>(left.measures());
        measures.addAll(right.measures());
        return new Operand(
                left.expr().minus(right.expr()), left.start(), right.end(), Measure.OPEN, null, uses, measures);
    }
}
