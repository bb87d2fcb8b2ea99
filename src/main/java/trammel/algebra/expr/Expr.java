package trammel.algebra.expr;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression tree. Its builders fold constants and drop what adds nothing. It is a class, since calls
 * through an interface took a tenth of the planner's time.
 */
@SuppressWarnings("ClassInitializationDeadlock") // constants are made through of(), which initialises this first
public abstract sealed class Expr {
    public static final Expr ZERO = new Constant(0);
    public static final Expr ONE = new Constant(1);

    /** The bits of {@link #marks} that numbered names have, and those that any name may have. */
    private static final int NUMBERED = 0xFFFFFF, ANY = -1;

    private static final Pattern NUMBERED_NAME = Pattern.compile("\\$\\d{1,9}");

    /** Each name in it sets one bit, so a walk can skip the subtrees that cannot hold what it looks for. */
    final int marks;

    private Expr(int marks) {
        this.marks = marks;
    }

    public static final class Constant extends Expr {
        private final double value;

        private Constant(double value) {
            super(0);
            this.value = value;
        }

        public double value() {
            return value;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Constant that && Double.compare(value, that.value) == 0;
        }

        @Override
        public int hashCode() {
            return Double.hashCode(value);
        }
    }

    /** A value, an unknown, a field of an object such as {@code p.x}, or a numbered name such as {@code $3}. */
    public static final class Name extends Expr {
        private final int number;
        private final String owner;
        private final String suffix;

        /** Most names are never spelled out. */
        private @Nullable String spelled;

        private Name(int number, String owner, String suffix) {
            super(number >= 0 ? 1 << (number % 24) : 1 << (24 + ((owner.hashCode() + suffix.hashCode()) & 7)));
            this.number = number;
            this.owner = owner;
            this.suffix = suffix;
        }

        public String name() {
            String text = spelled;
            if (text == null) {
                text = number >= 0 ? "$" + number : suffix.isEmpty() ? owner : owner + suffix;
                spelled = text;
            }
            return text;
        }

        /** -1 unless it is a numbered name. */
        public int number() {
            return number;
        }

        /** What stands before the first dot; empty for a numbered name. */
        public String owner() {
            return owner;
        }

        /** The rest, from that dot on. */
        public String suffix() {
            return suffix;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Name that
                    && marks == that.marks
                    && number == that.number
                    && owner.equals(that.owner)
                    && suffix.equals(that.suffix);
        }

        @Override
        public int hashCode() {
            return number + 31 * owner.hashCode() + suffix.hashCode();
        }
    }

    /** An operation; one of a single operand has {@link #ZERO} on the right. Build it with {@link #apply}. */
    public static final class Apply extends Expr {
        private final Op op;
        private final Expr left;
        private final Expr right;
        private final int size;

        Apply(Op op, Expr left, Expr right) {
            super(left.marks | right.marks);
            this.op = op;
            this.left = left;
            this.right = right;
            this.size = (int) Math.min(1L + left.size() + right.size(), Integer.MAX_VALUE);
        }

        public Op op() {
            return op;
        }

        public Expr left() {
            return left;
        }

        public Expr right() {
            return right;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Apply that && op == that.op && left.equals(that.left) && right.equals(that.right);
        }

        @Override
        public int hashCode() {
            return Objects.hash(op.symbol(), left, right);
        }
    }

    public static Expr of(double value) {
        return value == 0 ? ZERO : value == 1 ? ONE : new Constant(value);
    }

    public static Name name(String name) {
        int dot = name.indexOf('.');
        return name.startsWith("$") && NUMBERED_NAME.matcher(name).matches()
                ? numbered(Integer.parseInt(name, 1, name.length(), 10))
                : dot < 0 ? field(name, "") : field(name.substring(0, dot), name.substring(dot));
    }

    /** The name that is spelled as these two together. The suffix is empty, or starts with the only dot. */
    public static Name field(String owner, String suffix) {
        return new Name(-1, owner, suffix);
    }

    /** A name that no user can write, and that is found without a lookup. */
    public static Name numbered(int number) {
        return new Name(number, "", "");
    }

