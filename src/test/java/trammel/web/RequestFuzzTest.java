package trammel.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.draw.Tool;

/** Seeded runs of odd requests. Each gets a plain answer, and the server is none the worse. */
class RequestFuzzTest {
    /** Raise it with {@code -Dfuzz.requests=N} for a longer run. */
    private static final int REQUESTS = Integer.getInteger("fuzz.requests", 500);

    /** Each action, with the parameters that it reads. */
    private static final List<String> ACTIONS = List.of(
            "state",
            "poll",
            "scene",
            "undo",
            "redo",
            "reload",
            "save",
            "overwrite",
            "step",
            "back",
            "next",
            "continue",
            "restart",
            "finish",
            "search",
            "why name",
            "why line",
            "offers names lines",
            "drag name x y jump",
            "drop name x y",
            "slide name value",
            "range name",
            "trace name point from to",
            "gallery from",
            "open index",
            "goto layer",
            "choose layer number",
            "stop layer",
            "break condition",
            "unbreak id",
            "set name value",
            "name line",
            "draw kind x0 y0 on0 x1 y1 on1 x2 y2 on2 clockwise",
            "draw kind x0 y0 on0 reach0 x1 y1 on1 reach1 length radius width previous construction",
            "aim kind x0 y0 on0 reach0 x1 y1 on1 reach1 x2 y2 on2 reach2 x3 y3 on3 x4 y4 on4 sides diameter span",
            "kinds names x y",
            "dimension names kind value",
            "written line",
            "edit line value",
            "construction names",
            "constrain names predicate value",
            "delete names lines",
            "text text loads",
            "export format");

    private static final List<String> ODD = List.of(
            "",
            " ",
            "-1",
            "0",
            "1e100",
            "-1e100",
            "1e-300",
            "1e999",
            "NaN",
            "Infinity",
            "0x10",
            "999999999",
            "99999999999",
            "1/0",
            "a.x",
            "(",
            "1\n2",
            "1 # 2",
            "<b>",
            "\0",
            "π",
            "\uD83D\uDE00",
            "origin",
            "xaxis");

    @TempDir
    Path folder;

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String name(Random random) {
        return pick(random, "a", "b", "c", "d", "ab", "bc", "reach", "reach", "p1", "p2", "s1", "c1", "k1", "origin");
    }

    private static String value(Random random, String parameter) {
        if (random.nextInt(12) == 0) {
            return ODD.get(random.nextInt(ODD.size()));
        }
        return switch (parameter.replaceAll("[0-9]", "")) {
            case "name", "point" -> name(random);
            case "on" -> random.nextInt(3) == 0 ? name(random) : "";
            case "names" -> name(random) + (random.nextBoolean() ? "" : " " + name(random));
            case "lines" -> random.nextInt(4) == 0 ? String.valueOf(random.nextInt(20)) : "";
            case "line" -> String.valueOf(random.nextInt(20));
            case "layer", "number", "index", "id", "from", "loads" -> String.valueOf(random.nextInt(5));
            case "jump", "clockwise", "notes" -> String.valueOf(random.nextBoolean());
            case "kind" ->
                random.nextInt(4) == 0
                        ? pick(random, "0", "1")
                        : List.of(Tool.values())
                                .get(random.nextInt(Tool.values().length))
                                .name()
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '-');
            case "reach" -> String.valueOf(random.nextInt(9));
            case "previous" -> name(random);
            case "length", "radius", "width", "diameter", "span", "sides" ->
                pick(random, "", "", "5", "w=9", "reach / 2");
            case "predicate" -> pick(random, "distance", "length", "on", "angle", "fix", "tangent", "coincident", "dx");
            case "condition" -> pick(random, "c.y < 0", "failure", "d", "reach >", "d.x > 1 and not c.x = 2");
            case "format" -> pick(random, "svg", "outline", "dxf", "gcs");
            case "text" -> random.nextBoolean() ? Served.HINGES : mutated(random, Served.HINGES);
            case "scale" -> String.valueOf(random.nextInt(8));
            default -> String.valueOf(random.nextInt(160) - 40);
        };
    }

    private static String mutated(Random random, String text) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + random.nextInt(12));
        String insert = pick(
                random, "", "\r\n", "%", "&", "=", " ", ":", "/", "-1", String.valueOf((char) random.nextInt(256)));
        return text.substring(0, at) + insert + text.substring(end);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void oddParametersGetAnAnswerOrAReason(long seed) throws IOException {
        Random random = new Random(seed);
        int done = 0;
        try (Served served = Served.file(Files.writeString(folder.resolve("fuzz.gcs"), Served.HINGES))) {
            for (int i = 0; i < REQUESTS; i++) {
                String[] words = (ACTIONS.get(random.nextInt(ACTIONS.size())) + " scale notes").split(" ", -1);
                List<Object> form = new ArrayList<>();
                for (String parameter : Arrays.copyOfRange(words, 1, words.length)) {
                    if (random.nextInt(60) > 0) {
                        form.addAll(List.of(parameter, value(random, parameter)));
                    }
                }
                Served.Response response = served.post(words[0], form.toArray());
                assertThat(response.status())
                        .as("request %d, %s %s: %s", i, words[0], form, response.body())
                        .isIn(200, 400, 422);
                assertThat(response.body()).doesNotContain("Exception", "Gave up after");
                done += response.status() == 200 ? 1 : 0;
            }
            assertThat(done).as("requests that got past the checks").isGreaterThan(REQUESTS / 3);
            assertThat(served.act("state").text("file")).isEqualTo("fuzz.gcs");
        }
        assertThat(folder.toFile().list()).containsExactly("fuzz.gcs");
    }

    @Test
    void damagedRequestsLeaveTheServerAnswering() throws IOException {
        Random random = new Random(4);
        try (Served served = Served.text(Served.HINGES)) {
            String sound = Served.request(
                    "POST",
                    served.prefix + "api/slide",
                    "name=reach&value=45",
                    "Host: " + served.host,
                    "Origin: http://" + served.host);
            for (int i = 0; i < REQUESTS; i++) {
                Served.Response response =
                        served.raw(mutated(random, mutated(random, sound)).getBytes(ISO_8859_1));
                assertThat(response.status()).as(response.body()).isNotEqualTo(Dispatcher.OWN_FAULT);
                assertThat(response.body()).doesNotContain("at trammel.");
            }
            assertThat(served.act("state").text("text")).isEqualTo(Served.HINGES);
        }
    }
}
