package trammel.format.solvespace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.format.input.InputFile;
import trammel.format.input.WriteBack;

/** The lever is 40 long; a hole of radius 3 lies 5 to its left and 13 from its start, and a point 10 along it. */
class SolveSpaceWritingTest {
    private static String lever() throws IOException {
        return Files.readString(Path.of("src/test/resources/trammel/cli/lever.slvs"), ISO_8859_1)
                .replace("\r", "");
    }

    private static String set(String text, String name, double value) {
        InputFile file = InputFile.read("lever.slvs", new ByteArrayInputStream(text.getBytes(ISO_8859_1)));
        Map<String, Double> set = Map.of(file.values(null).key(name, ""), value);
        return new String(WriteBack.of(file, set, Map.of(), false).bytes(), ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aRadiusChangesThreeLinesAndNoOthers(String newline) throws IOException {
        String before = lever().replace("\n", newline);
        assertThat(set(before, "d7", 3)).isEqualTo(before);
        assertThat(set(before, "d7", 4))
                .isEqualTo(
                        before.replaceAll("(val|actDistance)=3\\.0", "$1=4.0").replace("valA=6.0", "valA=8.0"));
    }

    @Test
    void aPointOnALineKeepsItsPlaceWhenTheLineGrows() throws IOException {
        List<String> after = set(lever(), "d3", 50).lines().toList();
        assertThat(after)
                .contains("Param.val=0.20000000000000000000", "Entity.actPoint.x=50.00000000000000000000")
                .doesNotContain("Param.val=0.25000000000000000000");
    }

    @Test
    void aFileWithoutItsParametersIsRefused() throws IOException {
        String damaged = lever().replace("Param.h.v.=00050040", "Param.h.v.=00050041");
        assertThatThrownBy(() -> set(damaged, "d7", 4)).hasMessage("the file is damaged: it has no Param 50040");
    }
}