    public static Expr apply(Op op, Expr left, Expr right) {
        return Folding.apply(op, left, right);
    }

    /** How many nodes it has when written out. */
    public final int size() {
        return this instanceof Apply node ? node.size : 1;
    }

    public final boolean is(double value) {
        return this instanceof Constant constant && constant.value() == value;
    }

    public final Expr apply(Op op) {
        return apply(op, this, ZERO);
    }

    public final Expr plus(Expr other) {
        return apply(Op.ADD, this, other);
    }

    public final Expr plus(double other) {
        return plus(of(other));
    }

    public final Expr minus(Expr other) {
        return apply(Op.SUB, this, other);
    }

    public final Expr times(Expr other) {
        return apply(Op.MUL, this, other);
    }

    public final Expr times(double other) {
        return of(other).times(this);
    }

    public final Expr over(Expr other) {
        return apply(Op.DIV, this, other);
    }

    public final Expr negate() {
        return apply(Op.NEG);
    }

    public final Expr abs() {
        return apply(Op.ABS);
    }

    public final Expr squared() {
        return apply(Op.POW, this, of(2));
    }

    public final double evaluate(ToDoubleFunction<String> values) {
        return valueBy(name -> values.applyAsDouble(name.name()));
    }

    /** As {@link #evaluate}, with no name spelled out. */
    public final double valueBy(ToDoubleFunction<Name> values) {
        if (this instanceof Apply node) {
            return node.op().apply(node.left().valueBy(values), node.right().valueBy(values));
        }
        return this instanceof Name name ? values.applyAsDouble(name) : ((Constant) this).value();
    }

    /** This with each name replaced by what the function gives for it; null keeps the name. */
    public final Expr substitute(Function<String, @Nullable Expr> replacement) {
        return replace(ANY, name -> replacement.apply(name.name()));
    }

    /** As {@link #substitute}, with no name spelled out. */
    public final Expr replaceNames(Function<Name, @Nullable Expr> replacement) {
        return replace(ANY, replacement);
    }

    /** The same for the numbered names alone. */
    public final Expr replaceNumbered(Function<Name, @Nullable Expr> replacement) {
        return replace(NUMBERED, replacement);
    }

    @SuppressWarnings("ReferenceEquality") // an untouched subtree is shared, not rebuilt
    private Expr replace(int wanted, Function<Name, @Nullable Expr> replacement) {
        if ((marks & wanted) == 0) {
            return this;
        }
        if (this instanceof Apply node) {
            Expr left = node.left().replace(wanted, replacement);
            Expr right = node.right().replace(wanted, replacement);
            return left == node.left() && right == node.right() ? this : apply(node.op(), left, right);
        }
        Expr replaced = replacement.apply((Name) this);
        return replaced == null ? this : replaced;
    }

    public final boolean hasNumbered() {
        return (marks & NUMBERED) != 0;
    }

    /** Visits each occurrence of a name, from left to right. */
    public final void forEachName(Consumer<String> visitor) {
        visit(ANY, name -> visitor.accept(name.name()));
    }

    /** As {@link #forEachName}, with no name spelled out. */
    public final void visitNames(Consumer<Name> visitor) {
        visit(ANY, visitor);
    }

    /** The same for the numbered names alone. */
    public final void visitNumbered(Consumer<Name> visitor) {
        visit(NUMBERED, visitor);
    }

    private void visit(int wanted, Consumer<Name> visitor) {
        if ((marks & wanted) == 0) {
            return;
        }
        if (this instanceof Apply node) {
            node.left().visit(wanted, visitor);
            node.right().visit(wanted, visitor);
        } else {
            visitor.accept((Name) this);
        }
    }

    public final Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        forEachName(names::add);
        return names;
    }

    public final Expr derivative(String name) {
        return derivative(name(name));
    }

    public final Expr derivative(Name name) {
        return Derivatives.of(this, name);
    }

    /** The text that reads back as this expression. */
    public final String text() {
        return ExprText.of(this);
    }

    @Override
    public final String toString() {
        return text();
    }
}
