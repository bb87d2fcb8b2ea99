package trammel.format.freecad;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.Amount;
import trammel.format.cad.CadLimits;
import trammel.format.cad.Unrepresentable;

/**
 * Rewrites a FreeCAD expression in the language, and evaluates it on the way so that the caller can check it against
 * the saved value. Both count in millimetres and degrees. FreeCAD binds a sign tighter than a power and groups powers
 * from the left, so those get parentheses.
 */
final class ExpressionTranslator {
    private static final int MAX_LENGTH = 2000;
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_@]*");
    private static final Pattern QUOTED = Pattern.compile("<<.*?>>");
    private static final Pattern INDEX = Pattern.compile("\\[\\d+]");
    private static final Pattern UNIT = Pattern.compile("\\p{L}+|[°\"']");
    private static final Pattern ATOM = Pattern.compile("[\\p{L}\\p{Nd}_.]+");
    private static final Map<String, Double> UNITS = Map.ofEntries(
            Map.entry("nm", 0.000001),
            Map.entry("um", 0.001),
            Map.entry("µm", 0.001),
            Map.entry("mm", 1.0),
            Map.entry("cm", 10.0),
            Map.entry("dm", 100.0),
            Map.entry("m", 1000.0),
            Map.entry("km", 1e6),
            Map.entry("thou", 0.0254),
            Map.entry("mil", 0.0254),
            Map.entry("in", 25.4),
            Map.entry("ft", 304.8),
            Map.entry("yd", 914.4),
            Map.entry("deg", 1.0),
            Map.entry("rad", 180 / Math.PI),
            Map.entry("gon", 0.9));
    private static final Map<String, String> UNIT_SIGNS = Map.of("°", "deg", "\"", "in", "'", "ft");

    private final String source;
    private final Function<List<String>, Amount> lookUp;
    private int at;
    private int depth;

    /** @param lookUp gives the value at a path such as {@code [Sketch, Constraints, Width]} */
    ExpressionTranslator(String source, Function<List<String>, Amount> lookUp) {
        this.source = source;
        this.lookUp = lookUp;
    }

    /** The parts of a path; an index keeps its brackets. */
    static List<String> path(String source) {
        ExpressionTranslator reader = new ExpressionTranslator(source, path -> Amount.of(0));
        return reader.finish(reader.path());
    }

    /** @throws Unrepresentable with a reason that continues "the expression, which ..." */
    Amount expression() {
        if (source.length() > MAX_LENGTH) {
            throw Unrepresentable.leftOut("is longer than the limit of " + MAX_LENGTH + " characters");
        }
        return finish(sum());
    }

    private <T> T finish(T result) {
        if (!source.substring(at).isBlank()) {
            throw unsupported();
        }
        return result;
    }

    private Amount sum() {
        Amount left = product();
        while (true) {
            if (take("+")) {
                Amount right = product();
                left = new Amount(left.text() + " + " + right.text(), left.value() + right.value());
            } else if (take("-") || take("−")) {
                Amount right = product();
                left = new Amount(left.text() + " - " + right.text(), left.value() - right.value());
            } else {
                return left;
            }
        }
    }

    private Amount product() {
        Amount left = power();
        while (true) {
            if (take("*")) {
                Amount right = power();
                left = new Amount(left.text() + " * " + right.text(), left.value() * right.value());
            } else if (take("/")) {
                Amount right = power();
                left = new Amount(left.text() + " / " + right.text(), left.value() / right.value());
            } else {
                return left;
            }
        }
    }

    private Amount power() {
        Amount base = signed();
        while (take("^")) {
            base = finite(raised(base, signed()));
        }
        return base;
    }

    private Amount signed() {
        if (++depth > CadLimits.DEPTH) {
            throw Unrepresentable.leftOut("nests deeper than the limit of " + CadLimits.DEPTH);
        }
        Amount result;
        if (take("-") || take("−")) {
            Amount operand = signed();
            result = new Amount("-" + enclosed(operand), -operand.value());
        } else {
            result = take("+") ? signed() : primary();
        }
        depth--;
        return finite(result);
    }

    private static Amount finite(Amount part) {
        if (!Double.isFinite(part.value())) {
            throw Unrepresentable.leftOut("has a part that is not a finite number");
        }
        return part;
    }

    private Amount primary() {
        if (take("(")) {
            Amount inner = sum();
            expect(")");
            return new Amount("(" + inner.text() + ")", inner.value());
        }
        String digits = match(NUMBER);
        if (digits != null) {
            return quantity(Double.parseDouble(digits));
        }
        List<String> path = path();
        if (path.size() == 1 && take("(")) {
            List<Amount> arguments = new ArrayList<>();
            do {
                arguments.add(finite(sum()));
            } while (take(";") || take(","));
            expect(")");
            return call(path.get(0), arguments);
        }
        return switch (path.size() == 1 ? path.get(0) : "") {
            case "pi" -> new Amount("pi", Math.PI);
            case "e" -> new Amount("exp(1)", Math.E);
            default -> lookUp.apply(path);
        };
    }

    private Amount quantity(double number) {
        if (number > CadLimits.MAGNITUDE) {
            throw unsupported();
        }
        String written = match(UNIT);
        if (written == null) {
            return Amount.of(number);
        }
        Double factor = UNITS.get(UNIT_SIGNS.getOrDefault(written, written));
        // A power here would belong to the unit alone, as in 4 mm^2.
        if (factor == null || take("^")) {
            throw Unrepresentable.leftOut("uses a unit that is not a plain length or angle");
        }
        // Plain numbers are millimetres and degrees, and fit wherever FreeCAD's own rules for units let them stand.
        return Amount.of(
                BigDecimal.valueOf(number).multiply(BigDecimal.valueOf(factor)).doubleValue());
    }

    private List<String> path() {
        List<String> parts = new ArrayList<>();
        take(".");
        do {
            String quoted = match(QUOTED);
            String part = quoted == null ? match(WORD) : quoted.substring(2, quoted.length() - 2);
            if (part == null) {
                throw unsupported();
            }
            parts.add(part);
            String index = match(INDEX);
            if (index != null) {
                parts.add(index);
            }
        } while (take(".") || take("#"));
        return parts;
    }

    private static Amount call(String name, List<Amount> arguments) {
        Amount a = arguments.get(0);
        Amount b = arguments.get(arguments.size() - 1);
        double x = a.value();
        return switch (name + "/" + arguments.size()) {
            case "sqrt/1" -> applied(name, Math.sqrt(x), a);
            case "abs/1" -> applied(name, Math.abs(x), a);
            case "exp/1" -> applied(name, Math.exp(x), a);
            case "log/1" -> applied(name, Math.log(x), a);
            case "sin/1" -> applied(name, Math.sin(Math.toRadians(x)), a);
            case "cos/1" -> applied(name, Math.cos(Math.toRadians(x)), a);
            case "tan/1" -> applied(name, Math.tan(Math.toRadians(x)), a);
            case "asin/1" -> applied(name, Math.toDegrees(Math.asin(x)), a);
            case "acos/1" -> applied(name, Math.toDegrees(Math.acos(x)), a);
            case "atan/1" -> applied(name, Math.toDegrees(Math.atan(x)), a);
            case "atan2/2" -> applied(name, Math.toDegrees(Math.atan2(x, b.value())), a, b);
            case "log10/1" -> new Amount("(log(" + a.text() + ") / log(10))", Math.log10(x));
            case "pow/2" -> raised(a, b);
            case "hypot/2" -> new Amount("sqrt(" + square(a) + " + " + square(b) + ")", Math.hypot(x, b.value()));
            case "cath/2" ->
                new Amount("sqrt(" + square(a) + " - " + square(b) + ")", Math.sqrt(x * x - b.value() * b.value()));
            default -> aggregate(name, arguments);
        };
    }

    private static Amount aggregate(String name, List<Amount> arguments) {
        String terms = arguments.stream().map(Amount::text).collect(Collectors.joining(" + ", "(", ")"));
        double total = arguments.stream().mapToDouble(Amount::value).sum();
        return switch (name) {
            case "min" ->
                arguments.stream()
                        .reduce((a, b) -> applied(name, Math.min(a.value(), b.value()), a, b))
                        .orElseThrow();
            case "max" ->
                arguments.stream()
                        .reduce((a, b) -> applied(name, Math.max(a.value(), b.value()), a, b))
                        .orElseThrow();
            case "sum" -> new Amount(terms, total);
            case "average" -> new Amount("(" + terms + " / " + arguments.size() + ")", total / arguments.size());
            default -> throw Unrepresentable.leftOut("uses the function " + name);
        };
    }

    private static Amount applied(String function, double value, Amount... arguments) {
        return new Amount(
                List.of(arguments).stream().map(Amount::text).collect(Collectors.joining(", ", function + "(", ")")),
                value);
    }

    private static Amount raised(Amount base, Amount exponent) {
        return new Amount(enclosed(base) + "^" + enclosed(exponent), Math.pow(base.value(), exponent.value()));
    }

    private static String square(Amount amount) {
        return enclosed(amount) + "^2";
    }

    /** The text as one operand. */
    private static String enclosed(Amount amount) {
        String text = amount.text();
        boolean bracketed = text.lastIndexOf('(') == 0 && text.endsWith(")");
        return bracketed || ATOM.matcher(text).matches() ? text : "(" + text + ")";
    }

    private boolean take(String symbol) {
        skipSpace();
        boolean found = source.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private void expect(String symbol) {
        if (!take(symbol)) {
            throw unsupported();
        }
    }

    private @Nullable String match(Pattern token) {
        skipSpace();
        Matcher matcher = token.matcher(source).region(at, source.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    private void skipSpace() {
        while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
            at++;
        }
    }

    private Unrepresentable unsupported() {
        return Unrepresentable.leftOut("has no counterpart here from character " + (at + 1) + " on");
    }
}
