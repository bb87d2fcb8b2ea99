package trammel.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Op;
import trammel.algebra.expr.Tape;
import trammel.algebra.expr.TapeBuilder;
import trammel.model.Condition;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.plan.Kernel;

/**
 * The part of a closed-form program that one input feeds, on one branch, over a memory of its own that starts with the
 * figure's numbers. All else was computed once, so an edit touches few cache lines. Immutable.
 */
public final class Slice {
    /** A step, the result to take, and the place in the code before which it runs. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Call(int before, Kernel kernel, int[] operands, int[] outputs, int degree, int result) {}

    /** Shared, so that reading it misses no cache. */
    private static final Call[] NO_CALLS = {};

    private final Layout layout;
    private final int width;
    private final double size;
    private final int input;
    private final double[] memory;
    private final int[] code;
    private final Call[] calls;
    private final Checks checks;

    /** Takes a machine that has just solved a branch, and the slot that is to change. */
    public Slice(Machine solved, Branch branch, int varied) {
        Cutter cutter = new Cutter(solved, branch, varied);
        layout = solved.program().plan.problem().layout();
        width = layout.width();
        size = solved.size();
        input = cutter.place(varied);
        checks = cutter.checks();
        code = cutter.code.stream().mapToInt(Integer::intValue).toArray();
        memory = cutter.sources.stream().mapToDouble(solved::value).toArray();
        calls = cutter.calls.toArray(NO_CALLS);
    }

    /** The checked figure for a value of the input. If it is null, a {@link Machine} may still find one, or else say why not. */
    public @Nullable Figure at(double value) {
        double[] m = memory.clone();
        m[input] = value;
        int done = 0;
        for (Call call : calls) {
            Tape.run(code, done, call.before, m);
            done = call.before;
            int[] outputs = call.outputs;
            double[] results = new double[2 * outputs.length];
            int count = call.kernel.fresh().solve(m, call.operands, results, size);
            int result = Machine.merged(count, call.degree, call.result);
            if (result >= count || !Double.isFinite(results[result * outputs.length])) {
                return null;
            }
            for (int i = 0; i < outputs.length; i++) {
                m[outputs[i]] = results[result * outputs.length + i];
            }
        }
        Tape.run(code, done, code.length, m);
        double actual = layout.size(m);
        return Double.isFinite(actual) && checks.firstBroken(0, checks.slots.length, m, actual) < 0
                ? new Figure(layout, Arrays.copyOf(m, width))
                : null;
    }

    /** Goes through the program once, and keeps what the input feeds. */
    private static final class Cutter {
        final List<Integer> code = new ArrayList<>();
        final List<Call> calls = new ArrayList<>();

        /** For each place of the new memory, its slot in the program. */
        final List<Integer> sources = new ArrayList<>();

        private final Map<Integer, Integer> places = new HashMap<>();
        private final BitSet varies = new BitSet();
        private final Machine machine;
        private final Program program;

        Cutter(Machine machine, Branch branch, int varied) {
            this.machine = machine;
            this.program = machine.program();
            for (int slot : program.figureSlots) {
                places.putIfAbsent(slot, sources.size());
                sources.add(slot);
            }
            varies.set(varied);

            for (int stage = 0, choice = 0; stage < program.stages.length; stage++) {
                Stage at = program.stages[stage];
                step(at, at.degree > 1 ? branch.result(choice++) : 0);
                formulas(at);
            }
            formulas(program.audit);
            // Coincident points share a slot, but each has its own numbers in a figure.
            for (int i = 0; i < program.figureSlots.length; i++) {
                int slot = program.figureSlots[i];
                if (varies.get(slot) && place(slot) != i) {
                    emit(Op.ADD, i, place(slot), place(TapeBuilder.ZERO));
                }
            }
        }

        int place(int slot) {
            return places.computeIfAbsent(slot, key -> {
                sources.add(slot);
                return sources.size() - 1;
            });
        }

        private void step(Stage at, int result) {
            if (at.kernel != null && Arrays.stream(at.operands).anyMatch(varies::get)) {
                varies.set(at.output, at.output + at.width);
                calls.add(new Call(
                        code.size(),
                        at.kernel,
                        Arrays.stream(at.operands).map(this::place).toArray(),
                        IntStream.range(at.output, at.output + at.width)
                                .map(this::place)
                                .toArray(),
                        at.degree,
                        result));
            }
        }

        private void formulas(Stage stage) {
            int[] all = program.code;
            for (int at = stage.codeFrom; at < stage.codeTo; at += Tape.WIDTH) {
                if (varies.get(all[at + 2]) || varies.get(all[at + 3])) {
                    varies.set(all[at + 1]);
                    emit(Tape.opAt(all, at), place(all[at + 1]), place(all[at + 2]), place(all[at + 3]));
                }
            }
        }

        @SuppressWarnings("EnumOrdinal") // The ordinal is the opcode.
        private void emit(Op op, int out, int a, int b) {
            Collections.addAll(code, op.ordinal(), out, a, b);
        }

        /** Tolerances go with the figure's size, so of the checks that do not vary, the narrowest of each kind stays. */
        Checks checks() {
            List<Integer> kept = new ArrayList<>();
            Map<Condition.Kind, Integer> narrowest = new EnumMap<>(Condition.Kind.class);
            Checks all = program.checks;
            for (int check = 0; check < all.slots.length; check++) {
                if (varies.get(all.slots[check])) {
                    kept.add(check);
                } else {
                    narrowest.merge(all.kind(check), check, (one, other) -> room(one) <= room(other) ? one : other);
                }
            }
            kept.addAll(narrowest.values());
            return new Checks(kept.stream()
                    .map(check -> new Checks.Check(place(all.slots[check]), all.kind(check), all.source(check)))
                    .toArray(Checks.Check[]::new));
        }

        private double room(int check) {
            double value = machine.value(program.checks.slots[check]);
            return program.checks.isEquation(check) ? -Math.abs(value) : value;
        }
    }
}
