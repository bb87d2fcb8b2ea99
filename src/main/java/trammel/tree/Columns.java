package trammel.tree;

import trammel.algebra.expr.Op;

/**
 * Arithmetic on whole columns of numbers. Each loop is a method of its own, with one index and no branch, because that
 * is the shape which the JIT compiles to vector instructions.
 */
final class Columns {
    private Columns() {}

    static void apply(Op op, double[] a, double[] b, double[] out) {
        switch (op) {
            case ADD -> add(a, b, out);
            case SUB -> subtract(a, b, out);
            case MUL -> multiply(a, b, out);
            case DIV -> divide(a, b, out);
            case NEG -> negate(a, out);
            case HYPOT -> hypot(a, b, out);
            case ABS -> abs(a, out);
            case SQRT -> sqrt(a, out);
            case MIN -> min(a, b, out);
            case MAX -> max(a, b, out);
            default -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = op.apply(a[i], b[i]);
                }
            }
        }
    }

    private static void add(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] - b[i];
        }
    }

    private static void multiply(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] / b[i];
        }
    }

    private static void negate(double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = -a[i];
        }
    }

    private static void hypot(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.sqrt(a[i] * a[i] + b[i] * b[i]);
        }
    }

    private static void abs(double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.abs(a[i]);
        }
    }

    private static void sqrt(double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }

    private static void min(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    private static void max(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }
}
