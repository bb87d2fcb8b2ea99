package trammel.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trammel.explore.Telling;
import trammel.format.json.Answer;
import trammel.format.plan.PlanText;
import trammel.model.Shape;
import trammel.narrate.Narration;
import trammel.solve.Solution;

@Command(
        name = "plan",
        description = "Print the construction plan, as a file that solves to the same figures.",
        footer = {
            "%nExamples:",
            "  trammel plan plans/bracket.gcs --words",
            "  trammel plan plans/bracket.gcs --layers",
            "  trammel plan plans/bracket.gcs --dot | dot -Tsvg > graph.svg"
        })
final class PlanCommand implements Subcommand {
    @Mixin
    Batch batch = new Batch();

    @Option(names = "--layers", description = "Head each layer with a comment: one drawn object, after its helpers.")
    boolean layers;

    @Option(
            names = "--words",
            description = "Print the plan in words alone, each sentence with the lines that it uses.")
    boolean words;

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
        if ((batch.json ? 1 : 0) + (words ? 1 : 0) + (dot ? 1 : 0) > 1) {
            throw Refusal.badInput("trammel plan: choose one of --json, --words and --dot");
        }
        if (batch.files.size() > 1 && (!batch.json || output.isGiven())) {
            throw Refusal.badInput("trammel plan: several files need --json, and no -o");
        }
        String file = batch.files.get(0);
        String format = batch.json
                ? output.format(file, "json")
                : words
                        ? output.format(file, "txt")
                        : dot ? output.format(file, "dot", "gv") : output.format(file, "gcs", "dot", "gv");
        boolean graph = dot || format.equals("dot") || format.equals("gv");
        return (batch.json && !output.isGiven() ? batch : batch.single())
                .each(io, input -> plan(input, graph, io), failure -> io.print(batch.json ? failure + "\n" : ""));
    }

    private int plan(Input problem, boolean graph, Streams io) {
        Map<String, Double> values = set.values(problem);
        Answer answer = branch.answer(problem, problem.solve(values));
        Remarks.tell(problem, answer, values, branch.isGiven(), io);
        if (answer.miss() != null && !batch.json) {
            return Exit.NO_FIGURE;
        }
        if (batch.json) {
            output.write(io, PlanWords.json(problem, answer, Telling.of(answer.solution())) + "\n");
        } else if (words) {
            output.write(
                    io, PlanWords.text(Telling.of(answer.solution()), problem.source(), isAsDrawn(answer.solution())));
        } else {
            PlanText plan = problem.citing(() -> PlanText.of(problem.source(), answer.solution(), values));
            Map<Integer, List<String>> candidates = new HashMap<>();
            (layers && !graph && !Narration.isTooLarge(plan.solution().plan())
                            ? Telling.of(plan.solution())
                            : List.<Telling>of())
                    .forEach(each -> candidates.put(each.layer(), each.marked(isAsDrawn(answer.solution()))));
            output.write(io, graph ? plan.graph() : plan.steps(layers, candidates));
        }
        return answer.figure() != null ? Exit.DONE : Exit.NO_FIGURE;
    }

    private static boolean isAsDrawn(Solution solution) {
        return solution.frozen() && solution.problem().shapes().stream().allMatch(Shape::isDrawn);
    }
}
