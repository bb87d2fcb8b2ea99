package trammel.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import trammel.algebra.expr.Tape;
import trammel.model.Definition;
import trammel.plan.Assumption;
import trammel.plan.DependenceGraph;
import trammel.plan.Freedom;

/** Which stages the numbers of a program depend on. It follows single numbers, so it is finer than the plan's graph. */
public final class Dependence {
    private static final int[] NONE = {};

    private final Program program;

    /** For each slot: the place of the instruction that writes it; minus the stage that does; or the least integer. */
    private final int[] writers;

    private final int[] stageOfSlot;
    private final BitSet loose = new BitSet();
    private final Map<Integer, int[]> direct = new ConcurrentHashMap<>();

    private final Map<Integer, BitSet> behind = new ConcurrentHashMap<>();
    private final DependenceGraph graph;
    private final int longestChain;

    Dependence(Program program) {
        this.program = program;
        this.writers = new int[program.memory.length];
        this.stageOfSlot = new int[writers.length];
        Arrays.fill(writers, Integer.MIN_VALUE);
        for (Definition free : program.plan.freeValues()) {
            Freedom freedom = program.plan.facts().freedoms().get(free.name());
            if (freedom == null || !freedom.gauge()) {
                loose.set(program.slotOf(free.name()));
            }
        }
        for (int stage = 0; stage < program.stages.length; stage++) {
            Stage at = program.stages[stage];
            Arrays.fill(writers, at.output, at.output + at.width, -stage);
            Arrays.fill(stageOfSlot, at.output, at.output + at.width, stage);
            loose.set(at.output, at.output + at.width, isStageLoose(stage));
            follow(at, stage);
        }
        follow(program.audit, program.stages.length - 1);
        this.graph = new DependenceGraph(program.stages.length, this::ofStage);
        this.longestChain = measureChains();
    }

    private int measureChains() {
        int[] depths = new int[writers.length];
        int longest = 0;
        for (Stage at : program.stages) {
            int depth = 0;
            for (int slot : at.operands) {
                depth = Math.max(depth, 1 + depths[slot]);
            }
            Arrays.fill(depths, at.output, at.output + at.width, depth);
            for (int place = at.codeFrom; place < at.codeTo; place += Tape.WIDTH) {
                depths[program.code[place + 1]] =
                        Math.max(depths[program.code[place + 2]], depths[program.code[place + 3]]);
            }
            longest = Math.max(longest, depth);
        }
        return longest;
    }

    private void follow(Stage at, int stage) {
        int[] code = program.code;
        for (int place = at.codeFrom; place < at.codeTo; place += Tape.WIDTH) {
            writers[code[place + 1]] = place;
            stageOfSlot[code[place + 1]] = stage;
            if (loose.get(code[place + 2]) || loose.get(code[place + 3])) {
                loose.set(code[place + 1]);
            }
        }
    }

    /** The stage after which a slot is current. */
    public int stageOf(int slot) {
        return stageOfSlot[slot];
    }

    /** Whether a slot depends on a free value that does more than move a whole part. */
    public boolean isLoose(int slot) {
        return loose.get(slot);
    }

    /** Whether the operands of a stage do. */
    boolean isStageLoose(int stage) {
        for (int slot : program.stages[stage].operands) {
            if (loose.get(slot)) {
                return true;
            }
        }
        return false;
    }

    /** The stages whose results a slot is computed from by formulas alone, in rising order. Not to be changed. */
    public int[] ofSlot(int slot) {
        return direct.computeIfAbsent(slot, key -> feeding(new int[] {slot}, -1));
    }

    /** The same for the operands of a stage. */
    public int[] ofStage(int stage) {
        return direct.computeIfAbsent(-1 - stage, key -> feeding(readBy(stage), stage));
    }

    /** The result of a fitted step depends on all that its checks read. */
    private int[] readBy(int stage) {
        Stage at = program.stages[stage];
        return program.fitted
                ? IntStream.concat(
                                Arrays.stream(at.operands),
                                Arrays.stream(program.checks.slots, at.checksFrom, at.checksTo))
                        .toArray()
                : at.operands;
    }

    /** The same for each check that runs at a stage. */
    public List<int[]> ofChecks(int stage) {
        List<int[]> each = new ArrayList<>();
        for (int check = program.stages[stage].checksFrom; check < program.stages[stage].checksTo; check++) {
            each.add(ofSlot(program.checks.slots[check]));
        }
        return each;
    }

    /** These stages and all that they depend on. */
    public BitSet closure(int... stages) {
        return graph.closure(stages);
    }

    /** All that a stage depends on, without itself. Not to be changed. */
    public BitSet behind(int stage) {
        return behind.computeIfAbsent(stage, key -> closure(ofStage(stage)));
    }

    /** The most stages that each read the one before. */
    int longestChain() {
        return longestChain;
    }

    /** The place in the code of the instruction that writes a slot; negative if none does. */
    int instructionOf(int slot) {
        return writers[slot];
    }

    /** Whether a stage can come to have infinitely many results as the free values change. */
    public boolean mayDegenerate(int stage, Machine machine) {
        Stage at = program.stages[stage];
        Definition step = program.plan.steps().get(at.step);
        return program.plan.assumptionsOf(step).contains(new Assumption.Determinate(step.name()))
                && Objects.requireNonNull(at.kernel)
                        .mayDegenerate(machine.m, at.operands, i -> loose.get(at.operands[i]));
    }

    /** The stages of which one must change for a failure to go away. */
    public BitSet causes(Failure failure) {
        return failure.slot() < 0 ? closure(failure.stage()) : closure(ofSlot(failure.slot()));
    }

    private int[] feeding(int[] slots, int but) {
        Set<Integer> stages = new TreeSet<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> next = new ArrayDeque<>();
        Arrays.stream(slots).forEach(next::push);
        while (!next.isEmpty()) {
            int slot = next.pop();
            int writer = writers[slot];
            if (stageOfSlot[slot] == 0 || !seen.add(slot)) {
                continue;
            }
            if (writer >= 0) {
                next.push(program.code[writer + 2]);
                next.push(program.code[writer + 3]);
            } else if (-writer != but) {
                stages.add(-writer);
            }
        }
        return stages.isEmpty()
                ? NONE
                : stages.stream().mapToInt(Integer::intValue).toArray();
    }
}
