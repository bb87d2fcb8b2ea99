package trammel.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import trammel.analysis.diagnose.DiagnosisText;
import trammel.format.json.Answer;
import trammel.format.json.AnswerJson;

@Command(
        name = "check",
        description = "Say what is free, redundant or in conflict.",
        footer = {
            "%nExamples:",
            "  trammel check plans/slot.gcs",
            "  trammel check plans/bracket.gcs --set strut=50 --json"
        })
final class CheckCommand implements Subcommand {
    @Mixin
    Batch batch = new Batch();

    @Mixin
    SetOptions set = new SetOptions();

    private boolean first = true;

    @Override
    public int run(Streams io) {
        return batch.each(io, input -> check(input, io), failure -> io.print(batch.json ? failure + "\n" : ""));
    }

    private int check(Input input, Streams io) {
        Answer answer = Answer.of(input.solve(set.values(input)));
        if (batch.json) {
            io.println(AnswerJson.ofCheck(input.file(), input.sketch().name(), answer));
        } else {
            io.print((first ? "" : "\n") + Streams.harmless(DiagnosisText.of(answer.diagnosis(), input.source())));
        }
        first = false;
        return answer.figure() != null ? Exit.DONE : Exit.NO_FIGURE;
    }
}
