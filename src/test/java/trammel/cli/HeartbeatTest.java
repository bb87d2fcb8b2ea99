package trammel.cli;

import java.nio.charset.StandardCharsets;
import java.io.PrintStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import java.io.IOException;
import static org.assertj.core.api.Assertions.assertThat;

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

assertThat(screen.toString(StandardCharsets.UTF_8)).endsWith("searching for 2 s; Ctrl-C stops it" + ProgressLine.ERASE + "done");
}
}
