package trammel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trammel.analysis.diagnose.Diagnosis;
import trammel.analysis.diagnose.DiagnosisText;
import trammel.format.input.InputFile;
import trammel.format.json.Answer;
import trammel.format.json.AnswerJson;
import trammel.model.Figure;
import trammel.narrate.Wording;

@Command(
        name = "solve",
        description = "Find the figure on the sketch's branch.",
        footer = {
            "%nOUT ends in .svg, .png, .dxf, .xyz, .obj, .json, or .gcs for the problem with the figure as its sketch.",
            "With .FCStd or .slvs, the input document is written again with the figure and the values.",
            "%nExamples:",
            "  trammel solve plans/bracket.gcs --set strut=3in",
            "  trammel solve plans/slot.gcs --plain -o slot.svg",
            "  trammel solve part.FCStd --sketch Profile --set width=60 -o profile.dxf",
            "  trammel solve part.FCStd --set width=80 -o wider.FCStd",
            "  trammel solve --json plans/*.gcs"
        })
final class SolveCommand implements Subcommand {
    private static final int MOST_NAMED = 12;

    @Mixin
    Batch batch = new Batch();

    @Mixin
    SetOptions set = new SetOptions();

    @Mixin
    BranchOption branch = new BranchOption();

    @Option(
            names = "--strict",
            description = "Fail if the sketch's branch has no figure, rather than give the nearest.")
    boolean strict;

    @Option(
            names = "--keep-shape",
            description = "Fail if an edge has reversed, or the outline has come to cross itself.")
    boolean keepShape;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(names = "--plain", description = "Make the SVG the outline alone, at true scale, for cutting.")
    boolean plain;

    private String format = "";
    private boolean first = true;
    private final List<String> answers = new ArrayList<>();

    /** The commonest command line needs no parser, which takes longer to load than a sketch takes to solve. */
    static @Nullable SolveCommand ifPlain(String[] args) {
        SolveCommand command = new SolveCommand();
        for (String arg : args) {
            if (arg.equals("--json") && !command.batch.json) {
                command.batch.json = true;
            } else if (arg.startsWith("-")) {
                return null;
            } else {
                command.batch.files.add(arg);
            }
        }
        return command.batch.files.isEmpty() ? null : command;
    }

    @Override
    public int run(Streams io) {
        for (String file : batch.files) {
            format = output.format(file, "svg", "png", "dxf", "json", "gcs", "xyz", "obj", "FCStd", "slvs");
        }
        if (plain && !format.equals("svg")) {
            throw Refusal.badInput("trammel solve: --plain goes with -o NAME.svg");
        }
        if (strict && branch.isGiven()) {
            throw Refusal.badInput("trammel solve: --strict demands the sketch's branch, so it takes no --branch");
        }
        if (format.isEmpty() || format.equals("json")) {
            int status = batch.each(io, input -> solve(input, io), failure -> report(failure, io));
            // Where no input could be read, there is nothing worth replacing a file for.
            if (output.isGiven() && !first) {
                output.write(io, String.join("\n", answers) + "\n");
            }
            return status;
        }
        if (batch.files.size() > 1) {
            throw Refusal.badInput("-o " + output.file + ": this holds one figure; only .json takes several inputs");
        }
        if (InputFile.isCadName("." + format)) {
            var document = new DocumentOutput(set, output, keepShape, (input, values) -> solve(input, values, io)
                    .figure());
            return batch.whole(
                    io,
                    branch.isGiven(),
                    (file, chosen) -> document.write(file, chosen, io),
                    failure -> report(failure, io));
        }
        return batch.single().each(io, input -> solve(input, io), failure -> report(failure, io));
    }

    private int solve(Input input, Streams io) {
        Map<String, Double> values = set.values(input);
        set.cautions(input).forEach(caution -> io.note(input.title() + ": warning: " + caution));
        return solve(input, values, io).figure() != null ? Exit.DONE : Exit.NO_FIGURE;
    }

    private Answer solve(Input input, Map<String, Double> values, Streams io) {
        Answer found = branch.answer(input, input.solve(values));
        Answer branched = strict ? found.strictly() : found;
        Answer answer = keepShape ? branched.keepingShape() : branched;
        Figure figure = answer.figure();
        Remarks.tell(input, branched, values, branch.isGiven(), io);
        if (figure == null && branched.figure() != null) {
            Remarks.tellOfShape(input, answer, values, io);
        }
        if (output.isGiven() && !format.equals("json") && !InputFile.isCadName("." + format)) {
            if (figure != null) {
                new Export(input, answer.diagnosis(), figure, values).write(format, plain, output, io);
            } else {
                io.note(output.file + ": not written, since there is no figure");
            }
        }
        if (batch.json || format.equals("json")) {
            report(AnswerJson.of(input.file(), input.sketch().name(), answer), io);
        }
        if (!batch.json) {

            io.print((first || output.isGiven() ? "" : "\n") + summary(input, answer));
            io.print(
                    figure != null && !output.isGiven()
                            ? FigureTable.of(figure, answer.diagnosis().residuals())
                            : "");
        }
        first = false;
        return answer;
    }

    private void report(String json, Streams io) {
        if (batch.json) {
            io.println(json);
        }
        if (format.equals("json")) {
            answers.add(json);
        }
    }

    private static String summary(Input input, Answer answer) {
        String head = Streams.harmless(input.title()) + ": " + answer.status().word();
        if (answer.figure() == null) {
            return head + "\n";
        }
        Diagnosis diagnosis = answer.diagnosis();
        return head + ", " + DiagnosisText.freedoms(diagnosis) + "\n"
                + "branch " + answer.branch() + (answer.frozen() ? ", as sketched" : ", not the sketch's") + "\n"
                + diagnosis.distortion().notes().stream()
                        .map(note -> Streams.harmless(note) + "\n")
                        .collect(Collectors.joining())
                + named("can still move: ", diagnosis.moving())
                + named("redundant lines: ", diagnosis.redundantLines());
    }

    private static String named(String heading, List<?> items) {
        return items.isEmpty() ? "" : heading + Wording.listed(items, MOST_NAMED) + "\n";
    }
}
