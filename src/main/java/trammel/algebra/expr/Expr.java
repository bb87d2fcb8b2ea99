package trammel.algebra.expr;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An immutable expression tree. Its builders fold constants and drop what adds nothing. */
@SuppressWarnings("ClassInitializationDeadlock") // constants are made through of(), which initialises this first
public sealed interface Expr {
    Expr ZERO = new Constant(0);
    Expr ONE = new Constant(1);

    record Constant(double value) implements Expr {}

    /** A value, an unknown, or a field of an object such as {@code p.x}. */
    record Name(String name) implements Expr {}

    /** An operation; one of a single operand has {@link #ZERO} on the right. Build it with {@link #apply}. */
    record Apply(Op op, Expr left, Expr right, int size) implements Expr {}

    static Expr of(double value) {
        return value == 0 ? ZERO : value == 1 ? ONE : new Constant(value);
    }

    static Expr name(String name) {
        return new Name(name);
    }

    static Expr apply(Op op, Expr left, Expr right) {
        return Folding.apply(op, left, right);
    }

    /** How many nodes it has when written out. */
    default int size() {
        return 1;
    }

    default boolean is(double value) {
        return this instanceof Constant constant && constant.value() == value;
    }

    default Expr apply(Op op) {
        return apply(op, this, ZERO);
    }

    default Expr plus(Expr other) {
        return apply(Op.ADD, this, other);
    }

    default Expr plus(double other) {
        return plus(of(other));
    }

    default Expr minus(Expr other) {
        return apply(Op.SUB, this, other);
    }

    default Expr times(Expr other) {
        return apply(Op.MUL, this, other);
    }

    default Expr times(double other) {
        return of(other).times(this);
    }

    default Expr over(Expr other) {
        return apply(Op.DIV, this, other);
    }

    default Expr negate() {
        return apply(Op.NEG);
    }

    default Expr abs() {
        return apply(Op.ABS);
    }

    default Expr squared() {
        return apply(Op.POW, this, of(2));
    }

    default double evaluate(ToDoubleFunction<String> values) {
        if (this instanceof Apply node) {
            return node.op().apply(node.left().evaluate(values), node.right().evaluate(values));
        }
        return this instanceof Name name ? values.applyAsDouble(name.name()) : ((Constant) this).value();
    }

    /** This with each name replaced by what the function gives for it; null keeps the name. */
    @SuppressWarnings("ReferenceEquality") // an untouched subtree is shared, not rebuilt
    default Expr substitute(Function<String, @Nullable Expr> replacement) {
        if (this instanceof Apply node) {
            Expr left = node.left().substitute(replacement);
            Expr right = node.right().substitute(replacement);
            return left == node.left() && right == node.right() ? this : apply(node.op(), left, right);
        }
        Expr replaced = this instanceof Name name ? replacement.apply(name.name()) : null;
        return replaced == null ? this : replaced;
    }

    /** Visits each occurrence of a name, from left to right. */
    default void forEachName(Consumer<String> visitor) {
        if (this instanceof Apply node) {
            node.left().forEachName(visitor);
            node.right().forEachName(visitor);
        } else if (this instanceof Name name) {
            visitor.accept(name.name());
        }
    }

    default Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        forEachName(names::add);
        return names;
    }

    default Expr derivative(String name) {
        return Derivatives.of(this, name);
    }

    /** The text that reads back as this expression. */
    default String text() {
        return ExprText.of(this);
    }
}
