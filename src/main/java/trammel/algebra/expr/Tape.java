package trammel.algebra.expr;

/**
 * Expressions as flat code over one array of numbers. An instruction is four integers: the ordinal of its {@link Op},
 * the slot that it writes, and the two slots that it reads.
 */
public final class Tape {
    public static final int WIDTH = 4;

    private static final Op[] OPS = Op.values();

    private Tape() {}

    /** Runs the instructions between two places of the code. */
    public static void run(int[] code, int from, int to, double[] m) {
        for (int at = from; at < to; at += WIDTH) {
            double a = m[code[at + 2]];
            double b = m[code[at + 3]];
            int op = code[at];
            // The first ordinals are the common ones, and stay out of the call.
            m[code[at + 1]] = switch (op) {
                case 0 -> a + b;
                case 1 -> a - b;
                case 2 -> a * b;
                case 3 -> a / b;
                case 4 -> -a;
                case 6 -> Math.sqrt(a * a + b * b);
                case 7 -> Math.abs(a);
                default -> OPS[op].apply(a, b);
            };
        }
    }

    /** The operation of the instruction at a place of the code. */
    public static Op opAt(int[] code, int place) {
        return OPS[code[place]];
    }
}
