package trammel.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Op;
import trammel.algebra.expr.Tape;
import trammel.geometry.Loci;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Layout;
import trammel.model.Shape;
import trammel.model.Sort;

/**
 * Rewrites one branch of a program as code with no jumps, for {@link Lanes}. The common intersections become the plain
 * case of their formulas in {@link Loci}. Every test becomes a margin, and a sample is sure where the least margin is
 * positive. What no varied slot feeds is computed once, here.
 */
final class Straightening {
    /** An instruction; or, where {@code op} is null, the kernel of stage {@code a}, which writes its margin to out. */
    record Instruction(@Nullable Op op, int out, int a, int b) {}

    final List<Instruction> code = new ArrayList<>();

    /** The slots that differ between samples. */
    final BitSet varies = new BitSet();

    /** The result taken at each stage. */
    final int[] results;

    final int margin;

    /** The values of the other slots. */
    double[] memory;

    private final Program program;
    private final double size;
    private int slots;
    private int least;

    Straightening(Machine machine, Branch branch, int[] varied) {
        program = machine.program();
        size = machine.size();
        memory = machine.m.clone();
        slots = memory.length;
        results = new int[program.stages.length];
        least = constant(1);
        Arrays.stream(varied).forEach(varies::set);
        for (int choice = 0; choice < branch.size(); choice++) {
            results[program.choiceStage(choice)] = branch.result(choice);
        }
        for (int stage = 0; stage < program.stages.length; stage++) {
            if (stage > 0) {
                step(stage);
            }
            formulas(program.stages[stage]);
        }
        formulas(program.audit);
        checks();
        margin = least;
    }

    int slots() {
        return slots;
    }

    private void formulas(Stage stage) {
        for (int at = stage.codeFrom; at < stage.codeTo; at += Tape.WIDTH) {
            emit(Tape.opAt(program.code, at), program.code[at + 1], program.code[at + 2], program.code[at + 3]);
        }
    }

    private void step(int stage) {
        Stage at = program.stages[stage];
        if (Arrays.stream(at.operands).noneMatch(varies::get)) {
            double[] out = new double[2 * at.width];
            int count = at.kernel == null ? 0 : at.kernel.fresh().solve(memory, at.operands, out, size);
            require(constant(count > 0 ? 1 : -1));
            System.arraycopy(out, count > 1 ? results[stage] * at.width : 0, memory, at.output, at.width);
            return;
        }
        switch (program.plan.steps().get(at.step).function()) {
            case "intercc" -> circleCircle(at.operands, at.output, results[stage] == 0);
            case "interlc" -> lineCircle(at.operands, at.output, results[stage] == 0);
            case "interll" -> lineLine(at.operands, at.output);
            default -> {
                int passed = constant(0);
                varies.set(passed);
                varies.set(at.output, at.output + at.width);
                code.add(new Instruction(null, passed, stage, 0));
                require(passed);
            }
        }
    }

    private void circleCircle(int[] in, int out, boolean first) {
        int dx = sub(in[3], in[0]), dy = sub(in[4], in[1]), half = constant(0.5);
        int squared = add(mul(dx, dx), mul(dy, dy));
        int inverse = of(Op.DIV, constant(1), squared);
        int along = add(half, mul(mul(mul(half, sub(in[2], in[5])), add(in[2], in[5])), inverse));
        int reach = mul(mul(in[2], in[2]), inverse);
        int acrossSquared = sub(reach, mul(along, along));
        require(sub(acrossSquared, mul(constant(Tolerance.SHALLOW), reach)));
        require(sub(squared, constant(Math.pow(Tolerance.TOUCHES * size, 2))));
        int across = of(Op.SQRT, acrossSquared, 0);
        emit(first ? Op.SUB : Op.ADD, out, add(in[0], mul(along, dx)), mul(across, dy));
        emit(first ? Op.ADD : Op.SUB, out + 1, add(in[1], mul(along, dy)), mul(across, dx));
    }

