package trammel.cli;

import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trammel.format.json.Answer;
import trammel.format.plan.PlanText;

@Command(
        name = "plan",
        description = "Print the construction plan, as a file that solves to the same figures.",
        footer = {
            "%nExamples:",
            "  trammel plan plans/bracket.gcs --layers",
            "  trammel plan plans/bracket.gcs --dot | dot -Tsvg > graph.svg"
        })
final class PlanCommand implements Subcommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--layers", description = "Head each layer with a comment: one drawn object, after its helpers.")
    boolean layers;

    @Option(names = "--dot", description = "Print the dependence graph for Graphviz.")
    boolean dot;

    @Mixin
    SetOptions set = new SetOptions();

    @Mixin
    BranchOption branch = new BranchOption();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Streams io) {
        String format = dot ? output.format(input.file, "dot", "gv") : output.format(input.file, "gcs", "dot", "gv");
        Input problem = input.load(io);
        Map<String, Double> values = set.values(problem);
        Answer answer = branch.answer(problem, problem.solve(values));
        Remarks.tell(problem, answer, values, branch.isGiven(), io);
        if (answer.miss() != null) {
            return Exit.NO_FIGURE;
        }
        PlanText plan = problem.citing(() -> PlanText.of(problem.source(), answer.solution(), values));
        output.write(io, dot || format.equals("dot") || format.equals("gv") ? plan.graph() : plan.steps(layers));
        return answer.figure() != null ? Exit.DONE : Exit.NO_FIGURE;
    }
}
