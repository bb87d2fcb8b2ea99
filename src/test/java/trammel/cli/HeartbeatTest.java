package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class HeartbeatTest {
    @Test
    void itSpeaksAfterTwoSilentSecondsAndMakesWayForOutput() throws IOException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Heartbeat heartbeat = new Heartbeat(new PrintStream(screen, true, StandardCharsets.UTF_8));

        heartbeat.second();
        assertThat(screen.size()).isZero();
        heartbeat.second();
        heartbeat.watching(screen).write("done".getBytes(StandardCharsets.UTF_8));
        heartbeat.second();

        assertThat(screen.toString(StandardCharsets.UTF_8))
                .endsWith("searching for 2 s; Ctrl-C stops it" + ProgressLine.ERASE + "done");
    }
}
