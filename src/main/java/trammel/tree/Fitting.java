package trammel.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Tape;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Verdict;
import trammel.plan.Guard;
import trammel.plan.Kernel;

/**
 * Decides what a failed check means where errors are inherited: from measurements, or from rounding in a large network. A branch is pruned only
 * if the objects around the check cannot be fitted by themselves either, or only by crossing to another branch. The part that is fitted grows
 * until that is settled.
 */
final class Fitting {
    /** What fitting one equation costs, in steps of a walk. */
    private static final int COST = 5;

    /** Each part has at least this many times the numbers of the one before. */
    private static final int GROWTH = 3;

    private final Machine machine;
    private final Program program;
    private final Problem problem;
    private final double tolerance;

    Fitting(Machine machine) {
        this.machine = machine;
        this.program = machine.program();
        this.problem = program.plan.problem();
        this.tolerance = problem.setting().tolerance();
    }

    /** After a check of a stage has failed: the check that ends the branch, or -1 if it goes on. */
    int verdictOn(int stage, int failed, boolean strays) {
        Stage at = program.stages[stage];
        int worst = failed;
        double most = 0;
        for (int check = failed;
                check >= 0;
                check = program.checks.firstBroken(check + 1, at.checksTo, machine.m, machine.size())) {
            boolean equation = program.checks.isEquation(check);
            double miss = equation ? Math.abs(machine.missOf(check)) : -machine.missOf(check);
            // A guard's equation only keeps a figure from coming twice, and fitted figures are compared anyway.
            if (machine.ignores(check)
                    || (equation && tolerance > 0 && program.checks.source(check) instanceof Guard)) {
                continue;
            }
            if (Double.isNaN(miss)
                    || !(program.checks.source(check) instanceof Constraint)
                    || (!equation && !(miss < Tolerance.MILD_MISS * tolerance && tolerance > 0))) {
                return check;
            }
            worst = equation && miss > most ? check : worst;
            most = equation ? Math.max(most, miss) : most;
        }
        boolean hopeless = strays || (tolerance == 0 && most > Tolerance.SUSPECT * machine.size());
        if (most <= tolerance || (!hopeless && fitsAround(stage, most <= Tolerance.MILD_MISS * tolerance))) {
            return -1;
        }
        note(stage, program.checks.source(worst));
        return worst;
    }

    private void note(int stage, @Nullable Object misfit) {
        if (stage > machine.deepestStage && misfit instanceof Constraint constraint) {
            machine.deepestStage = stage;
            machine.deepestMisfit = constraint;
        }
    }

    private boolean fitsAround(int stage, boolean mild) {
        Network network = program.network();
        Stage at = program.stages[stage];
        BitSet part = new BitSet();
        for (int check = at.stepChecksTo; check < at.checksTo; check++) {
            if (program.checks.source(check) instanceof Constraint constraint && !machine.ignores(check)) {
                constraint.conditions().forEach(condition -> IntStream.of(network.readBy(condition.expr()))
                        .forEach(part::set));
            }
        }
        for (IntPredicate placed = null; ; ) {
            double[] numbers = machine.figure().numbers();
            if (!fit(network.touching(part, part::get), part::get, numbers) || !keepsSides(stage, part, numbers)) {
                return false;
            }
            if (mild) {
                return true;
            }
            // A walk may skip stages, and only those that this one rests on are sure to be current.
            placed = placed != null ? placed : placedBefore(stage);
            double[] among = machine.figure().numbers();
            // The results in the part are fitted to all that is placed around it, and taken over if that succeeds.
            boolean fits = fit(network.touching(part, placed), index -> part.get(index) && isResult(index), among);
            boolean mended = fits && keepsSides(stage, part, among);
            if (mended) {
                write(stage, part, among, machine.m);
            }
            int count = part.cardinality();
            for (int before = 0; !mended && before < part.cardinality() && part.cardinality() < GROWTH * count; ) {
                before = part.cardinality();
                network.touching(part, placed)
                        .forEach(row -> IntStream.of(row.reads()).forEach(part::set));
            }
            if (part.cardinality() == count) {
                // If all that is placed fits only with a side changed, the fit belongs to another branch.
                return mended || !fits;
            }
        }
    }

