package trammel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Trammel writes, opened in the programs themselves. Each test is skipped where its program is missing. */
class CadProgramsTest {
    private static final Path FREECAD = Path.of("/usr/lib/freecad-python3/lib");
    private static final Path SOLVESPACE = Path.of("/usr/bin/solvespace-cli");
    private static final Path RESOURCES = Path.of("src/test/resources/trammel/cli");
    private static final Pattern PARAMETER = Pattern.compile("Param\\.h\\.v\\.=(\\w+)\\s+(?:Param\\.val=(\\S+))?");

    @TempDir
    Path folder;

    @Test
    void freeCadStaysOnOurFiguresAndRunsTheMacro() throws Exception {
        assumeTrue(Files.isDirectory(FREECAD), "needs FreeCAD (Debian's freecad-python3)");
        ProcessBuilder python = new ProcessBuilder(
                "/usr/bin/python3", RESOURCES.resolve("in_freecad.py").toString());
        python.environment()
                .put("TRAMMEL_MACRO", Run.of("macro", "-o", folder).out().strip());
        python.environment().put("FREECAD_USER_HOME", folder.toString());
        assertThat(output(python)).containsPattern("Ran [1-9]\\d* tests");
    }

    @Test
    void solveSpaceStaysOnEveryBranch() throws Exception {
        assumeTrue(Files.isExecutable(SOLVESPACE), "needs solvespace-cli (Debian's solvespace)");
        Path drawn = Files.copy(RESOURCES.resolve("lever.slvs"), folder.resolve("lever.slvs"));
        Path out = folder.resolve("out.slvs");
        List<Map<String, Object>> figures =
                Run.of("enumerate", drawn, "--set", "d3=45", "--json").answers();
        assertThat(figures).hasSize(8);
        for (Map<String, Object> figure : figures) {
            Run run = Run.of(
                    "solve", drawn, "--set", "d3=45", "--set", "d7=4", "--branch", figure.get("branch"), "-o", out);
            assertThat(run.status()).as(run.err()).isZero();
            Map<String, Double> written = parameters(out);

            // A solve that fails leaves the numbers alone too, so one of them is put out for SolveSpace to mend.
            String text = Files.readString(out, ISO_8859_1);
            Files.writeString(out, text.replaceFirst("(00050040\nParam.val=)4.0+", "$14.5"), ISO_8859_1);
            assertThat(parameters(out)).containsEntry("00050040", 4.5);
            output(new ProcessBuilder(SOLVESPACE.toString(), "regenerate", out.toString()));

            Map<String, Double> solved = parameters(out);
            written.forEach(
                    (handle, value) -> assertThat(solved.get(handle)).as(handle).isCloseTo(value, within(1e-8)));
        }
    }

    private static Map<String, Double> parameters(Path file) throws IOException {
        return PARAMETER
                .matcher(Files.readString(file, ISO_8859_1))
                .results()
                .collect(Collectors.toMap(
                        found -> found.group(1),
                        found -> found.group(2) == null ? 0 : Double.parseDouble(found.group(2))));
    }

    private static String output(ProcessBuilder program) throws IOException, InterruptedException {
        Process process = program.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
