package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.model.Verdict;
import trammel.plan.Assumption;
import trammel.plan.Plan;
import trammel.solve.Cases;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.tree.Dependence;
import trammel.tree.Gate;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Walk;

/**
 * Compiles a solved problem without some constraints, and tries to prove of each that it holds on every figure of what
 * is left. One that is not proved stays, whether or not a figure was found that breaks it.
 */
final class Deletion {
    /** The steps that the walks for one constraint may take, and those for all together. */
    private static final long STEPS_EACH = 6000;

    private static final long STEPS_IN_ALL = 60_000;

    /** Searching a numeric step for all its roots is slow, so only a few small ones are. */
    private static final int MOST_SEARCHES = 4;

    private static final int WIDEST_SEARCH = 4;
    private static final Cases.Effort CASES = new Cases.Effort(6, STEPS_EACH, 5, 64);
    private static final int MOST_NUDGES = 256;
    private static final int FAR_SAMPLES = 48;

    private enum Finding {
        HOLDS,
        BROKEN,
        OPEN
    }

    private final List<Constraint> needed = new ArrayList<>();
    private final List<Constraint> selecting = new ArrayList<>();
    private final Map<Integer, Cases.Found> degenerate = new HashMap<>();
    private final boolean conclusive;
    private long stepsLeft = STEPS_IN_ALL;

    /** Deletes those already {@code confirmed} and, on trial, those {@code proposed}, of which the first is the likeliest. */
    Deletion(Solution solved, Problem problem, List<Constraint> confirmed, List<Constraint> proposed) {
        Figure figure = Objects.requireNonNull(solved.figure());
        Solution reduced = solve(
                problem.withConstraints(
                        Constraints.without(problem.constraints(), Constraints.joined(confirmed, proposed))),
                figure);
        Figure found = reduced == null ? null : reduced.figure();
        boolean same = found != null && found.distanceTo(figure) <= Tolerance.AGREES * figure.size();
        conclusive = reduced != null
                && same
                && reduced.plan().freeValues().size()
                        == solved.plan().freeValues().size();
        if (reduced != null && conclusive) {
            // What was confirmed follows from the rest together with the proposed, so it holds wherever they all do.
            Machine general = new Nudges(reduced).inGeneral(MOST_NUDGES);
            Constraints.reversed(proposed).forEach(constraint -> judge(constraint, reduced, general));
            return;
        }
        if (reduced != null && same) {
            Figure moved = new Nudges(reduced).generic(MOST_NUDGES);
            proposed.stream().filter(each -> !Verdict.nearlyHolds(each, moved)).forEach(needed::add);
        }
        if (needed.isEmpty()) {
            needed.add(proposed.get(proposed.size() - 1));
        }
    }

    /** Whether the figure stays where it is, and no freer, so that all the proposed but those needed can go. */
    boolean isConclusive() {
        return conclusive;
    }

    /** The proposed constraints that must stay. */
    List<Constraint> needed() {
        return needed;
    }

    /** Those of them that were seen to rule out a figure. */
    List<Constraint> selecting() {
        return selecting;
    }

    static @Nullable Solution solve(Problem problem, Figure figure) {
        try {
            return Solver.compileFrozen(problem, figure).solution();
        } catch (ProblemException e) {
            // A pick no longer fits the plan, so the deletion is not harmless.
            return null;
        }
    }

    private void judge(Constraint constraint, Solution reduced, Machine general) {
        Finding finding = stepsLeft <= 0 ? Finding.OPEN : onItsOwnSteps(constraint, reduced, general);
        finding = finding == Finding.BROKEN ? onTheWholeTree(constraint, reduced, general) : finding;
        finding = finding == Finding.HOLDS && reduced.plan().isLoose() ? farAway(constraint, reduced) : finding;
        if (finding != Finding.HOLDS) {
            needed.add(constraint);
        }
        if (finding == Finding.BROKEN) {
            selecting.add(constraint);
        }
    }

    /**
     * Walks only the stages that the constraint reads. No check prunes that reads any other, nor one that other free
     * values might pass, so a branch that breaks the constraint here need not be a figure.
     */
    private Finding onItsOwnSteps(Constraint constraint, Solution reduced, Machine general) {
        Dependence dependence = reduced.program().dependence();
        Gate breaks = gate(constraint, reduced.program(), false);
        BitSet own = dependence.closure(breaks.causes());
        own.set(0);
        Machine machine = limited(general);
        machine.ignoreChecks(slot -> dependence.isLoose(slot)
                || !Arrays.stream(dependence.ofSlot(slot)).allMatch(own::get));
        Walk walk = new Walk(machine, false, own.stream().toArray())
                .through(List.of(breaks))
                .within(STEPS_EACH);
        boolean broken = walk.next();
        stepsLeft -= walk.steps() + reduced.program().stageCount();
        return broken ? Finding.BROKEN : conclude(constraint, reduced, machine, walk, own);
    }