    private IntPredicate placedBefore(int stage) {
        BitSet stages = program.dependence().closure(stage);
        stages.set(0);
        return index -> stages.get(program.dependence().stageOf(program.figureSlots[index]));
    }

    private boolean fit(List<Network.Row> rows, IntPredicate moves, double[] numbers) {
        machine.work += (long) COST * rows.size();
        return program.network().fit(rows, moves, numbers, machine.size());
    }

    /** Whether a number of the figure is one of a step's own results, and no formula of them. */
    private boolean isResult(int index) {
        int slot = program.figureSlots[index];
        return program.dependence().stageOf(slot) > 0 && program.dependence().instructionOf(slot) < 0;
    }

    private void write(int last, BitSet part, double[] numbers, double[] m) {
        int first = last + 1;
        for (int index : part.stream().filter(this::isResult).toArray()) {
            m[program.figureSlots[index]] = numbers[index];
            first = Math.min(first, program.dependence().stageOf(program.figureSlots[index]));
        }
        for (int stage = first; stage <= last; stage++) {
            Tape.run(program.code, program.stages[stage].codeFrom, program.stages[stage].codeTo, m);
        }
    }

    private boolean keepsSides(int last, BitSet part, double[] numbers) {
        double[] moved = machine.m.clone();
        write(last, part, numbers, moved);
        return part.stream()
                .filter(this::isResult)
                .map(index -> program.dependence().stageOf(program.figureSlots[index]))
                .distinct()
                .allMatch(stage -> {
                    Stage at = program.stages[stage];
                    double before = at.degree == 2 && machine.counts[stage] == 2 ? side(stage, machine.m) : 0;
                    return Math.abs(before) <= (tolerance > 0 ? Tolerance.FITTED_SIDE : 0)
                            || before * side(stage, moved) > 0;
                });
    }

    private double side(int stage, double[] m) {
        Stage at = program.stages[stage];
        Kernel kernel = Objects.requireNonNull(machine.kernels[stage]);
        return kernel.side(m, at.operands, Arrays.copyOfRange(m, at.output, at.output + at.width));
    }

    /** After the last stage: the fit of the whole figure with its free values held, if every constraint holds on it; otherwise null. */
    @Nullable
    Figure figure() {
        Figure built = machine.figure();
        List<Network.Row> rows = new ArrayList<>(program.network().rows);
        for (Expr held : program.plan.heldAt(built)) {
            rows.add(program.network().row(held, false, false));
        }
        double[] numbers = built.numbers();
        fit(rows, index -> true, numbers);
        // What is held exactly should not come back with the fit's rounding.
        double noise = Tolerance.ROUNDING * machine.size() / 100;
        Arrays.setAll(numbers, i -> Math.abs(numbers[i] - built.number(i)) <= noise ? built.number(i) : numbers[i]);
        Figure fitted = new Figure(built.layout(), numbers);
        double size = fitted.size();
        Constraint broken = problem.allConstraints().stream()
                .filter(each -> !Verdict.holds(problem, each, fitted, size))
                .max(Comparator.comparingDouble(each ->
                        problem.setting().measures(each) ? Math.abs(fitted.evaluate(each.miss())) : Double.MAX_VALUE))
                .orElse(null);
        BitSet all = new BitSet();
        all.set(0, numbers.length);
        int last = program.stages.length - 1;
        if (broken == null && Double.isFinite(size) && keepsSides(last, all, numbers)) {
            return fitted;
        }
        note(last + 1, broken);
        machine.misfit = broken == null
                ? Failure.of("its best fit lies on another branch")
                : Failure.ofFit(problem, broken, fitted, last);
        return null;
    }
}
