package trammel.algebra.expr;

import trammel.geometry.Tolerance;

/** The operations of an expression. Angles are in degrees. */
public enum Op {
    ADD("+", 2),
    SUB("-", 2),
    MUL("*", 2),
    DIV("/", 2),
    NEG("-", 1),
    POW("^", 2),
    HYPOT("hypot", 2),
    ABS("abs", 1),
    SQRT("sqrt", 1),
    MIN("min", 2),
    MAX("max", 2),
    /** The remainder with the sign of the divisor. */
    MOD("mod", 2),
    /** -1 below zero, otherwise 1: never 0, so that it can stand for a side. */
    SIGN("sign", 1),
    EXP("exp", 1),
    LOG("log", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    ASIN("asin", 1),
    ACOS("acos", 1),
    ATAN("atan", 1),
    /** The heading of the vector (x, y), with y first. */
    ATAN2("atan2", 2);

    private final String symbol;
    private final int arity;

    Op(String symbol, int arity) {
        this.symbol = symbol;
        this.arity = arity;
    }

    public String symbol() {
        return symbol;
    }

    public int arity() {
        return arity;
    }

    /** Whether it is written as a call, not as an operator. */
    public boolean isFunction() {
        return Character.isLetter(symbol.charAt(0));
    }

    /** The value on these operands; an operation of one operand ignores the second. */
    public double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case NEG -> -a;
            case POW -> b == 2 ? a * a : Math.pow(a, b);
            case HYPOT -> Math.sqrt(a * a + b * b);
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case MOD -> a - b * Math.floor(a / b);
            case SIGN -> a < 0 ? -1 : a >= 0 ? 1 : a;
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SIN -> sine(a, 0);
            case COS -> sine(a, 1);
            case TAN -> sine(a, 0) / sine(a, 1);
            case ASIN -> Math.toDegrees(Math.asin(a));
            case ACOS -> Math.toDegrees(Math.acos(a));
            case ATAN -> Math.toDegrees(Math.atan(a));
            // A check of an angle asks for a tiny one, which is its own tangent.
            case ATAN2 -> Math.toDegrees(Math.abs(a) < Tolerance.OWN_TANGENT * b ? a / b : Math.atan2(a, b));
        };
    }

    /** Reduces by whole quarter turns first, so that right angles give exactly 0 and 1. */
    private static double sine(double degrees, int extraQuarters) {
        double quarters = Math.rint(degrees / 90);
        double rest = Math.toRadians(degrees - 90 * quarters);
        return switch ((int) (((long) quarters + extraQuarters) & 3)) {
            case 0 -> Math.sin(rest);
            case 1 -> Math.cos(rest);
            case 2 -> 0 - Math.sin(rest);
            default -> -Math.cos(rest);
        };
    }
}
