package trammel.format.freecad.formula;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Op;
import trammel.format.freecad.formula.Value.Text;

/** What the operators do to each kind of value. */
final class Operators {
    private Operators() {}

    static Value negate(Value a) {
        return a instanceof Vector vector
                ? vector.map(Scalar::negated)
                : a.scalar().negated();
    }

    static Value apply(String operator, Value a, Value b) {
        if (a instanceof Text || b instanceof Text) {
            return Texts.apply(operator, a, b);
        }
        if (operator.equals("*") && a instanceof Transform outer) {
            return b instanceof Vector vector ? outer.place(vector) : outer.after(Transform.of(b));
        }
        if (a instanceof Vector || b instanceof Vector) {
            return onVectors(operator, a, b);
        }
        Scalar x = a.scalar();
        Scalar y = b.scalar();
        return switch (operator) {
            case "+" -> x.plus(y);
            case "-" -> x.minus(y);
            case "*" -> x.times(y);
            case "/" -> x.over(y);
            case "%" -> x.with(Op.MOD, y);
            case "^" -> x.power(y);
            case "<" -> y.above(x);
            case ">" -> x.above(y);
            case "<=" -> y.atLeast(x);
            case ">=" -> x.atLeast(y);
            case "==" -> x.equalTo(y);
            default -> x.equalTo(y).not();
        };
    }

    private static Value onVectors(String operator, Value a, Value b) {
        return switch (operator) {
            case "+" -> Vector.of(a).plus(Vector.of(b));
            case "-" -> Vector.of(a).minus(Vector.of(b));
            case "/" -> Vector.of(a).over(b.scalar());
            case "*" -> {
                if (a instanceof Scalar factor) {
                    yield Vector.of(b).times(factor);
                }
                yield b instanceof Scalar factor
                        ? Vector.of(a).times(factor)
                        : Vector.of(a).dot(Vector.of(b));
            }
            default -> throw new FormulaException("applies " + operator + " to a vector");
        };
    }

    /** Both sides are carried over if both are numbers now; otherwise only the one that is taken. */
    static Value choose(Scalar truth, Supplier<Value> ifTrue, Supplier<Value> ifFalse) {
        boolean holds = truth.value() != 0;
        Value taken = (holds ? ifTrue : ifFalse).get();
        Scalar stays = holds ? truth : truth.not();
        Scalar other = truth.isConstant() ? null : finiteOrNull(holds ? ifFalse : ifTrue);
        if (other == null || !(taken instanceof Scalar number)) {
            return taken.onlyWhile(stays);
        }
        return truth.times(holds ? number : other).plus(truth.not().times(holds ? other : number));
    }

    private static @Nullable Scalar finiteOrNull(Supplier<Value> side) {
        try {
            return side.get() instanceof Scalar number && number.isFinite() ? number : null;
        } catch (FormulaException notNeededNow) {
            return null;
        }
    }
}
