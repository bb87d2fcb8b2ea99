package trammel.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.explore.Explorer;
import trammel.explore.Problems;

class ScriptTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anyLineEndingPartsTheCommands(String ending) throws IOException {
        Explorer explorer = Problems.open(Problems.TRIANGLE);
        String commands = String.join(ending, "flip c", "", "back", "nonsense", "flip c");

        Script.Abort abort = new Script(explorer, null, line -> {}, false).run(new StringReader(commands));

        assertThat(abort).extracting(Script.Abort::line, Script.Abort::command).containsExactly(4, "nonsense");
        assertThat(Problems.at(explorer, "c")[1]).isNegative();
    }
}
