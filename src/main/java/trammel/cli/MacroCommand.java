package trammel.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import trammel.format.file.AtomicFile;

@Command(
        name = "macro",
        description = "Install the macro that brings Trammel into FreeCAD.",
        footer = {
            "%nThe macro runs this copy of Trammel, so install it again if you move either Trammel or Java.",
            "%nExamples:",
            "  trammel macro",
            "  trammel macro -o ~/cad/macros"
        })
final class MacroCommand implements Subcommand {
    private static final String NAME = "Trammel.FCMacro";
    private static final String DEFAULT_COMMAND = "COMMAND = [\"trammel\"]";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The macro folder, if it is not where FreeCAD has it by default.")
    @Nullable
    String folder;

    @Override
    public int run(Streams io) {
        try (InputStream shipped = Objects.requireNonNull(MacroCommand.class.getResourceAsStream(NAME))) {
            String macro = new String(shipped.readAllBytes(), StandardCharsets.UTF_8)
                    .replace(DEFAULT_COMMAND, "COMMAND = " + command());
            for (Path target : folder != null ? List.of(Input.path(folder)) : usualFolders()) {
                AtomicFile.write(Files.createDirectories(target).resolve(NAME), macro);
                io.println(target.resolve(NAME).toString());
            }
        } catch (IOException e) {
            throw Refusal.badInput("trammel macro: not installed: " + e.getMessage());
        }
        io.note("In FreeCAD, open a sketch, and run Trammel from Macro > Macros.");
        return Exit.DONE;
    }

    /** This Java and this Trammel, as a list in Python: FreeCAD is seldom started with the PATH of a shell. */
    private static String command() {
        String classes = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.of(java, "-Xss64m", "-XX:TieredStopAtLevel=1", "-cp", classes, Main.class.getName())
                .map(word -> word.codePoints()
                        .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\'
                                ? "\\U%08x".formatted(c)
                                : Character.toString(c))
                        .collect(Collectors.joining("", "\"", "\"")))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** From 1.1 on, each version of FreeCAD has a folder of its own, beside the one that older ones share. */
    private static List<Path> usualFolders() throws IOException {
        Path data = Files.createDirectories(dataFolder().resolve("FreeCAD"));
        try (Stream<Path> inside = Files.list(data)) {
            Stream<Path> versions = inside.filter(
                            each -> String.valueOf(each.getFileName()).matches("v\\d+-\\d+"))
                    .sorted();
            return Stream.concat(Stream.of(data), versions)
                    .map(each -> each.resolve("Macro"))
                    .toList();
        }
    }

    private static Path dataFolder() {
        String system = System.getProperty("os.name");
        Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support");
        }
        boolean windows = system.startsWith("Windows");
        String named = System.getenv().getOrDefault(windows ? "APPDATA" : "XDG_DATA_HOME", "");
        return named.isEmpty() ? home.resolve(windows ? "AppData/Roaming" : ".local/share") : Path.of(named);
    }
}
