package trammel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryPageTest {
    private static final String PROGRAM = """
            import java.nio.file.*;
            import java.util.*;
            import trammel.*;
            public class Page {
                public static void run(java.io.PrintStream out) throws Exception {
            EXAMPLES
                }
            }
            """;

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theExamplesCompileAndPrintWhatTheySay(@TempDir Path folder) throws Exception {
        String code = String.join("", matches("(?s)```java\n(.*?)```", Files.readString(Path.of("docs/library.md"))));
        String redirected =
                code.replace("System.out.printf(", "out.printf(Locale.ROOT, ").replace("System.out", "out");
        Path source = Files.writeString(folder.resolve("Page.java"), PROGRAM.replace("EXAMPLES", redirected));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        printed,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(status).as(printed.toString(StandardCharsets.UTF_8)).isZero();
        printed.reset();
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Sketch.class.getClassLoader())) {
            loader.loadClass("Page")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8));
        }

        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .hasSizeGreaterThan(10)
                .containsExactlyElementsOf(matches("// => (.*)", code));
    }
}
