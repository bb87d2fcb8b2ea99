package trammel.format.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;

/** Seeded damage to a file, for the readers' fuzz tests. */
public final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d[\\da-f.]*");
    private static final List<String> ODD = List.of(
            "",
            "0",
            "1",
            "2",
            "3",
            "-1",
            "-2",
            "-3",
            "-2000",
            "1e99",
            "-1e99",
            "1e-320",
            "1e999",
            "NaN",
            "x",
            "4294967296");

    private final Random random;

    public Mutator(long seed) {
        random = new Random(seed);
    }

    /** Mostly swaps numbers, which keeps the syntax and so reaches the translation. */
    public String mutate(String original) {
        String text = original;
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
            if (random.nextInt(6) == 0 || numbers.isEmpty()) {
                List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
                lines.set(random.nextInt(lines.size()), random.nextBoolean() ? "" : pick(lines));
                text = String.join("\n", lines);
            } else {
                MatchResult victim = pick(numbers);
                String other = random.nextBoolean() ? pick(ODD) : pick(numbers).group();
                text = text.substring(0, victim.start()) + other + text.substring(victim.end());
            }
        }
        return text;
    }

    public byte[] mutate(byte[] original) {
        int length = random.nextInt(4) == 0 ? 1 + random.nextInt(original.length) : original.length;
        byte[] bytes = Arrays.copyOf(original, length);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            bytes[random.nextInt(length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    /** Checks that a read gives clean text or a clear error, and returns whether it gave a sketch. */
    public static boolean survives(String fileName, Supplier<List<ImportedSketch>> read) {
        List<ImportedSketch> sketches;
        try {
            sketches = read.get();
        } catch (CadFormatException e) {
            assertThat(e).hasMessageStartingWith(fileName + ": ");
            return false;
        }
        for (ImportedSketch sketch : sketches) {
            assertParses(sketch);
            sketch.warnings().forEach(warning -> assertThat(sketch.text()).contains("# warning: " + warning + "\n"));
        }
        return sketches.stream().anyMatch(sketch -> sketch.error() == null);
    }

    public static void assertParses(ImportedSketch sketch) {
        assertThatCode(() -> GcsReader.read(Source.of(sketch.name(), sketch.text())))
                .as(sketch.text())
                .doesNotThrowAnyException();
    }

    private <T> T pick(List<T> from) {
        return from.get(random.nextInt(from.size()));
    }
}
