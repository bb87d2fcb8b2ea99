package trammel.format.gcs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import trammel.algebra.expr.Expr;
import trammel.model.Measured;
import trammel.model.Measurement;
import trammel.model.Shape;

/** Writes out the measures in a text's expressions. A named measure is only a shorthand, so no solving depends on it. */
final class MeasureTable {
    private record Entry(Expr expr, int height) {}

    private final Faults faults;
    private final Function<Symbol, Shape> shapes;
    private final Map<String, Entry> named = new HashMap<>();
    private final Map<String, Measurement> measurements = new HashMap<>();
    private long terms;

    MeasureTable(Faults faults, Function<Symbol, Shape> shapes) {
        this.faults = faults;
        this.shapes = shapes;
    }

    /** Enters a named measure, after those that it uses. */
    void define(Statement.Assignment step) {
        if (!step.sketch().isEmpty()) {
            faults.add(step.sketch().get(0).start(), step.symbol().name + " is a measure, and takes no '~'");
        }
        named.put(step.symbol().name, written(step.arguments().get(0)));
    }

    /** A named measure in fields and numbers. */
    Expr reading(Symbol measure) {
        return inFields(Objects.requireNonNull(named.get(measure.name)).expr);
    }

    /** An argument of a step, with its measures in fields and numbers. */
    Expr reading(Operand operand) {
        return operand.isMeasured() ? inFields(written(operand).expr) : operand.expr();
    }

    /** The numbers of a constraint. */
    Measured of(List<Operand> numbers) {
        List<Expr> written =
                numbers.stream().map(number -> written(number).expr).toList();
        return new Measured(
                written,
                written.stream()
                        .flatMap(number -> number.names().stream())
                        .distinct()
                        .filter(measurements::containsKey)
                        .map(measurements::get)
                        .toList());
    }

    private Expr inFields(Expr written) {
        return written.substitute(
                name -> measurements.containsKey(name) ? measurements.get(name).reading() : null);
    }

    /** With each named measure replaced by what it names, which can grow without bound from a few lines. */
    private Entry written(Operand operand) {
        for (MeasureCall call : operand.measures()) {
            measurements.computeIfAbsent(call.text(), text -> call.measurement(shapes));
        }
        int height = height(operand.expr());
        Expr expr = operand.expr().substitute(name -> named.containsKey(name) ? named.get(name).expr : null);
        terms += expr.size();
        if (height > Format.MAX_HEIGHT || expr.size() > Format.MAX_MEASURE_SIZE || terms > Format.MAX_TERMS) {
            throw faults.fatal(
                    operand.start(),
                    "with its measures written out, this passes the limit on the size of expressions; give a part of it"
                            + " to an unknown, as in 'unknown t' and 't = ...'",
                    null);
        }
        return new Entry(expr, height);
    }

    private int height(Expr expr) {
        if (expr instanceof Expr.Apply node) {
            return 1 + Math.max(height(node.left()), height(node.right()));
        }
        Entry entry = expr instanceof Expr.Name name ? named.get(name.name()) : null;
        return entry == null ? 1 : entry.height;
    }
}
