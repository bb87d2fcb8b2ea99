package trammel.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import trammel.format.input.InputSketch;
import trammel.format.json.AnswerJson;

/** Works through every sketch of several files. A fault in one, of whatever kind, does not stop the others. */
final class Batch {
    private final Streams io;
    private final Consumer<String> failures;

    /** {@code failures} takes the JSON answer of each file or sketch that could not be worked on. */
    Batch(Streams io, Consumer<String> failures) {
        this.io = io;
        this.failures = failures;
    }

    /**
     * Returns the highest exit status.
     *
     * @param sketch the one to take from each file, or null for all
     */
    int run(List<String> files, @Nullable String sketch, ToIntFunction<Input> work) {
        int status = Exit.DONE;
        for (String file : files) {
            List<InputSketch> sketches = List.of();
            try {
                sketches = Input.open(file, io).select(sketch);
            } catch (RuntimeException | VirtualMachineError | AssertionError e) {
                status = Math.max(status, fail(file, sketch, Refusal.of(e, file)));
            }
            for (InputSketch one : sketches) {
                status = Math.max(status, run(one, work));
            }
        }
        return status;
    }

    int run(InputSketch sketch, ToIntFunction<Input> work) {
        int status;
        try {
            status = work.applyAsInt(Input.read(sketch, io));
        } catch (RuntimeException | VirtualMachineError | AssertionError e) {
            status = fail(sketch.file(), sketch.name(), Refusal.of(e, sketch.title()));
        }
        io.flush();
        return status;
    }

    private int fail(String file, @Nullable String sketch, Refusal refusal) {
        String status = refusal.status() == Exit.BAD_INPUT ? "invalid" : "gave-up";
        failures.accept(AnswerJson.failed(file, sketch, status, refusal.getMessage()));
        io.note(refusal.getMessage());
        return refusal.status();
    }
}
