package trammel.format.gcs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.model.Definition;
import trammel.model.Predicates;
import trammel.model.Quantities;
import trammel.model.Shape;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;

/** Reads expressions by recursive descent, folding constants and converting units as it goes. */
final class ExpressionParser {
    /** A longer sum is grouped in runs of this many terms, which keeps its tree low. */
    private static final int RUN = 256;

    private static final Map<String, Op> FUNCTIONS = new LinkedHashMap<>();
    private static final List<String> MEASURES = Quantities.names();
    private static final String LENGTH = "initl";
    private static final String RADIANS = "inita";

    static {
        for (Op op : Op.values()) {
            if (op.isFunction()) {
                FUNCTIONS.put(op.symbol(), op);
            }
        }
    }

    private record Value(Expr expr, Measure measure, int height) {}

    private static final Value NOTHING = new Value(Expr.ZERO, Measure.PLAIN, 0);

    private final Lexer lexer;
    private final Symbols symbols;
    private final List<Operand.Use> uses = new ArrayList<>();
    private final List<MeasureCall> measures = new ArrayList<>();
    private int nesting;
    private int terms;

    ExpressionParser(Lexer lexer, Symbols symbols) {
        this.lexer = lexer;
        this.symbols = symbols;
    }

    /** How many numbers and names it has read in all. */
    int terms() {
        return terms;
    }

    Operand operand() {
        if (isAtBareName()) {
            return bareName();
        }
        int start = lexer.start();
        uses.clear();
        measures.clear();
        nesting = 0;
        Value value = sum();
        return new Operand(
                value.expr, start, lexer.previousEnd(), value.measure, null, List.copyOf(uses), List.copyOf(measures));
    }

    private boolean isAtBareName() {
        int next = lexer.token() == Lexer.NAME ? lexer.peek() : 0;
        return (next == ',' || next == ')' || next == Lexer.END) && !symbols.isPi(lexer.name());
    }

    private Operand bareName() {
        int start = lexer.start();
        Symbol bare = symbols.use(lexer.name(), start);
        lexer.advance();
        terms++;
        return Operand.of(bare, start, lexer.previousEnd());
    }

    private Value sum() {
        int start = lexer.start();
        Value run = product();
        List<Value> runs = null;
        for (int count = 1; lexer.token() == '+' || lexer.token() == '-'; count++) {
            int at = lexer.start();
            Op op = lexer.token() == '+' ? Op.ADD : Op.SUB;
            lexer.advance();
            if (count % RUN == 0) {
                runs = runs == null ? new ArrayList<>() : runs;
                runs.add(run);
                run = NOTHING;
            }
            run = apply(op, run, product(), at);
        }
        if (runs == null) {
            return run;
        }
        runs.add(run);
        return balanced(Op.ADD, runs, start);
    }

    private static Value balanced(Op op, List<Value> values, int at) {
        int half = (values.size() + 1) / 2;
        return values.size() == 1
                ? values.get(0)
                : apply(
                        op,
                        balanced(op, values.subList(0, half), at),
                        balanced(op, values.subList(half, values.size()), at),
                        at);
    }

    private Value product() {
        Value value = withUnit(signed());
        while (lexer.token() == '*' || lexer.token() == '/') {
            int at = lexer.start();
            Op op = lexer.token() == '*' ? Op.MUL : Op.DIV;
            lexer.advance();
            // After bare numbers a unit belongs to them all: "1/2 in" is half an inch, "pi/2 rad" a right angle.
            Value factor = signed();
            value = value.measure == Measure.PLAIN && factor.measure == Measure.PLAIN
                    ? withUnit(apply(op, value, factor, at))
                    : apply(op, value, withUnit(factor), at);
        }
        return value;
    }

    private Value withUnit(Value value) {
        Unit unit = lexer.token() == '°' ? Unit.DEG : lexer.token() == Lexer.NAME ? Unit.named(lexer.word()) : null;
        int at = lexer.start();
        if (unit != null) {
            if (value.measure.hasUnit()) {
                throw new SyntaxError(at, "this value already has a unit");
            }
            lexer.advance();
            return converted(value, unit, at);
        }
        if (lexer.token() == Lexer.NAME
                && !lexer.word().equals("and")
                && !lexer.word().equals("or")) {
            if (value.measure != Measure.PLAIN) {
                throw lexer.expected("an operator or a comma");
            }
            throw new SyntaxError(
                    at,
                    lexer.name() + " is not a unit (mm, cm, m, in, deg, rad); to multiply, write *",
                    Unit.nearest(lexer.word()));
        }
        return value;
    }

    private static Value converted(Value value, Unit unit, int at) {
        Value scaled = apply(Op.MUL, value, new Value(Expr.of(unit.factor), Measure.PLAIN, 0), at);
        return new Value(scaled.expr, unit.measure, scaled.height);
    }

    private Value signed() {
        int at = lexer.start();
        if (++nesting > Format.MAX_NESTING) {
            throw new SyntaxError(at, "the expression is nested deeper than the limit of " + Format.MAX_NESTING);
        }
        Value value;
        if (lexer.accept('-')) {
            value = apply(Op.NEG, signed(), NOTHING, at);
        } else if (lexer.accept('+')) {
            value = signed();
        } else {
            value = primary();
            int power = lexer.start();
            value = lexer.accept('^') ? apply(Op.POW, value, signed(), power) : value;
        }
        nesting--;
        return value;
    }

