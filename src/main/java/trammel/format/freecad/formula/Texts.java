package trammel.format.freecad.formula;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trammel.format.cad.Literals;
import trammel.format.freecad.formula.Value.Items;
import trammel.format.freecad.formula.Value.Text;

/** Text in a formula. It reaches a dimension through a comparison, the address of a cell, or {@code parsequant}. */
final class Texts {
    private static final Pattern FIELD = Pattern.compile("%(0?[1-9]\\d?)?(\\.\\d\\d?)?(.)");
    private static final int LONGEST = 10_000;

    private Texts() {}

    static Text of(Value value) {
        if (value instanceof Text text) {
            return text;
        }
        Scalar number = value.scalar();
        if (!number.isFinite()) {
            throw new FormulaException("has a part that is not a finite number");
        }
        String digits = Literals.number(number.value());
        String unit = number.unit().suffix().orElseThrow(() -> new FormulaException("spells out an unusual unit"));
        return new Text(digits + (unit.isEmpty() || digits.contains(".") ? "" : ".0") + unit, number.unchanged());
    }

    static Value apply(String operator, Value a, Value b) {
        if (operator.equals("%") && a instanceof Text pattern) {
            return format(pattern, b instanceof Items list ? list.items() : List.of(b));
        }
        if (a instanceof Text x && b instanceof Text y) {
            Scalar valid = x.valid().times(y.valid());
            return operator.equals("+")
                    ? limited(x.text() + y.text(), valid)
                    : compare(operator, x.text().compareTo(y.text())).onlyWhile(valid);
        }
        if (operator.equals("==") || operator.equals("!=")) {
            return compare(operator, 1);
        }
        throw new FormulaException("has " + (a instanceof Text ? a : b).noun() + " where a number is needed");
    }

    private static Value compare(String operator, int order) {
        if (!operator.matches("[<>=!]+")) {
            throw new FormulaException("applies " + operator + " to text");
        }
        return Operators.apply(operator, Scalar.of(order), Scalar.ZERO);
    }

    private static Text format(Text pattern, List<Value> values) {
        Iterator<Value> next = values.iterator();
        String text = FIELD.matcher(pattern.text()).replaceAll(field -> Matcher.quoteReplacement(fill(field, next)));
        return limited(text, values.stream().map(value -> of(value).valid()).reduce(pattern.valid(), Scalar::times));
    }

    private static String fill(MatchResult field, Iterator<Value> values) {
        String kind = field.group(3);
        if (kind.equals("%")) {
            return kind;
        }
        if (!values.hasNext() || !"sdif".contains(kind)) {
            throw new FormulaException("cannot fill the field " + Literals.quoted(field.group()));
        }
        Value value = values.next();
        String width = field.group(1) == null ? "%" : "%" + field.group(1);
        return switch (kind) {
            case "s" -> of(value).text();
            case "f" -> String.format(Locale.ROOT, field.group(), value.scalar().value());
            default ->
                String.format(Locale.ROOT, width + "d", (long) value.scalar().value());
        };
    }

    private static Text limited(String text, Scalar valid) {
        if (text.length() > LONGEST) {
            throw new FormulaException("makes a text of more than " + LONGEST + " characters");
        }
        return new Text(text, valid);
    }
}
