package trammel.format.gcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import trammel.model.Constraint;
import trammel.model.Problem;

/** Mangles a sound file: whatever comes of it is read and saved again, or refused with a located message. */
class FuzzTest {
    private static final String SOUND = """
            w = 4 cm
            h = max(w / 2, sin(30°), 1)
            unknown t ~ 2
            point a ~ (0, h)
            point b ~ (w, 1)
            line l ~ (0, 0) (1, 1)
            construction segment s(a, b)
            circle c(a) ~ 3
            arc k(origin, a, b)
            on(q, l)
            tangent(c, s, q)
            fix(a)
            pick(p, 2)
            equation(a.x^2 = t - c.r)
            _c = mkcir(b, -u)
            p = interlc(s, _c) ~ (1, 2)
            u, v = numeric(u * v = 1, u = h) ~ (1, 2)
            """;
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            ",",
            "=",
            "~",
            ".",
            ";",
            "#",
            "\n",
            "\r",
            "-",
            "/",
            "^",
            "0",
            "1e308",
            "a",
            "s",
            "c",
            "k",
            "u",
            "w",
            "z",
            "_c",
            "pi",
            "origin",
            " rad",
            ".r",
            "point ",
            "unknown ",
            "format ",
            "fix",
            "sense()",
            "\u001b",
            "\uD83D",
            "𝒙",
            "<");

    private static String mangled(String text, Random random) {
        List<String> tokens = new ArrayList<>(List.of(text.split("\\b|(?<=\\W)", -1)));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(tokens.size());
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(4)) {
                case 0 -> tokens.set(at, "");
                case 1 -> tokens.add(at, piece);
                case 2 -> tokens.set(at, piece);
                default -> tokens.set(at, tokens.get(random.nextInt(tokens.size())));
            }
        }
        return String.join("", tokens);
    }

    private static void assertClear(GcsException failure) {
        assertThat(failure.faults()).isNotEmpty().allMatch(fault -> fault.line() > 0 && fault.column() > 0);
        assertThat(failure.getMessage()).doesNotContain("\u001b", "\r");
    }

    @Test
    void aMangledFileIsReadOrRefused() {
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < Integer.getInteger("fuzz.runs", 4000); i++) {
            Source source = Source.of("t.gcs", mangled(SOUND, random));
            Problem problem;
            try {
                problem = GcsReader.read(source);
            } catch (GcsException failure) {
                assertClear(failure);
                continue;
            }
            read++;
            Problem again = GcsReaderTest.read(Redraw.text(source, problem, problem.sketch(), Map.of()));
            assertThat(again.constraints().stream().map(Constraint::text))
                    .isEqualTo(
                            problem.constraints().stream().map(Constraint::text).toList());
        }
        assertThat(read).isGreaterThan(100);
    }

    @Test
    void aMangledConditionIsReadOrRefused() {
        Random random = new Random(2);
        Problem problem = GcsReaderTest.read(SOUND);
        for (int i = 0; i < 2000; i++) {
            try {
                assertThat(GcsReader.condition(
                                        mangled("not (a.x < w or (t + 1) * 2 >= 3 cm) and c.r != 1", random), problem)
                                .names())
                        .allMatch(name -> problem.layout().indexOf(name) >= 0);
            } catch (GcsException failure) {
                assertClear(failure);
            }
        }
    }
}
