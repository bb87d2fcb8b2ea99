package trammel.algebra.expr;

import java.util.Arrays;
import java.util.function.ToIntFunction;

/** Lowers expressions to a {@link Tape}, computing each distinct subexpression once. */
public final class TapeBuilder {
    /** The slot that holds the constant 0. */
    public static final int ZERO = 0;

    private static final int INPUT = -1;
    private static final int CONSTANT = -2;

    /** How many places next to its first an entry of the table tries, before it leaps. */
    private static final int NEARBY = 4;

    private int entries;
    private double[] memory = new double[64];

    /** For each slot, the place of the instruction that writes it, or what else it is. */
    private int[] sources = new int[64];

    private int slots;
    private int[] code = new int[256];
    private int length;

    /** Open addressing, by operation and operands, or by the bits of a constant; holds slots, and 0 where empty. */
    private int[] table = new int[256];

    public TapeBuilder() {
        slot(CONSTANT, 0);
    }

    /** A new slot that the tape reads and something else writes. */
    public int input(double initial) {
        return slot(INPUT, initial);
    }

    public int constant(double value) {
        if (value == 0) {
            return ZERO;
        }
        int place = find(value);
        return table[place] != 0 ? table[place] : enter(place, slot(CONSTANT, value));
    }

    public boolean isConstant(int slot) {
        return sources[slot] == CONSTANT;
    }

    public double initial(int slot) {
        return memory[slot];
    }

    /** The slot that will hold the value of an expression. */
    public int lower(Expr expr, ToIntFunction<Expr.Name> slotOf) {
        if (expr instanceof Expr.Apply node) {
            int left = lower(node.left(), slotOf);
            if (node.op() == Op.POW && node.right().is(2)) {
                return apply(Op.MUL, left, left);
            }
            return apply(node.op(), left, node.op().arity() == 1 ? ZERO : lower(node.right(), slotOf));
        }
        return expr instanceof Expr.Name name ? slotOf.applyAsInt(name) : constant(((Expr.Constant) expr).value());
    }

    @SuppressWarnings("EnumOrdinal") // the ordinal is the opcode, and never leaves the process
    public int apply(Op op, int a, int b) {
        if (isConstant(a) && isConstant(b)) {
            return constant(op.apply(memory[a], memory[b]));
        }
        if ((op == Op.ADD || op == Op.MUL || op == Op.HYPOT) && (isConstant(b) || (!isConstant(a) && b < a))) {
            return apply(op, b, a);
        }
        boolean byOne = op == Op.MUL ? isConstant(a) && memory[a] == 1 : isConstant(b) && memory[b] == 1;
        int known =
                switch (op) {
                    case ADD -> a == ZERO ? b : -1;
                    case SUB -> a == b ? ZERO : b == ZERO ? a : -1;
                    case MUL -> a == ZERO ? ZERO : byOne ? b : -1;
                    case DIV -> byOne ? a : -1;
                    case HYPOT -> a == ZERO ? apply(Op.ABS, b, ZERO) : -1;
                    default -> -1;
                };
        return known >= 0 ? known : instruction(op.ordinal(), a, b);
    }

    public int slots() {
        return slots;
    }

    /** The place after the last instruction so far. */
    public int length() {
        return length;
    }

    public int[] code() {
        return Arrays.copyOf(code, length);
    }

    /** The memory to start from: constants and the inputs' initial values. */
    public double[] memory() {
        return Arrays.copyOf(memory, slots);
    }

    private int instruction(int op, int a, int b) {
        int place = find(op, a, b);
        if (table[place] != 0) {
            return table[place];
        }
        if (length == code.length) {
            code = Arrays.copyOf(code, 2 * length);
        }
        int slot = slot(length, 0);
        code[length++] = op;
        code[length++] = slot;
        code[length++] = a;
        code[length++] = b;
        return enter(place, slot);
    }

    private int enter(int place, int slot) {
        table[place] = slot;
        if (2 * ++entries > table.length) {
            table = new int[4 * table.length];
            for (int each = 1; each < slots; each++) {
                int at = sources[each];

                if (at != INPUT) {
                    table[at == CONSTANT ? find(memory[each]) : find(code[at], code[at + 2], code[at + 3])] = each;
                }
            }
        }
        return slot;
    }

    private int find(double constant) {
        long bits = Double.doubleToLongBits(constant);
        return find(CONSTANT, (int) (bits >>> Integer.SIZE), (int) bits);
    }

    /** An instruction lies near those of its latest operand, so that a long tape is built with few cache misses. */
    private int find(int op, int a, int b) {
        long key = ((long) a << Integer.SIZE) | Integer.toUnsignedLong(b + 31 * op);
        int hash = (int) ((key * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) * 0x85EBCA6B;
        hash ^= hash >>> 15;
        int mask = table.length - 1;
        for (int place = op == CONSTANT ? hash : 2 * Math.max(a, b) + (hash >>> 27), tried = 1;
                ;
                place += tried++ < NEARBY ? 1 : hash | 1) {
            int slot = table[place & mask];
            int at = sources[slot];
            if (slot == 0
                    || (at == CONSTANT
                            ? op == CONSTANT
                                    && Double.doubleToLongBits(memory[slot])
                                            == ((long) a << Integer.SIZE | Integer.toUnsignedLong(b))
                            : code[at] == op && code[at + 2] == a && code[at + 3] == b)) {
                return place & mask;
            }
        }
    }

    private int slot(int source, double value) {
        if (slots == memory.length) {
            memory = Arrays.copyOf(memory, 2 * slots);
            sources = Arrays.copyOf(sources, 2 * slots);
        }
        sources[slots] = source;
        memory[slots] = value;
        return slots++;
    }
}
