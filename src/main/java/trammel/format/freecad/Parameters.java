package trammel.format.freecad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.algebra.expr.Expr;
import trammel.format.cad.CadFormatException;
import trammel.format.freecad.Slot.Storage;
import trammel.format.freecad.formula.Formula;
import trammel.format.freecad.formula.FormulaException;
import trammel.format.freecad.formula.Scalar;
import trammel.format.freecad.formula.Scope;
import trammel.format.freecad.formula.Value;
import trammel.geometry.FormatTolerance;

/**
 * The values of a document, each evaluated once and only when asked for. A formula is carried over if it gives what its
 * slot was saved with. Otherwise the saved value stands; a cell has none, so the formulas that read it fail in turn.
 */
final class Parameters {
    /** Each link takes some stack, and a library's caller may have little. */
    private static final int LONGEST_CHAIN = 200;

    /** Below the depth at which the language refuses an expression, and with it the whole sketch. */
    private static final int TALLEST_EXPRESSION = 180;

    private final Map<String, Parameter> byKey = new HashMap<>();
    private final List<Parameter> all = new ArrayList<>();
    private final List<Parameter> open = new ArrayList<>();

    /** Failures that name their cell already, and so pass through further cells as they are. */
    private final Set<FormulaException> located = new HashSet<>();

    private final DocumentScope scope;
    private final boolean before11;

    Parameters(Document document, Archive archive, String fileName) {
        scope = new DocumentScope(document, archive, fileName, this);
        before11 = document.isBefore11();
    }

    /** Those that have been evaluated, by their numbers. */
    List<Parameter> all() {
        return all;
    }

    Parameter at(String key) {
        return Objects.requireNonNull(byKey.get(key));
    }

    ObjectValue object(DocumentObject object) {
        return scope.valueOf(object);
    }

    Parameter of(Slot slot) {
        Parameter known = byKey.get(slot.key());
        if (known != null) {
            return known;
        }
        Parameter parameter = new Parameter(slot);
        byKey.put(slot.key(), parameter);
        evaluate(parameter);
        parameter.id = all.size();
        all.add(parameter);
        return parameter;
    }

    /** The value in a slot, for the formula that is being evaluated. */
    Value read(Slot slot) {
        if (open.size() >= LONGEST_CHAIN) {
            throw locate("is in a chain of more than " + LONGEST_CHAIN + " formulas");
        }
        Parameter parameter = of(slot);
        if (parameter.id < 0) {
            throw locate("has a cycle: "
                    + Stream.concat(open.subList(open.indexOf(parameter), open.size()).stream(), Stream.of(parameter))
                            .map(link -> link.slot.title())
                            .collect(Collectors.joining(" needs ")));
        }
        reader().reads.add(parameter);
        try {
            return parameter.value();
        } catch (FormulaException why) {
            throw located.contains(why) ? why : locate("reads " + slot.title() + ", whose formula " + why.reason());
        }
    }

    /** Notes that the formula which is being evaluated reads a result of recomputing an object. */
    void inspect(DocumentObject object) {
        reader().inspects.add(object.name());
    }

    /** All values by their numbers when some are set, by key. NaN stands for what is no number. */
    double[] values(Map<String, Double> set) {
        double[] values = new double[all.size()];
        for (Parameter parameter : all) {
            Double given = set.get(parameter.slot.key());
            values[parameter.id] = given != null ? given : computed(parameter, values);
        }
        return values;
    }

    /** What its own definition gives for these values of the others. */
    static double computed(Parameter parameter, double[] values) {
        return parameter.isNumber() ? parameter.number().expr().valueBy(name -> values[name.number()]) : Double.NaN;
    }

    private Parameter reader() {
        return open.get(open.size() - 1);
    }

    private FormulaException locate(String reason) {
        FormulaException failure = new FormulaException(reason);
        located.add(failure);
        return failure;
    }

    private void evaluate(Parameter parameter) {
        Slot slot = parameter.slot;
        parameter.definition = slot.saved();
        if (slot.storage() == Storage.COMPUTED && slot.formula() == null) {
            parameter.inspects.add(slot.owner().name());
        }
        if (slot.formula() == null) {
            return;
        }
        open.add(parameter);
        try {
            parameter.definition =
                    checked(slot, result(Formula.parse(slot.formula(), before11), scope.within(slot.owner())));
            mergeIfSame(parameter);
        } catch (FormulaException why) {
            parameter.trouble = why;
        } catch (CadFormatException damaged) {
            parameter.trouble = new FormulaException("reads a damaged value at " + damaged.getMessage());
        } finally {
            open.remove(open.size() - 1);
        }
    }

    private static Value result(Formula formula, Scope names) {
        try {
            return formula.evaluate(names);
        } catch (FormulaException why) {
            formula.visitReferences(names);
            throw why;
        }
    }

    private static Value checked(Slot slot, Value result) {
        if (!(slot.saved() instanceof Scalar saved)) {
            return result instanceof Scalar number ? writable(number) : result;
        }
        Scalar number =
                switch (slot.storage()) {
                    case WHOLE -> result.scalar().rounded();
                    case TRUTH -> result.scalar().truth();
                    default -> result.scalar();
                };
        if (Math.abs(writable(number).value() - saved.value())
                > FormatTolerance.EXPRESSION_AGREES * Math.abs(saved.value())
                        + FormatTolerance.EXPRESSION_AGREES_AT_ZERO) {
            throw new FormulaException("gives another value than the document was saved with");
        }
        return number.in(saved.unit());
    }

    private static Scalar writable(Scalar number) {
        if (!isWithin(number.expr(), TALLEST_EXPRESSION)) {
            throw new FormulaException("chains more than " + TALLEST_EXPRESSION + " operations");
        }
        if (!number.isFinite()) {
            throw new FormulaException("has a part that is not a finite number");
        }
        return number;
    }

    private static boolean isWithin(Expr expr, int height) {
        return !(expr instanceof Expr.Apply node)
                || (height > 0 && isWithin(node.left(), height - 1) && isWithin(node.right(), height - 1));
    }

    /** A dimension called width that reads a cell called width is, to its author, one thing. So is a bound cell. */
    private void mergeIfSame(Parameter parameter) {
        if (parameter.definition instanceof Scalar number && number.expr() instanceof Expr.Name name) {
            Parameter source = all.get(name.number());
            if (parameter.slot.storage() == Storage.BOUND_CELL && source.word.isEmpty()) {
                source.word = parameter.word;
            }
            if (!parameter.word.isEmpty() && parameter.word.equals(source.word)) {
                parameter.source = source;
            }
        }
    }
}
