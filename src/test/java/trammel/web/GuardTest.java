package trammel.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every request here goes to the test's own server; foreign names appear only as the text of a header. */
class GuardTest {
    private static Served served;
    private static String host;

    @BeforeAll
    static void start() throws IOException {
        served = Served.text(Served.HINGES);
        host = "Host: " + served.host;
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static int state(String... headers) {
        return served.send("POST", served.prefix + "api/state", "", headers).status();
    }

    @Test
    void listensOnLoopbackWithAFreshToken() throws IOException {
        assertThat(served.server.socket().getAddress().isLoopbackAddress()).isTrue();
        assertThat(served.server.address()).matches("http://127\\.0\\.0\\.1:[0-9]+/[0-9a-f]{32}/");
        try (Served other = Served.text("")) {
            assertThat(other.prefix).isNotEqualTo(served.prefix);
        }
    }

    @Test
    void servesThePageUnderAStrictPolicy() {
        Served.Response page = served.send("GET", served.prefix, "", host);
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.head())
                .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff")
                .doesNotContain("unsafe");
        assertThat(page.body()).contains("<title>Trammel</title>").doesNotContain("http:", "https:");
    }

    @Test
    void refusesAWrongTokenAndGivesNothingAway() {
        String token = served.prefix.replace("/", "");
        String wrong = (token.startsWith("0") ? "1" : "0") + token.substring(1);
        for (String start : new String[] {"/", "/" + wrong + "/", "/" + token.substring(1) + "/", "/" + token + "0/"}) {
            Served.Response response = served.send("POST", start + "api/state", "", host);
            assertThat(response.status()).isEqualTo(403);
            assertThat(response.head() + response.body()).doesNotContain(token, "reach");
            assertThat(served.send("GET", start + "main.js", "", host).status()).isEqualTo(403);
        }
    }

    @Test
    void refusesAWrongHost() {
        assertThat(state(host)).isEqualTo(200);
        assertThat(state(host.replace("127.0.0.1", "localhost"))).isEqualTo(200);
        assertThat(state()).isEqualTo(403);
        assertThat(state(host.replace("127.0.0.1", "other.invalid"))).isEqualTo(403);
        assertThat(state("Host: 127.0.0.1")).isEqualTo(403);
        assertThat(state(host, "Host: other.invalid")).isEqualTo(403);
    }

    @Test
    void refusesAWrongOrigin() {
        assertThat(state(host, "Origin: http://" + served.host)).isEqualTo(200);
        assertThat(state(host, "Origin: null")).isEqualTo(403);
        assertThat(state(host, "Origin: http://other.invalid")).isEqualTo(403);
        assertThat(state(host, "Origin: http://" + served.host + ".other.invalid"))
                .isEqualTo(403);
    }

    @Test
    void anActionNeedsPost() {
        assertThat(served.send("GET", served.prefix + "api/restart", "", host).status())
                .isEqualTo(405);
        assertThat(served.act("state").number("position")).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../web/main.js", "%2e%2e/web/main.js", "/trammel/web/main.js", "Guard.class", "none.js"})
    void servesOnlyThePagesOwnFiles(String name) {
        assertThat(served.send("GET", served.prefix + name, "", host).status()).isEqualTo(404);
    }

    @Test
    void capsTheSizeOfARequest() {
        String filler = "x".repeat(WebServer.LARGEST_REQUEST - "name=".length());
        assertThat(served.post("state", "name", filler).status()).isEqualTo(200);
        assertThat(served.post("state", "name", filler + "x").status()).isEqualTo(413);
        assertThat(served.post("text", "text", "x".repeat(WebServer.LARGEST_TEXT - 4))
                        .status())
                .isEqualTo(413);
        assertThat(served.act("state").text("text")).isEqualTo(Served.HINGES);
    }
}
