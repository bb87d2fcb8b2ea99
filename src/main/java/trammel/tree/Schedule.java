package trammel.tree;

import java.util.Arrays;
import java.util.List;
import trammel.algebra.expr.Tape;
import trammel.tree.Checks.Check;

/** Moves every instruction and check to the earliest stage that has its operands, so false branches die early. */
final class Schedule {
    private final Lowering lowered;
    private final Stage[] stages;
    private final int[] stageOfSlot;
    private final int[] code;

    /** The code from {@code earlyCode} on serves only the audit, which is the last of the stages. */
    Schedule(Lowering lowered, Stage[] stages, int earlyCode) {
        this.lowered = lowered;
        this.stages = stages;
        this.stageOfSlot = new int[lowered.tape.slots()];
        for (int stage = 0; stage < stages.length; stage++) {
            Arrays.fill(stageOfSlot, stages[stage].output, stages[stage].output + stages[stage].width, stage);
        }
        int[] unsorted = lowered.tape.code();
        int[] keys = new int[unsorted.length / Tape.WIDTH];
        for (int at = 0; at < unsorted.length; at += Tape.WIDTH) {
            int earliest = Math.max(stageOfSlot[unsorted[at + 2]], stageOfSlot[unsorted[at + 3]]);
            stageOfSlot[unsorted[at + 1]] = at < earlyCode ? earliest : stages.length - 1;
            keys[at / Tape.WIDTH] = stageOfSlot[unsorted[at + 1]];
        }
        int[] starts = starts(keys, stages.length);
        for (int stage = 0; stage < stages.length; stage++) {
            stages[stage].codeFrom = starts[stage] * Tape.WIDTH;
            stages[stage].codeTo = starts[stage + 1] * Tape.WIDTH;
        }
        this.code = new int[unsorted.length];
        for (int i = 0; i < keys.length; i++) {
            System.arraycopy(unsorted, i * Tape.WIDTH, code, starts[keys[i]]++ * Tape.WIDTH, Tape.WIDTH);
        }
    }

    /** The checks come in three runs: those of steps, those that make a branch false, and those of the audit. */
    Program program(List<Check> checks, int stepChecks, int earlyChecks) {
        int[] keys = new int[checks.size()];
        for (int i = 0; i < keys.length; i++) {
            int stage = i < earlyChecks ? stageOfSlot[checks.get(i).slot()] : stages.length - 1;
            keys[i] = 2 * stage + (i < stepChecks ? 0 : 1);
        }
        int[] starts = starts(keys, 2 * stages.length);
        for (int stage = 0; stage < stages.length; stage++) {
            stages[stage].checksFrom = starts[2 * stage];
            stages[stage].stepChecksTo = starts[2 * stage + 1];
            stages[stage].checksTo = starts[2 * stage + 2];
        }
        Check[] sorted = new Check[keys.length];
        for (int i = 0; i < keys.length; i++) {
            sorted[starts[keys[i]]++] = checks.get(i);
        }
        return new Program(lowered, stages, code, new Checks(sorted));
    }

    /** Where the items with each key start once sorted, and at the end how many there are. */
    private static int[] starts(int[] keys, int keyCount) {
        int[] starts = new int[keyCount + 1];
        for (int key : keys) {
            starts[key + 1]++;
        }
        for (int key = 0; key < keyCount; key++) {
            starts[key + 1] += starts[key];
        }
        return starts;
    }
}
