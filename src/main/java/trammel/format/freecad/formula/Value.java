package trammel.format.freecad.formula;

import java.util.List;
import trammel.format.cad.Literals;

/** What a formula, or a part of one, stands for. */
public interface Value {
    /** What to call it in a message. */
    String noun();

    /** The value at {@code .name}. */
    default Value member(String name) {
        throw new FormulaException("asks " + noun() + " for " + Literals.quoted(name));
    }

    /** The value at {@code [key]}. */
    default Value item(Value key) {
        throw new FormulaException("asks " + noun() + " for an item");
    }

    /**
     * The same, but with no value once a condition fails. It stands for a choice that our expressions cannot make anew.
     *
     * @param condition 1 now, and 0 for the parameters with which the choice would be another
     */
    default Value onlyWhile(Scalar condition) {
        if (condition.isConstant()) {
            return this;
        }
        throw new FormulaException("chooses " + noun() + " by a parameter");
    }

    default Scalar scalar() {
        throw new FormulaException("has " + noun() + " where a number is needed");
    }

    /** A text. It is {@code valid}, which is 1 or 0, for the parameters with which it is this one. */
    record Text(String text, Scalar valid) implements Value {
        public static Text of(String text) {
            return new Text(text, Scalar.ONE);
        }

        @Override
        public String noun() {
            return "the text " + Literals.quoted(text);
        }

        @Override
        public Value onlyWhile(Scalar condition) {
            return new Text(text, valid.times(condition));
        }
    }

    /** A list or a tuple. */
    record Items(List<Value> items) implements Value {
        @Override
        public String noun() {
            return "a list";
        }

        @Override
        public Value item(Value key) {
            Scalar index = key.scalar();
            Value chosen = items.get(index.indexAmong(items.size()));
            if (index.isConstant() || !items.stream().allMatch(Scalar.class::isInstance)) {
                return chosen.onlyWhile(index.unchanged());
            }
            Scalar sum = Scalar.ZERO;
            for (int i = 0; i < items.size(); i++) {
                sum = sum.plus(index.equalTo(Scalar.of(i)).times(items.get(i).scalar()));
            }
            Scalar listed =
                    index.atLeast(Scalar.ZERO).times(Scalar.of(items.size()).above(index));
            return index.value() < 0
                    ? chosen.onlyWhile(index.unchanged())
                    : sum.in(chosen.scalar().unit()).onlyWhile(listed);
        }

        @Override
        public Value onlyWhile(Scalar condition) {
            return new Items(
                    items.stream().map(item -> item.onlyWhile(condition)).toList());
        }
    }
}
