package trammel.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save and name them, through the whole command line. */
class OrdinaryFilesTest {
    private static final String CLEAN = """
            # A lever
            größe = 15
            width = 0.5 in
            point a ~ (0, 0)
            point b ~ (14.5, -2.25)
            point c ~ (3, 12)
            fix(a)
            angle(origin, b, a, c, 80 deg)
            dy(a, b, -2)
            distance(a, b, größe)
            distance(a, c, width)
            """;

    @TempDir
    Path folder;

    static Stream<Named<byte[]>> variants() {
        return Stream.of(
                variant("a byte-order mark", "\uFEFF" + CLEAN),
                named("UTF-16", CLEAN.getBytes(UTF_16)),
                named("UTF-16 with no mark", CLEAN.getBytes(UTF_16LE)),
                named("Windows-1252", CLEAN.replace(" deg", "°").getBytes(Charset.forName("windows-1252"))),
                variant("CRLF", CLEAN.replace("\n", "\r\n")),
                variant("CR", CLEAN.replace("\n", "\r")),
                variant("tabs", CLEAN.replace(' ', '\t')),
                variant("non-breaking spaces", CLEAN.replace(' ', '\u00A0')),
                variant("a typographic minus", CLEAN.replace('-', '−')),
                variant("other numerals", CLEAN.replace("= 15", "= 1.5e1").replace("0.5", ".5")),
                variant("upper case", CLEAN.replace("point", "POINT").replace("distance", "DISTANCE")),
                variant("semicolons", CLEAN.replace("\n", ";\n")));
    }

    private static Named<byte[]> variant(String name, String text) {
        return named(name, text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void eachGivesTheCleanFilesAnswerAndSoDoesItsPlan(byte[] saved) {
        Run clean = Run.reading(CLEAN, "solve", "-");

        assertThat(clean.out()).startsWith("-: solved, fully constrained");
        assertThat(Run.reading(saved, "solve", "-")).isEqualTo(clean);
        assertThat(Run.reading(Run.reading(saved, "plan", "-").out(), "solve", "-"))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void noOutputDependsOnTheLocale(String tag) throws IOException {
        Locale before = Locale.getDefault();
        List<String> expected = allOutputs();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertThat(allOutputs()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    private List<String> allOutputs() throws IOException {
        Path file = Files.writeString(folder.resolve("MY FIRST LEVER.GCS"), CLEAN.replace("point", "POINT"));
        List<String> outputs = new ArrayList<>();
        for (String command : List.of(
                "solve --set width=1IN", "check", "plan --dot", "enumerate --csv", "sweep --vary width=1:2:3")) {
            Run run = Run.of(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(file))
                    .toArray());
            assertThat(run.status()).as(run.err()).isZero();
            outputs.add(run.out());
        }
        for (String extension : List.of("SVG", "DXF", "JSON", "GCS")) {
            Path out = folder.resolve("THE RESULT." + extension);
            assertThat(Run.of("solve", file, "-o", out).status()).isZero();
            outputs.add(Files.readString(out));
        }
        return outputs;
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "check", "plan", "plan --dot", "enumerate", "enumerate --csv"})
    void aCommentCannotSteerTheTerminal(String command) {
        String text = (CLEAN + "distance(b, a, 15)\n").replace("\n", " # \u001B[2J\u0007\n");

        Run run = Run.reading(text, (Object[]) (command + " -").split(" ", -1));

        assertThat(run.status()).isZero();
        assertThat(run.out() + run.err()).doesNotContain("\u001B", "\u0007");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# only a comment\n"})
    void anEmptyFileGetsAWarning(String text) {
        assertThat(Run.reading(text, "solve", "-").err()).isEqualTo("-: warning: there is nothing in it to solve\n");
    }

    @Test
    void aNameThatLooksLikeAnOptionGetsAdvice() {
        assertThat(Run.of("solve", "-Block.FCStd").err()).contains("needs its folder: ./-Block.FCStd");
    }

    @Test
    void anInputThatFillsTheHeapIsRefusedAsBadInput() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                throw new OutOfMemoryError();
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return read();
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        int status = Main.run(new Streams(endless, new ByteArrayOutputStream(), err), "solve", "-");

        assertThat(status).isEqualTo(2);
        assertThat(err.toString(UTF_8))
                .startsWith("-: the file is too large for the memory")
                .contains("-Xmx");
    }
}
