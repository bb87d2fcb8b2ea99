package trammel.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trammel.format.input.InputSketch;
import trammel.format.json.AnswerJson;
import trammel.planner.Solution;

@Command(name = "solve", description = "Find the figure on the sketch's branch.")
final class SolveCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = InputOptions.FILE_HELP)
    List<String> files = new ArrayList<>();

    @Option(names = "--sketch", paramLabel = "NAME", description = InputOptions.SKETCH_HELP)
    @Nullable String sketch;

    @Option(names = "--json", description = "Print one JSON object a line.")
    boolean json;

    @Mixin
    SetOptions set = new SetOptions();

    @Mixin
    BranchOption branch = new BranchOption();

    /** The commonest command line needs no parser, which takes longer to load than a sketch takes to solve. */
    static @Nullable SolveCommand ifPlain(String[] args) {
        SolveCommand command = new SolveCommand();
        for (String arg : args) {
            if (arg.equals("--json")) {
                command.json = true;
            } else if (arg.startsWith("-")) {
                return null;
            } else {
                command.files.add(arg);
            }
        }
        return command.files.isEmpty() ? null : command;
    }

    @Override
    public int run(Streams io) {
        int status = Exit.DONE;
        for (String file : files) {
            try {
                for (InputSketch one : Input.open(file, io).select(sketch)) {
                    status = Math.max(status, solve(one, io));
                }
            } catch (RuntimeException | VirtualMachineError e) {
                status = Math.max(status, fail(file, null, Refusal.of(e, file), io));
            }
            io.flush();
        }
        return status;
    }

    private int solve(InputSketch one, Streams io) {
        try {
            Input input = Input.read(one, io);
            Solution solution = branch.apply(input, input.compile().solve(set.values(input)));
            String status = solution.isSolved() ? "solved" : solution.status() == Solution.Status.GAVE_UP ? "gave-up" : "unsolvable";
            String message = solution.isSolved() ? "" : solution.failure() != null ? solution.failure().message() : solution.note();
            io.println(AnswerJson.of(one.file(), one.name(), solution, status, message));
            return solution.isSolved() ? Exit.DONE : Exit.NO_FIGURE;
        } catch (RuntimeException | VirtualMachineError e) {
            return fail(one.file(), one.name(), Refusal.of(e, one.title()), io);
        }
    }

    private int fail(String file, @Nullable String name, Refusal refusal, Streams io) {
        if (json) {
            String status = refusal.status() == Exit.BAD_INPUT ? "invalid" : "gave-up";
            io.println(AnswerJson.failed(file, name, status, refusal.getMessage()));
        }
        io.note(refusal.getMessage());
        return refusal.status();
    }
}
