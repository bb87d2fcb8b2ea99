package trammel.tree;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.plan.Kernel;
import trammel.tree.Straightening.Instruction;

/**
 * Runs one branch of a closed-form program on many samples at once. Each slot is a column with one lane a sample, so
 * an instruction is decoded once and runs as vector arithmetic. A lane is either sure, with every constraint checked,
 * or must be run on a {@link Machine}. Not for sharing between threads.
 */
public final class Lanes {
    /** Long enough to hide the scalar ends of each loop, and short enough for the columns in use to stay in cache. */
    public static final int WIDTH = 1024;

    private final Program program;
    private final Straightening straight;
    private final double size;
    private final double[][] columns;
    private final @Nullable Kernel[] kernels;
    private final double[] scratch;

    /** Takes all other inputs from the machine, which is not changed. */
    public Lanes(Machine machine, Branch branch, int[] varied) {
        program = machine.program();
        size = machine.size();
        straight = new Straightening(machine, branch, varied);
        scratch = straight.memory.clone();
        kernels = machine.copy().kernels;
        columns = new double[straight.slots()][];
        allot(varied);
    }

    /** Gives each slot a column, and takes it back after the last instruction that reads it. */
    private void allot(int[] varied) {
        int[] lastRead = new int[columns.length];
        for (int i = 0; i < straight.code.size(); i++) {
            for (int slot : reads(straight.code.get(i))) {
                lastRead[slot] = i;
            }
        }
        Arrays.stream(program.figureSlots).forEach(slot -> lastRead[slot] = -1);
        lastRead[straight.margin] = -1;
        for (int slot : varied) {
            columns[slot] = new double[WIDTH];
            lastRead[slot] = -1;
        }
        Map<Double, double[]> constants = new HashMap<>();
        Deque<double[]> spare = new ArrayDeque<>();
        for (int i = 0; i < straight.code.size(); i++) {
            Instruction instruction = straight.code.get(i);
            for (int slot : writes(instruction)) {
                columns[slot] = spare.isEmpty() ? new double[WIDTH] : spare.pop();
            }
            for (int slot : reads(instruction)) {
                if (!straight.varies.get(slot)) {
                    columns[slot] = constants.computeIfAbsent(straight.memory[slot], Lanes::filled);
                } else if (lastRead[slot] == i) {
                    lastRead[slot] = -1;
                    spare.push(columns[slot]);
                }
            }
        }
    }

    private int[] reads(Instruction instruction) {
        return instruction.op() == null
                ? program.stages[instruction.a()].operands
                : new int[] {instruction.a(), instruction.b()};
    }

    private int[] writes(Instruction instruction) {
        int width = instruction.op() == null ? program.stages[instruction.a()].width : 0;
        int[] slots = new int[width + 1];
        Arrays.setAll(slots, i -> i == width ? instruction.out() : program.stages[instruction.a()].output + i);
        return slots;
    }

    private static double[] filled(double value) {
        double[] column = new double[WIDTH];
        Arrays.fill(column, value);
        return column;
    }

    /** The column of a varied slot, to be filled before a run. */
    public double[] input(int slot) {
        return columns[slot];
    }

    public void run() {
        for (Instruction instruction : straight.code) {
            if (instruction.op() != null) {
                Columns.apply(
                        instruction.op(),
                        columns[instruction.a()],
                        columns[instruction.b()],
                        columns[instruction.out()]);
            } else {
                laneByLane(instruction.a(), columns[instruction.out()]);
            }
        }
    }

    private void laneByLane(int stage, double[] margin) {
        Stage at = program.stages[stage];
        Kernel kernel = Objects.requireNonNull(kernels[stage]);
        double[] out = new double[2 * at.width];
        int from = straight.results[stage] * at.width;
        for (int lane = 0; lane < WIDTH; lane++) {
            for (int slot : at.operands) {
                scratch[slot] = columns[slot][lane];
            }
            boolean plain = kernel.solve(scratch, at.operands, out, size) == at.degree && Double.isFinite(out[from]);
            margin[lane] = plain ? 1 : -1;
            for (int i = 0; i < at.width; i++) {
                columns[at.output + i][lane] = out[from + i];
            }
        }
    }

    /** Whether a lane has a figure beyond doubt. If not, it may still have one. */
    public boolean isSure(int lane) {
        return value(straight.margin, lane) > 0;
    }

    /** The figure of a sure lane. */
    public Figure figure(int lane) {
        double[] numbers = new double[program.figureSlots.length];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = value(program.figureSlots[i], lane);
        }
        return new Figure(program.plan.problem().layout(), numbers);
    }

    private double value(int slot, int lane) {
        return columns[slot] == null ? straight.memory[slot] : columns[slot][lane];
    }
}
