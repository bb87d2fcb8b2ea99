package trammel.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trammel.explore.Problems;

class ShellTest {
    @TempDir
    Path folder;

    @Test
    void aMistakeGetsASuggestionAndChangesNothing() {
        Desk desk = new Desk(Problems.TRIANGLE);
        assertThat(desk.type("stpe")).contains("did you mean step?");
        assertThat(desk.type("c.x")).contains("did you mean print c.x?");
        assertThat(desk.type("distanse(a, b, 6)")).contains("did you mean distance?");
        assertThat(desk.type("finish now")).contains("usage: finish");
        assertThat(desk.type("freeze a nowhere")).contains("nothing is named nowhere");
        assertThat(desk.shell.explorer.canUndo()).isFalse();
        assertThat(desk.shell.explorer.breakpoints().list()).isEmpty();
    }

    @Test
    void enterRepeatsAMoveButNeverAnEdit() {
        Desk desk = new Desk(Problems.strip(5));
        desk.type("next", "show");
        assertThat(desk.shell.repeat()).isEqualTo("next");
        desk.type("set side = 3");
        assertThat(desk.shell.repeat()).isEmpty();
    }

    @Test
    void aDimensionMayHaveACommandsName() {
        Desk desk = new Desk("");
        desk.type("step = 4", "step = 5");
        assertThat(desk.shell.explorer.source().text()).isEqualTo("step = 5\n");
    }

    @Test
    void losingTheBranchQuotesItsRange() {
        Desk desk = new Desk(Problems.TRIANGLE);
        assertThat(desk.type("finish", "set left = 20"))
                .contains("no figure on this branch", "this branch exists for left from 1 to 11");
        assertThat(desk.type("undo", "range left")).contains("from 1 to 11", "stop meeting");
    }

    @Test
    void aSweepReportsGapsAndLeavesTheProblemAlone() {
        Desk desk = new Desk(Problems.TRIANGLE);
        assertThat(desk.type("flip c", "sweep left 5 15 3 c"))
                .contains("c = (3, -4)", "at 2 of 3 samples", "gap at left = 15");
        assertThat(desk.shell.explorer.source().text()).isEqualTo(Problems.TRIANGLE);
    }

    @Test
    void watchesFollowTheCandidateOnOffer() {
        Desk desk = new Desk(Problems.TRIANGLE);
        assertThat(desk.type("watch c.y")).contains("c.y has no value yet");
        assertThat(desk.type("next")).contains("watch 1: c.y = 4");
        assertThat(desk.type("2")).contains("watch 1: c.y = -4");
        assertThat(desk.type("delete c")).contains("watch 1: c.y: ");
    }

    @Test
    void aListOfSolutionsIsNotUsedAfterAnEdit() {
        Desk desk = new Desk(Problems.TRIANGLE);
        assertThat(desk.type("solutions", "solution 2")).contains("with c flipped");
        assertThat(desk.type("set left 6", "solution 1")).contains("has changed since that list");
    }

    @Test
    void aListedSolutionCannotChangeAFrozenChoice() {
        assertThat(new Desk(Problems.strip(3)).type("freeze p0 p4", "solutions", "solution 8"))
                .contains("is frozen");
    }

    @Test
    void leavingWithUnsavedChangesAsksFirst() throws IOException {
        Path file = Files.writeString(folder.resolve("t.gcs"), Problems.TRIANGLE);
        Desk desk = new Desk(Problems.open(file));
        assertThat(desk.type("flip c", "quit")).contains("unsaved changes");
        assertThat(desk.shell.isOver()).isFalse();
        desk.answers.add('s');
        desk.type("quit");
        assertThat(desk.shell.isOver()).isTrue();
        assertThat(Problems.at(Problems.open(file), "c")[1]).isNegative();
    }

    @Test
    void savingNeverReplacesOtherWorkUnasked() throws IOException {
        Path file = Files.writeString(folder.resolve("t.gcs"), Problems.TRIANGLE);
        Path other = Files.writeString(folder.resolve("other one.gcs"), "# mine\n");
        Desk desk = new Desk(Problems.open(file));
        Files.writeString(file, "# edited elsewhere\n");
        assertThat(desk.type("save")).contains("not saved");
        assertThat(desk.type("save " + other)).contains("not saved");
        assertThat(desk.type("save " + folder.resolve("part.FCStd"))).contains("writes a .gcs");
        assertThat(file).hasContent("# edited elsewhere\n");
        assertThat(other).hasContent("# mine\n");
    }

    @Test
    void exportWritesTheViewWithItsRivals() throws IOException {
        Path file = folder.resolve("view.svg");
        new Desk(Problems.TRIANGLE).type("next", "export " + file);
        assertThat(Files.readString(file)).contains("<svg", "layer 3 of 3: c", "other choice");
    }

    @Test
    void textFromAFileCannotSteerTheTerminal() {
        Desk desk = new Desk("point a ~ (0, 0) # \u001b[2J\u009b\n");
        assertThat(desk.type("list")).contains("?[2J?").doesNotContain("\u001b");
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        Desk desk = new Desk("");
        for (String name : desk.shell.commandNames()) {
            assertThat(desk.type("help")).contains(name);
            assertThat(desk.type("help " + name)).contains("\n  " + name);
        }
    }

    @Test
    void theExampleStatementsMakeAFigure() {
        Desk desk = new Desk("");
        desk.type("help statements")
                .lines()
                .filter(line -> line.startsWith("  "))
                .forEach(line -> assertThat(desk.shell.run(line)).isNull());
        assertThat(desk.type("print base")).contains("length 40 heading 0");
    }
}
