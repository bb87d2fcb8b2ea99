package trammel.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trammel.web.Served.Answer;

/** The text, the file, and the promise that neither loses the other's changes. */
class WorkspaceTest {
    private static final String THEIRS = Served.HINGES.replace("reach = 50", "reach = 45.5");
    private static final String MINE = Served.HINGES + "# mine\n";
    private static final String FAULTY = Served.HINGES + "lenght(ab, 60)\n";

    @TempDir
    Path folder;

    private Path file;
    private Served served;

    @BeforeEach
    void start() throws IOException {
        file = Files.writeString(folder.resolve("two hinges.gcs"), Served.HINGES);
        served = Served.file(file);
    }

    @AfterEach
    void stop() {
        served.close();
    }

    private void reopen(String text) throws IOException {
        served.close();
        served = Served.file(Files.writeString(file, text));
    }

    private Answer type(String text) {
        return served.act("text", "text", text, "loads", 0);
    }

    private Answer afterPolling() {
        served.act("poll");
        return served.act("state");
    }

    @Test
    void aChangedFileIsLoaded() throws IOException {
        Object revision = served.act("poll").get("revision");
        Files.writeString(file, THEIRS);
        assertThat(served.act("poll").get("revision")).isNotEqualTo(revision);
        assertThat(served.act("state").members())
                .containsEntry("text", THEIRS)
                .containsEntry("unsaved", false)
                .containsEntry("clash", false);
    }

    @Test
    void neitherSideOverwritesTheOtherUnasked() throws IOException {
        type(MINE);
        Files.writeString(file, THEIRS);
        assertThat(served.act("save").text("notice")).startsWith("Not saved");
        assertThat(afterPolling().members()).containsEntry("text", MINE).containsEntry("clash", true);
        assertThat(file).hasContent(THEIRS);
        assertThat(served.server.hasUnsavedWork()).isTrue();
        assertThat(served.act("overwrite").members())
                .containsEntry("unsaved", false)
                .containsEntry("clash", false);
        assertThat(file).content().contains("# mine", "reach = 50");
        assertThat(folder.toFile().list()).containsExactly("two hinges.gcs");
    }

    @Test
    void undoBringsBackWhatLoadingDisplaced() throws IOException {
        for (String mine : new String[] {MINE, FAULTY}) {
            reopen(Served.HINGES);
            type(mine);
            Files.writeString(file, THEIRS);
            assertThat(served.act("reload").text("text")).isEqualTo(THEIRS);
            assertThat(served.act("undo").members()).containsEntry("text", mine).containsEntry("unsaved", true);
        }
    }

    @Test
    void typingThatCrossesALoadIsAClash() throws IOException {
        Files.writeString(file, THEIRS);
        served.act("poll");
        assertThat(type(MINE).members()).containsEntry("text", MINE).containsEntry("clash", true);
    }

    @Test
    void aTextWithErrorsIsKeptAsTyped() {
        Answer state = type(FAULTY);
        assertThat(state.list("faults").get(0).number("line")).isEqualTo(16);
        assertThat(state.list("faults").get(0).text("message")).contains("did you mean length?");
        assertThat(served.post("set", "name", "reach", "value", "45").status()).isEqualTo(422);
        assertThat(served.act("undo").text("text")).isEqualTo(Served.HINGES);
        assertThat(served.act("redo").text("text")).isEqualTo(FAULTY);
        assertThat(served.act("save").get("unsaved")).isEqualTo(false);
        assertThat(file).hasContent(FAULTY);
    }

    @Test
    void aFileWithErrorsOpensToBePutRight() throws IOException {
        reopen(FAULTY);
        assertThat(served.act("state").members()).containsEntry("text", FAULTY).containsEntry("unsaved", false);
        assertThat(type(Served.HINGES).members()).containsEntry("unsaved", true).containsEntry("layerCount", 4L);
    }

    @Test
    void windowsLineEndingsOutlastTyping() throws IOException {
        reopen(Served.HINGES.replace("\n", "\r\n"));
        assertThat(type(MINE).text("text")).isEqualTo(MINE);
        served.act("save");
        assertThat(Files.readString(file)).contains("# mine\r\n").doesNotContainPattern("[^\r]\n");
    }

    @Test
    void aDeletedFileLeavesTheWorkToBeSavedAgain() throws IOException {
        Files.delete(file);
        assertThat(afterPolling().members())
                .containsEntry("text", Served.HINGES)
                .containsEntry("unsaved", true);
        assertThat(served.act("save").get("unsaved")).isEqualTo(false);
        assertThat(file).content().contains("reach = 50");
    }

    @Test
    void aSketchWithNoFileIsDownloaded() throws IOException {
        served.close();
        served = Served.text("");
        assertThat(type(MINE).members()).containsEntry("writable", false).containsEntry("unsaved", true);
        assertThat(served.post("save").status()).isEqualTo(422);
        assertThat(served.post("export", "format", "gcs").body()).contains("# mine");
        assertThat(served.act("state").get("unsaved")).isEqualTo(false);
    }
}
