package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the two real launchers in a project of their own, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo build noise
            [ -f broken ] && exit 1
            echo built >>builds
            mkdir -p target/launcher/maven/lib && : >target/launcher/maven/trammel.jar
            """;
    private static final String JAVA = "#!/bin/sh\nprintf '%s\\n' \"$LC_ALL\" \"$@\"\n";

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = folder.resolve("my project");
        for (String launcher : List.of("trammel", "src/main/dist/bin/trammel")) {
            script(project.resolve(launcher), Files.readString(Path.of(launcher)));
        }
        Files.writeString(project.resolve("pom.xml"), "");
        script(folder.resolve("tools/mvn"), MAVEN);
        script(folder.resolve("my jdk/bin/java"), JAVA);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/trammel"));
    }

    private static void script(Path path, String text) throws IOException {
        Files.createDirectories(path.getParent());
        Files.setPosixFilePermissions(Files.writeString(path, text), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "link", "solve", "a b.gcs", "*").directory(folder.toFile());
        builder.environment().merge("PATH", folder.resolve("tools").toString(), (path, tools) -> tools + ":" + path);
        builder.environment().put("JAVA_HOME", folder.resolve("my jdk").toString());
        builder.environment().put("JAVA_OPTS", "-Xmx64m -Da=*");
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(project.resolve("builds"));
    }

    @Test
    void twoFirstRunsBuildOnceAndPassOnTheirArguments() throws Exception {
        for (Process process : List.of(start(), start())) {
            Run run = finish(process);

            assertThat(run.status()).isZero();
            assertThat(run.out().lines())
                    .startsWith("C.UTF-8")
                    .containsSequence("-Xmx64m", "-Da=*", "-jar")
                    .endsWith("solve", "a b.gcs", "*")
                    .doesNotContain("build noise");
        }
        assertThat(builds()).hasSize(1);
    }

    @Test
    void aChangedSourceIsBuiltEvenAfterAKilledBuild() throws Exception {
        Process ended = start();
        finish(ended);
        Files.createSymbolicLink(project.resolve("target/launcher/lock"), Path.of(Long.toString(ended.pid())));
        Files.setLastModifiedTime(project.resolve("target/launcher/stamp"), FileTime.fromMillis(0));

        assertThat(finish(start()).status()).isZero();
        assertThat(builds()).hasSize(2);
    }

    @Test
    void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
        Files.writeString(project.resolve("broken"), "");
        Run run = finish(start());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("build noise", "the build failed");
    }
}
