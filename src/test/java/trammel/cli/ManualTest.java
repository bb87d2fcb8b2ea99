package trammel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trammel.format.freecad.Fixtures;

/**
 * Follows each page of the manual from top to bottom, as a reader would. A {@code gcs} block must solve, and is saved if
 * its first comment names a file. A {@code console} block must print what it shows, with notes before results and three
 * dots for any lines. The console's transcripts and the library's examples have tests of their own, and the
 * benchmarks take too long.
 */
class ManualTest {
    static final Path README = Path.of("README.md");
    private static final Pattern BLOCK = Pattern.compile("```(gcs|console|sh)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern FILE_NAME = Pattern.compile("# (\\S+\\.gcs):");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|([^\\s<>|&;*()]+)|(\\S)");
    private static final Pattern OWN_FILE = Pattern.compile("\\w+(/|\\.(gcs|svg|png|dxf|json|csv|FCStd))");
    private static final Pattern APPEND = Pattern.compile("echo '(.*)' >> (\\S+)");

    private static final String PART = """
            <Document><Objects><Object type='Sketcher::SketchObject' name='Sketch'/></Objects>
            <ObjectData><Object name='Sketch'><Properties>
            <Property name='Label'><String value='Profile'/></Property>
            <Property name='Geometry'><GeometryList><Geometry type='Part::GeomCircle'>
              <Circle CenterX='0' CenterY='0' Radius='5'/></Geometry></GeometryList></Property>
            <Property name='Constraints'><ConstraintList>
              <Constrain Type='1' Value='0' First='0' FirstPos='3' Second='-1' SecondPos='1'/>
              <Constrain Name='bore' Type='18' Value='10' First='0' FirstPos='0'/></ConstraintList></Property>
            </Properties></Object></ObjectData></Document>""";

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(README),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    static Stream<Path> pagesWithExamples() throws IOException {
        return pages().stream()
                .filter(page -> !page.endsWith("console.md") && !page.endsWith("performance.md"))
                .filter(page -> BLOCK.matcher(text(page)).find());
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void theExamplesDoWhatThePageShows(Path page) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("part.FCStd")))) {
            zip.putNextEntry(new ZipEntry("Document.xml"));
            zip.write(PART.getBytes(UTF_8));
        }
        Files.write(folder.resolve("flange.FCStd"), Fixtures.flange());
        for (MatchResult block : BLOCK.matcher(text(page)).results().toList()) {
            switch (block.group(1)) {
                case "gcs" -> solveAndSave(block.group(2));
                case "console" -> replay(block.group(2));
                default ->
                    block.group(2)
                            .lines()
                            .filter(line -> line.startsWith("./trammel "))
                            .forEach(line -> assertThat(
                                            run(line.replaceFirst(" +#.*", "")).status())
                                    .as(line)
                                    .isZero());
            }
        }
    }

    private void solveAndSave(String sketch) throws IOException {
        Run run = Run.reading(sketch, "solve", "-", "--strict");
        assertThat(run.err()).as(sketch).isEmpty();
        assertThat(run.out()).as(sketch).startsWith("-: solved");
        Matcher name = FILE_NAME.matcher(sketch);
        if (name.lookingAt()) {
            Files.writeString(folder.resolve(name.group(1)), sketch);
        }
    }

    private void replay(String transcript) throws IOException {
        for (String exchange : transcript.substring(2).split("(?m)^\\$ ", -1)) {
            String[] parts = exchange.split("\n", 2);
            Matcher append = APPEND.matcher(parts[0]);
            if (append.matches()) {
                Files.writeString(folder.resolve(append.group(2)), append.group(1) + "\n", StandardOpenOption.APPEND);
                continue;
            }
            Run run = run(parts[0]);
            String shown = parts[1].lines()
                    .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line) + "\n")
                    .collect(Collectors.joining());
            String printed = (run.err() + run.out()).replace(folder + File.separator, "");
            assertThat(printed).as(parts[0]).matches(shown);
            if (parts[1].contains("...\n")) {
                assertThat(run.status()).as("dots hide no error: " + parts[0]).isNotEqualTo(Exit.BAD_INPUT);
            }
        }
    }

    /** The reader's own files lie in the test's folder. */
    private Run run(String line) {
        assertThat(line).matches("(\\./)?trammel .*");
        List<MatchResult> words = WORD.matcher(line).results().skip(1).toList();
        assertThat(words).as("a shell needs quotes in: " + line).allMatch(word -> word.group(3) == null);
        return Run.of(words.stream()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .map(word -> OWN_FILE.matcher(word).matches() ? folder.resolve(word) : word)
                .toArray());
    }

    static String text(Path page) {
        try {
            return Files.readString(page).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
