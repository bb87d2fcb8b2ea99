package trammel.format.freecad.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.CadLimits;
import trammel.format.freecad.formula.Formula.Term;
import trammel.format.freecad.formula.Scope.Part;
import trammel.format.freecad.formula.Value.Text;

/**
 * FreeCAD's grammar. From the loosest: {@code ? :}, comparisons, {@code + -}, {@code * / %}, {@code ^}, a sign. So a
 * sign binds tighter than a power, and powers group from the left, both unlike ours.
 */
final class FormulaParser {
    private static final int MAX_LENGTH = 4000;
    private static final String NAME = "[\\p{L}_$][\\p{L}\\p{M}\\p{N}_@$]*+";
    private static final String UNIT_NAME = "(?:" + NAME + "(?!\\s*[.(#\\[])|[°\"'′″])";
    private static final Pattern WORD = Pattern.compile(NAME);
    private static final Pattern NUMBER = Pattern.compile("(?:\\d*[.,]\\d+|\\d+\\.?)(?:[eE][-+]?\\d{1,4})?");
    private static final Pattern QUOTED = Pattern.compile("<<(?:[^\\\\>]++|\\\\.|>(?!>))*+>>");
    private static final Pattern CALL = Pattern.compile(NAME + "(?=\\s*\\()");
    private static final Pattern RANGE = Pattern.compile(NAME + "(?=\\s*:\\s*" + NAME + "\\s*[;,)])");
    private static final Pattern UNIT = Pattern.compile("[(\\s]*+" + UNIT_NAME);
    private static final Pattern FURTHER_UNIT = Pattern.compile("[*/]" + UNIT.pattern());
    private static final Pattern UNIT_POWER = Pattern.compile("\\^\\s*-?\\d{1,3}(?![\\d.])");
    private static final Pattern COMPARISON = Pattern.compile("[=!<>]=|<(?!<)|>");
    private static final Pattern SIGN = Pattern.compile("[-+−]");
    private static final Pattern FACTOR = Pattern.compile("[*/%]");
    private static final Pattern POWER = Pattern.compile("\\^");
    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "e", Math.E, "True", 1.0, "true", 1.0, "False", 0.0, "false", 0.0, "None", 0.0);

    private final Cursor text;
    private final boolean before11;
    private final List<Term> references = new ArrayList<>();
    private int depth;

    /** The last term that gives only 0 or 1, and so needs no test when it is a condition. */
    private @Nullable Term comparison;

    FormulaParser(String source, boolean before11) {
        if (source.length() > MAX_LENGTH) {
            throw new FormulaException("is longer than the limit of " + MAX_LENGTH + " characters");
        }
        text = new Cursor(source);
        this.before11 = before11;
    }

    Formula formula() {
        Term whole = conditional();
        text.expectEnd();
        return new Formula(whole, references);
    }

    private Term conditional() {
        return conditional(sum());
    }

    private Term conditional(Term first) {
        Term condition = first;
        for (String operator = text.take(COMPARISON); operator != null; operator = text.take(COMPARISON)) {
            condition = binary(operator, condition, sum());
            comparison = condition;
        }
        if (!text.take("?")) {
            return condition;
        }
        Term tested = condition;
        Term truth = tested.equals(comparison)
                ? tested
                : scope -> tested.in(scope).scalar().truth();
        Term ifTrue = nested(this::conditional);
        text.expect(":");
        Term ifFalse = nested(before11 ? this::sum : this::conditional);
        Term choice =
                scope -> Operators.choose(truth.in(scope).scalar(), () -> ifTrue.in(scope), () -> ifFalse.in(scope));
        // Older versions read a ? b : c > d ? x : y as (a ? b : c) > d ? x : y.
        return before11 ? nested(() -> conditional(choice)) : choice;
    }

    private Term sum() {
        return chain(SIGN, () -> chain(FACTOR, () -> chain(POWER, () -> nested(this::signed))));
    }

    private Term chain(Pattern operators, Supplier<Term> operand) {
        Term left = operand.get();
        for (String operator = text.take(operators); operator != null; operator = text.take(operators)) {
            left = binary(operator.replace('−', '-'), left, operand.get());
        }
        return left;
    }

    private static Term binary(String operator, Term left, Term right) {
        return scope -> Operators.apply(operator, left.in(scope), right.in(scope));
    }

    private Term nested(Supplier<Term> inner) {
        if (++depth > CadLimits.DEPTH) {
            throw new FormulaException("nests deeper than the limit of " + CadLimits.DEPTH);
        }
        Term term = inner.get();
        depth--;
        return term;
    }

    private Term signed() {
        String sign = text.take(SIGN);
        if (sign == null) {
            return primary();
        }
        Term operand = nested(this::signed);
        return sign.equals("+") ? operand : scope -> Operators.negate(operand.in(scope));
    }

    private Term primary() {
        if (text.take("(")) {
            Term inner = conditional();
            text.expect(")");
            return accessed(inner);
        }
        if (text.peek(NUMBER) != null) {
            return constant(quantity());
        }
        String function = text.take(CALL);
        return function != null ? accessed(call(function)) : named();
    }

    private static Term constant(Value value) {
        return scope -> value;
    }

    private Scalar quantity() {
        BigDecimal number = new BigDecimal(text.expect(NUMBER).replace(',', '.'));
        if (number.doubleValue() > CadLimits.MAGNITUDE) {
            throw new FormulaException("has a number that is too large");
        }
        boolean feet = "'".equals(text.peek(UNIT));
        Scalar unit = isUnit(text.peek(UNIT)) ? units() : Scalar.ONE;
        if (!unit.isFinite()) {
            throw new FormulaException("has a number that is too large");
        }
        // In decimals, so that 0.3 in is 7.62 and not a little less.
        Scalar result = Scalar.of(
                        number.multiply(BigDecimal.valueOf(unit.value())).doubleValue())
                .in(unit.unit());
        return feet && text.peek(NUMBER) != null ? result.plus(quantity()) : result;
    }

    private static boolean isUnit(@Nullable String token) {
        return token != null && Units.named(token.replaceAll("[*/(\\s]", "")) != null;
    }

    /** All the units that follow a number belong to it: {@code 1 / 2 mm / s} divides by a speed. */
    private Scalar units() {
        Scalar product = unit();
        while (isUnit(text.peek(FURTHER_UNIT))) {
            product = text.expect(FACTOR).equals("*") ? product.times(unit()) : product.over(unit());
        }
        return product;
    }

    private Scalar unit() {
        Scalar unit;
        if (text.take("(")) {
            unit = units();
            text.expect(")");
        } else {
            unit = Objects.requireNonNull(Units.named(text.expect(UNIT)));
        }
        String power = text.take(UNIT_POWER);
        return power == null
                ? unit
                : unit.power(Scalar.of(Integer.parseInt(power.substring(1).strip())));
    }

    private Term call(String name) {
        List<Function<Scope, List<Value>>> arguments = new ArrayList<>();
        text.expect("(");
        if (!text.take(")")) {
            do {
                arguments.add(argument());
            } while (text.take(";") || text.take(","));
            text.expect(")");
        }
        return scope -> {
            List<Value> values = new ArrayList<>();
            arguments.forEach(argument -> values.addAll(argument.apply(scope)));
            return Functions.call(name, values);
        };
    }

    private Function<Scope, List<Value>> argument() {
        String from = text.take(RANGE);
        if (from == null) {
            Term term = conditional();
            return scope -> List.of(term.in(scope));
        }
        text.expect(":");
        String to = text.expect(WORD);
        references.add(scope -> new Value.Items(scope.cells(from, to)));
        return scope -> scope.cells(from, to);
    }

    /** A constant, a unit, a text, or a path. */
    private Term named() {
        boolean local = text.take(".");
        List<Part> parts = new ArrayList<>(List.of(part()));
        String document = "";
        if (text.take("#")) {
            document = parts.remove(0).name();
            parts.add(part());
        }
        while (text.take(".")) {
            parts.add(part());
        }
        Scope.Path path = new Scope.Path(document, local, parts);
        Term reference = scope -> scope.resolve(path);
        if (parts.size() == 1 && !local && document.isEmpty()) {
            String name = parts.get(0).name();
            Double constant = CONSTANTS.get(name);
            Scalar unit = Units.named(name);
            if (parts.get(0).quoted()) {
                return constant(Text.of(name));
            }
            if (constant != null) {
                return constant(Scalar.of(constant).times(isUnit(text.peek(UNIT)) ? units() : Scalar.ONE));
            }
            if (unit != null) {
                // Each version has added units, whose names older documents may use for cells.
                reference = scope -> scope.has(name) ? scope.resolve(path) : unit;
            }
        }
        Term whole = accessed(reference);
        references.add(whole);
        return whole;
    }

    private Part part() {
        String quoted = text.take(QUOTED);
        return quoted == null
                ? new Part(text.expect(WORD), false)
                : new Part(quoted.substring(2, quoted.length() - 2).replaceAll("\\\\([\\\\'\">])", "$1"), true);
    }

    private Term accessed(Term start) {
        Term term = start;
        while (true) {
            Term whole = term;
            if (text.take("[")) {
                Term key = conditional();
                text.expect("]");
                term = scope -> whole.in(scope).item(key.in(scope));
            } else if (text.take(".")) {
                String name = part().name();
                term = scope -> whole.in(scope).member(name);
            } else {
                return term;
            }
        }
    }
}