    private void lineCircle(int[] in, int out, boolean first) {
        int left = sub(mul(sub(in[5], in[1]), in[2]), mul(sub(in[4], in[0]), in[3]));
        int apart = of(Op.ABS, left, 0);
        int overlap = sub(in[6], apart);
        require(sub(overlap, constant(Tolerance.TOUCHES * size)));
        int half = of(Op.SQRT, mul(overlap, add(in[6], apart)), 0);
        emit(first ? Op.ADD : Op.SUB, out, add(in[4], mul(left, in[3])), mul(half, in[2]));
        emit(first ? Op.ADD : Op.SUB, out + 1, sub(in[5], mul(left, in[2])), mul(half, in[3]));
    }

    private void lineLine(int[] in, int out) {
        int sine = sub(mul(in[2], in[7]), mul(in[3], in[6]));
        int apart = sub(mul(sub(in[4], in[0]), in[7]), mul(sub(in[5], in[1]), in[6]));
        require(sub(of(Op.ABS, sine, 0), constant(Tolerance.PARALLEL)));
        emit(Op.ADD, out, in[0], of(Op.DIV, mul(in[2], apart), sine));
        emit(Op.ADD, out + 1, in[1], of(Op.DIV, mul(in[3], apart), sine));
    }

    /** Every check, by the stricter of the assumed size and the figure's own. */
    private void checks() {
        int error = constant(0), turn = constant(0);
        int positive = constant(Double.MAX_VALUE), notNegative = constant(Double.MAX_VALUE);
        for (int check = 0; check < program.checks.slots.length; check++) {
            int slot = program.checks.slots[check];
            Condition.Kind kind = program.checks.kind(check);
            switch (kind) {
                case LENGTH -> error = of(Op.MAX, error, of(Op.ABS, slot, 0));
                case ANGLE -> turn = of(Op.MAX, turn, of(Op.ABS, slot, 0));
                case POSITIVE -> positive = of(Op.MIN, positive, slot);
                case NOT_NEGATIVE -> notNegative = of(Op.MIN, notNegative, slot);
            }
        }
        int holds = constant(Tolerance.HOLDS), actual = extent();
        int tight = mul(holds, of(Op.MIN, actual, constant(size)));
        require(sub(tight, error));
        require(sub(holds, turn));
        require(sub(positive, mul(holds, of(Op.MAX, actual, constant(size)))));
        require(add(notNegative, tight));
    }

    /** As {@link Layout#size}. */
    private int extent() {
        Layout layout = program.plan.problem().layout();
        int left = constant(Double.MAX_VALUE), low = left, right = constant(-Double.MAX_VALUE), high = right;
        int radius = constant(0), bottom = left, top = right;
        for (Shape shape : layout.shapes()) {
            if (shape.sort().hasPosition()) {
                int x = program.figureSlots[layout.offset(shape)], y = program.figureSlots[layout.offset(shape) + 1];
                left = of(Op.MIN, left, x);
                right = of(Op.MAX, right, x);
                low = of(Op.MIN, low, y);
                high = of(Op.MAX, high, y);
            }
            if (shape.axes() == 3) {
                bottom = of(Op.MIN, bottom, program.figureSlots[layout.offset(shape) + 2]);
                top = of(Op.MAX, top, program.figureSlots[layout.offset(shape) + 2]);
            }
            if (shape.sort() == Sort.CIRCLE) {
                radius = of(Op.MAX, radius, program.figureSlots[layout.offset(shape) + 2]);
            }
        }
        int level = of(Op.HYPOT, sub(right, left), sub(high, low));
        return layout.isSpatial() ? of(Op.HYPOT, level, sub(top, bottom)) : of(Op.MAX, level, add(radius, radius));
    }

    private void require(int positive) {
        least = of(Op.MIN, least, positive);
    }

    private int add(int a, int b) {
        return of(Op.ADD, a, b);
    }

    private int sub(int a, int b) {
        return of(Op.SUB, a, b);
    }

    private int mul(int a, int b) {
        return of(Op.MUL, a, b);
    }

    private int of(Op op, int a, int b) {
        int out = constant(0);
        emit(op, out, a, b);
        return out;
    }

    private void emit(Op op, int out, int a, int b) {
        if (varies.get(a) || varies.get(b)) {
            varies.set(out);
            code.add(new Instruction(op, out, a, b));
        } else {
            memory[out] = op.apply(memory[a], memory[b]);
        }
    }

    private int constant(double value) {
        if (slots == memory.length) {
            memory = Arrays.copyOf(memory, 2 * slots);
        }
        memory[slots] = value;
        return slots++;
    }
}
