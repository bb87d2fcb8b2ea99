package trammel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trammel.web.Subject;

class ViewCommandTest {
    private final ByteArrayOutputStream notes = new ByteArrayOutputStream();
    private final Streams io = new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), notes);

    @Test
    void printsAnAddressThatServesThePage() throws IOException, InterruptedException {
        PipedInputStream printed = new PipedInputStream();
        Streams piped = new Streams(InputStream.nullInputStream(), new PipedOutputStream(printed), notes);
        Thread command = new Thread(() -> Main.run(piped, "view", "plans/four-bar.gcs"));
        command.start();
        String address = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
        assertThat(address).startsWith("http://127.0.0.1:");
        try (InputStream page =
                URI.create(address).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            assertThat(new String(page.readAllBytes(), UTF_8)).contains("<title>Trammel</title>");
        } finally {
            command.interrupt();
            command.join();
        }
    }

    @Test
    void aNewFileIsNotMadeUntilItIsSaved(@TempDir Path folder) {
        ViewCommand command = new ViewCommand();
        command.file = folder.resolve("new.gcs").toString();
        Subject subject = command.subject(io);
        assertThat(subject.writable()).isTrue();
        assertThat(subject.first().text()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void standardInputIsNeverWrittenTo() {
        ViewCommand command = new ViewCommand();
        command.file = "-";
        assertThat(command.subject(io).writable()).isFalse();
    }

    @Test
    void refusesAMissingFolderAndAPortThatIsTaken(@TempDir Path folder) throws IOException {
        assertThat(Main.run(io, "view", folder.resolve("none/a.gcs").toString()))
                .isEqualTo(Exit.BAD_INPUT);
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            assertThat(Main.run(io, "view", "--port", String.valueOf(taken.getLocalPort())))
                    .isEqualTo(Exit.BAD_INPUT);
            assertThat(notes.toString(UTF_8)).contains("cannot listen on port " + taken.getLocalPort());
        }
    }
}
