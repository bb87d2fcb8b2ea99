package trammel.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin of a command that computes many figures and writes one a line. */
final class RowOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--json", description = "Print one JSON object a line.")
    boolean json;

    @Option(names = "--csv", description = "Print comma-separated values under a header.")
    boolean csv;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Use N threads, not one a core. The output is the same.")
    @Nullable
    Integer threads;

    /** One of {@code json}, {@code csv} and {@code svg}; empty for text. */
    String format(OutputOptions output, String input) {
        String named = output.format(input, "svg", "csv", "json", "jsonl").replace("jsonl", "json");
        String asked = json ? "json" : csv ? "csv" : named;
        if ((json && csv) || (!named.isEmpty() && !named.equals(asked))) {
            throw Refusal.badInput("trammel: --json, --csv and the extension of -o name two formats; choose one");
        }
        return asked;
    }

    int threads() {
        if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
            throw Refusal.badInput("trammel: --threads must be from 1 to " + MOST_THREADS);
        }
        return threads != null ? threads : Runtime.getRuntime().availableProcessors();
    }
}