    private Value primary() {
        int at = lexer.start();
        if (lexer.accept('(')) {
            Value value = sum();
            lexer.expect(')', "')'");
            return value;
        }
        terms++;
        if (lexer.token() == Lexer.NUMBER) {
            double number = lexer.number();
            if (Double.isInfinite(number)) {
                throw new SyntaxError(at, "this number is too large");
            }
            lexer.advance();
            return new Value(Expr.of(number), Measure.PLAIN, 0);
        }
        String name = lexer.name();
        lexer.expect(Lexer.NAME, "a number or a name");
        if (lexer.accept('(')) {
            return call(name, at);
        }
        return symbols.isPi(name) ? new Value(Expr.of(Math.PI), Measure.PLAIN, 0) : named(symbols.use(name, at), at);
    }

    private Value named(Symbol symbol, int at) {
        String field = "";
        if (lexer.accept('.')) {
            field = "." + lexer.word();
            lexer.expect(Lexer.NAME, "a field such as x, y or r");
        }
        uses.add(new Operand.Use(symbol, field, at));
        Shape frame = symbol.shape;
        int index = frame == null ? -1 : frame.sort().fields().indexOf(field);
        Expr expr = frame != null && index >= 0
                ? frame.field(index)
                : field.isEmpty()
                        ? symbol.expr
                        : Shape.ORIGIN.equals(frame) && field.equals(".z") ? Expr.ZERO : Expr.name(symbol.name + field);
        return new Value(expr, Measure.OPEN, 1);
    }

    private Value call(String name, int at) {
        String word = name.toLowerCase(Locale.ROOT);
        Op op = FUNCTIONS.get(word);
        if (op == null && MEASURES.contains(word)) {
            return measure(word, at);
        }
        if (op == null && !word.equals(LENGTH) && !word.equals(RADIANS)) {
            throw noFunction(name, word, at);
        }
        List<Value> arguments = new ArrayList<>(2);
        do {
            arguments.add(sum());
        } while (lexer.accept(','));
        lexer.expect(')', "',' or ')'");
        int arity = op == null ? 1 : op.arity();
        if ((op == Op.MIN || op == Op.MAX) && arguments.size() > arity) {
            return balanced(op, arguments, at);
        }
        if (arguments.size() != arity) {
            throw new SyntaxError(
                    at,
                    word + " takes " + (arity == 1 ? "1 number" : "2 numbers") + ", not " + arguments.size()
                            + lexer.commaHint(at));
        }
        Value first = arguments.get(0);
        boolean takesAngle = op == Op.SIN || op == Op.COS || op == Op.TAN || word.equals(RADIANS);
        if (takesAngle ? first.measure == Measure.LENGTH : op == null && first.measure == Measure.ANGLE) {
            throw new SyntaxError(at, word + " cannot take " + first.measure.words);
        }
        if (op == null) {
            return first.measure.hasUnit() ? first : converted(first, takesAngle ? Unit.RAD : Unit.MM, at);
        }
        return apply(op, first, arity == 2 ? arguments.get(1) : NOTHING, at);
    }

    private Value measure(String word, int at) {
        List<Operand> arguments = new ArrayList<>(3);
        if (lexer.token() != ')') {
            do {
                arguments.add(isAtBareName() ? bareName() : misplacedNumber());
            } while (lexer.accept(','));
        }
        lexer.expect(')', "',' or ')'");
        MeasureCall call = new MeasureCall(at, lexer.previousEnd(), word, List.copyOf(arguments));
        measures.add(call);
        Measure measure = Measure.ofLetter(call.forms().get(0).letter());
        return new Value(Expr.name(call.text()), measure.hasUnit() ? measure : Measure.OPEN, 1);
    }

    /** No measure takes a number, but the error can say more once the kinds of the other arguments are known. */
    private Operand misplacedNumber() {
        int start = lexer.start();
        Value value = sum();

        return new Operand(value.expr, start, lexer.previousEnd(), value.measure, null, List.of(), List.of());
    }

    private static SyntaxError noFunction(String name, String word, int at) {
        if (Multifunctions.named(word) != null && !word.equals(Definition.VALUE)) {
            return new SyntaxError(
                    at, word + " is a step of a plan, and needs a line of its own: x = " + word + "(...)");
        }
        if (!Predicates.forms(word).isEmpty()) {
            return new SyntaxError(
                    at, word + " is a constraint, and has no value; the measures are " + String.join(", ", MEASURES));
        }
        List<String> known = new ArrayList<>(FUNCTIONS.keySet());
        known.addAll(MEASURES);
        known.addAll(List.of(LENGTH, RADIANS));
        for (Multifunction function : Multifunctions.all()) {
            known.add(function.name());
        }
        known.remove(Definition.VALUE);
        return new SyntaxError(at, "there is no function named " + name, Spelling.nearest(word, known));
    }

    private static Value apply(Op op, Value a, Value b, int at) {
        Measure measure = Measure.of(op, a.measure, b.measure);
        if (measure == null) {
            throw new SyntaxError(at, "a length and an angle cannot be combined like this");
        }
        Expr expr = Expr.apply(op, a.expr, b.expr);
        if (op == Op.DIV && b.expr.is(0)) {
            throw new SyntaxError(at, Constants.DIVISION_BY_ZERO);
        }
        if (expr instanceof Expr.Constant constant && !Double.isFinite(constant.value())) {
            throw new SyntaxError(at, Constants.whyNotFinite(op, Constants.of(a.expr), Constants.of(b.expr)));
        }
        int height = expr instanceof Expr.Apply ? Math.max(a.height, b.height) + 1 : 1;
        if (height > Format.MAX_HEIGHT) {
            throw new SyntaxError(
                    at, "the expression chains more than the limit of " + Format.MAX_HEIGHT + " operations; split it");
        }
        return new Value(expr, measure, height);
    }
}
