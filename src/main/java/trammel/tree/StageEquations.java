package trammel.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Tape;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Definition;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;

/** Reads a program's code back as equations in the results of some stages, with all other numbers as they stand. */
final class StageEquations {
    /** A formula that is longer than this when written out is taken as its present value. */
    private static final int LONGEST = 2000;

    private final Machine machine;
    private final Program program;
    private final BitSet open;
    private final Map<Integer, Expr> read = new HashMap<>();

    StageEquations(Machine machine, BitSet open) {
        this.machine = machine;
        this.program = machine.program();
        this.open = open;
    }

    static String nameOf(int slot) {
        return "m" + slot;
    }

    /** The equations of the open steps, and the checks on them up to a stage that come near to holding. */
    List<Expr> upTo(int last) {
        List<Expr> equations = new ArrayList<>();
        for (int stage = open.nextSetBit(0); stage >= 0 && stage <= last; stage++) {
            // In order, so that each formula finds those before it read, and the reading never goes deep.
            Stage at = program.stages[stage];
            if (open.get(stage)) {
                equations.addAll(ofStep(stage));
            }
            for (int place = at.codeFrom; place < at.codeTo; place += Tape.WIDTH) {
                of(program.code[place + 1]);
            }
            for (int check = at.checksFrom; check < at.checksTo; check++) {
                int slot = program.checks.slots[check];
                boolean near = stage == last || Math.abs(machine.m[slot]) <= Tolerance.SUSPECT * machine.size();
                if (near && program.checks.isEquation(check) && !(of(slot) instanceof Expr.Constant)) {
                    equations.add(
                            program.checks.kind(check) == Condition.Kind.ANGLE
                                    ? of(slot).times(machine.size())
                                    : of(slot));
                }
            }
        }
        return equations;
    }

    /** What the result of a stage satisfies. */
    List<Expr> ofStep(int stage) {
        Stage at = program.stages[stage];
        Definition step = program.plan.steps().get(at.step);
        List<Expr> numbers = IntStream.concat(
                        Arrays.stream(at.operands), IntStream.range(at.output, at.output + at.width))
                .mapToObj(this::of)
                .toList();
        Multifunction.Computed meaning =
                (Multifunction.Computed) Multifunctions.of(step).meaning();
        List<Expr> equations = meaning.equations().apply(step, new Multifunction.Operands(numbers));
        return Multifunctions.of(step).isBlock()
                ? equations.stream()
                        .map(each -> each.substitute(name -> of(program.slotOf(name))))
                        .toList()
                : equations;
    }

    private Expr of(int slot) {
        Expr known = read.get(slot);
        if (known == null) {
            Dependence dependence = program.dependence();
            int stage = dependence.stageOf(slot);
            int place = dependence.instructionOf(slot);
            if (open.isEmpty() || stage < open.nextSetBit(0) || (place < 0 && !open.get(stage))) {
                known = Expr.of(machine.m[slot]);
            } else if (place < 0) {
                known = Expr.name(nameOf(slot));
            } else {
                known = Expr.apply(
                        Tape.opAt(program.code, place), of(program.code[place + 2]), of(program.code[place + 3]));
            }
            known = known.size() > LONGEST ? Expr.of(machine.m[slot]) : known;
            read.put(slot, known);
        }
        return known;
    }
}