    /** An identity holds as far as the figure can move without a collapse. Past one, a sense or a side may have changed. */
    private Finding farAway(Constraint constraint, Solution reduced) {
        List<Gate> gates = gates(constraint, reduced.program());
        SplittableRandom random = new SplittableRandom(1);
        for (int sample = 0; sample < FAR_SAMPLES; sample++) {
            Machine machine = reduced.machine();
            machine.limitSearches(0, 0);
            double reach = machine.size() * Math.pow(2, 2 - sample % 6);
            for (Definition free : reduced.plan().freeValues()) {
                int slot = reduced.program().inputOf(free.name());
                if (slot >= 0) {
                    // The plan does not say whether it is a length or a heading.
                    machine.setInput(
                            slot, machine.value(slot) + (sample % 4 == 3 ? 180 : reach) * random.nextDouble(-1, 1));
                }
            }
            if (findsFigure(machine, new Walk(machine, false).through(gates).within(STEPS_EACH / 4))) {
                return Finding.BROKEN;
            }
        }
        return Finding.HOLDS;
    }

    /** They pass the branches that break the constraint, and satisfy those that are staying. */
    private List<Gate> gates(Constraint constraint, Program program) {
        List<Gate> gates = new ArrayList<>(List.of(gate(constraint, program, false)));
        needed.forEach(staying -> gates.add(gate(staying, program, true)));
        return gates;
    }

    private static boolean findsFigure(Machine machine, Walk walk) {
        while (walk.next()) {
            if (machine.leafFigure() != null) {
                return true;
            }
        }
        return false;
    }

    /** Looks for a figure that breaks the constraint. */
    private Finding onTheWholeTree(Constraint constraint, Solution reduced, Machine general) {
        Program program = reduced.program();
        List<Gate> gates = gates(constraint, program);
        Machine machine = limited(general);
        Walk walk = new Walk(machine, false).through(gates).within(STEPS_EACH + 2L * program.stageCount());
        boolean broken = findsFigure(machine, walk);
        stepsLeft -= walk.steps() * gates.size();
        if (broken) {
            return Finding.BROKEN;
        }
        BitSet all = new BitSet();
        all.set(0, program.stageCount());
        boolean gatedLoosely = gates.stream().skip(1).anyMatch(gate -> Arrays.stream(gate.slots())
                .anyMatch(program.dependence()::isLoose));
        return gatedLoosely ? Finding.OPEN : conclude(constraint, reduced, machine, walk, all);
    }

    /** A walk has found no branch that breaks the constraint: whether that proves anything. */
    private Finding conclude(Constraint constraint, Solution reduced, Machine machine, Walk walk, BitSet walked) {
        Dependence dependence = reduced.program().dependence();
        if (walk.gaveUp() || walk.failedLoosely()) {
            return Finding.OPEN;
        }
        boolean all = walked.cardinality() == reduced.program().stageCount();
        Finding finding = among(
                Cases.search(reduced, machine.gaps(), assumptionsBehind(constraint, reduced.plan(), all), CASES),
                constraint);
        // At special free values a step may degenerate, and the figures there obey no identity that holds elsewhere.
        for (int stage = walked.nextSetBit(1);
                stage > 0 && finding == Finding.HOLDS;
                stage = walked.nextSetBit(stage + 1)) {
            if (dependence.mayDegenerate(stage, machine)) {
                finding = among(
                        degenerate.computeIfAbsent(stage, key -> Cases.whereDegenerate(reduced, key, CASES)),
                        constraint);
            }
        }
        return finding;
    }

    private Finding among(Cases.Found found, Constraint constraint) {
        for (Figure figure : found.figures()) {
            if (!Verdict.nearlyHolds(constraint, figure)
                    && needed.stream().allMatch(staying -> Verdict.nearlyHolds(staying, figure))) {
                return Finding.BROKEN;
            }
        }
        return found.certainty().isProved() ? Finding.HOLDS : Finding.OPEN;
    }

    /** The assumptions in the reasons of the steps that lead to a constraint's objects, and of the guards. */
    private static List<Assumption> assumptionsBehind(Constraint constraint, Plan plan, boolean all) {
        if (all || plan.facts().assumptions().isEmpty()) {
            return plan.facts().assumptions();
        }
        int[] objects = Constraints.names(constraint).stream()
                .mapToInt(plan::indexOf)
                .filter(step -> step >= 0)
                .toArray();
        Set<Assumption> behind = new LinkedHashSet<>();
        plan.graph().closure(objects).stream()
                .forEach(step -> behind.addAll(
                        plan.reasonOf(plan.steps().get(step)).grounds().assumptions()));
        plan.facts().guards().forEach(guard -> behind.addAll(guard.grounds().assumptions()));
        return List.copyOf(behind);
    }

    private static Machine limited(Machine general) {
        Machine machine = general.copy();
        machine.limitSearches(MOST_SEARCHES, WIDEST_SEARCH);
        return machine;
    }

    /** Passes the branches on which a constraint holds, or those on which it does not. */
    private static Gate gate(Constraint constraint, Program program, boolean holding) {
        List<Condition> conditions = constraint.conditions();
        Layout layout = program.plan().problem().layout();
        Map<String, Integer> slots = new HashMap<>();
        conditions.forEach(
                each -> each.expr().forEachName(name -> slots.put(name, program.figureSlot(layout.indexOf(name)))));
        return Gate.reading(
                program,
                slots.values().stream().mapToInt(Integer::intValue).toArray(),
                machine -> holding
                        == Verdict.nearlyHolds(
                                conditions, name -> machine.value(slots.getOrDefault(name, 0)), machine.size()));
    }
}
