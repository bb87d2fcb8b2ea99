package trammel.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trammel.explore.Explorer;
import trammel.explore.Problems;

class ConsoleTest {
    @TempDir
    Path folder;

    /** Presses some keys in a terminal, and returns all that it was sent. */
    private String press(Explorer explorer, String keys, Map<String, String> settings) throws IOException {
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("XDG_STATE_HOME", folder.toString());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(keys.getBytes(StandardCharsets.UTF_8));
        try (Terminal terminal = new DumbTerminal("test", "xterm", in, out, StandardCharsets.UTF_8)) {
            terminal.setSize(new Size(80, 24));
            new Console(explorer, null, terminal, environment, false).run();
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void enterRepeatsAndTabCompletes() throws IOException {
        Explorer explorer = Problems.open(Problems.strip(5));
        assertThat(press(explorer, "nex\t\r\r\rset si\t= 2\rquit\r", Map.of())).contains("(5/7 p4)", "was 2");
        assertThat(explorer.cursor()).isEqualTo(explorer.layerOf("p4"));
    }

    @Test
    void historyLastsFromOneRunToTheNext() throws IOException {
        press(Problems.open(Problems.TRIANGLE), "print left != 2\r", Map.of());
        assertThat(press(Problems.open(Problems.TRIANGLE), "\u0010\r", Map.of()))
                .contains(" is true");
    }

    @Test
    void noColorIsHonoured() throws IOException {
        String keys = "next\rshow\rp\t\t\u0015quit\r";
        assertThat(press(Problems.open(Problems.TRIANGLE), keys, Map.of()))
                .containsPattern("\u001b\\[[0-9;]*3[0-9][0-9;]*m");
        assertThat(press(Problems.open(Problems.TRIANGLE), keys, Map.of("NO_COLOR", "1")))
                .contains("◆")
                .doesNotContainPattern("\u001b\\[([0-9]+;)*(3|4|9|10)[0-9][0-9;]*m");
    }
}
