package trammel.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.openqa.selenium.json.Json;
import trammel.format.gcs.Source;
import trammel.format.input.InputFile;

/** A server of a test's own, and a plain client that can send it any bytes. */
final class Served implements AutoCloseable {
    /** A triangle on a fixed base, with a second one on its right side: c and d have two results each. */
    static final String HINGES = """
            # Two hinged triangles
            reach = 50
            point a ~ (0, 0)
            point b ~ (60, 0)
            point c ~ (30, 40)
            point d ~ (70, 30)
            segment ab(a, b)
            segment ac(a, c)
            segment bc(b, c)
            fix(a)
            fix(b)
            length(ac, reach)
            length(bc, 50)
            distance(b, d, 30)
            distance(c, d, 40)
            """;

    record Response(int status, String head, String body) {}

    final WebServer server;
    final String host;
    final String prefix;

    Served(Subject subject) throws IOException {
        server = WebServer.start(subject, 0);
        host = URI.create(server.address()).getAuthority();
        prefix = URI.create(server.address()).getPath();
    }

    static Served text(String text) throws IOException {
        return new Served(Subject.of(Source.of("sketch", text)));
    }

    static Served file(Path file) throws IOException {
        String name = file.getFileName().toString();
        return new Served(new Subject(
                name,
                Source.of(name, Files.exists(file) ? Files.readString(file) : ""),
                file,
                true,
                () -> InputFile.open(name, file).single(null, "").source()));
    }

    /** Sends bytes as they are. The status is 0 if the server hangs up without an answer. */
    Response raw(byte[] request) {
        try (Socket socket =
                new Socket(server.socket().getAddress(), server.socket().getPort())) {
            socket.setSoTimeout(120_000);
            socket.getOutputStream().write(request);
            socket.shutdownOutput();
            String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
            int split = answer.indexOf("\r\n\r\n");
            return split < 0
                    ? new Response(0, "", "")
                    : new Response(
                            Integer.parseInt(answer.substring(9, 12)),
                            answer.substring(0, split),
                            answer.substring(split + 4));
        } catch (SocketException e) {
            return new Response(0, "", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String request(String method, String path, String body, String... headers) {
        return method + " " + path + " HTTP/1.1\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n"
                + String.join("\r\n", headers) + (headers.length == 0 ? "" : "\r\n") + "\r\n" + body;
    }

    Response send(String method, String path, String body, String... headers) {
        return raw(request(method, path, body, headers).getBytes(ISO_8859_1));
    }

    static String form(Object... namesAndValues) {
        StringJoiner form = new StringJoiner("&");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            form.add(namesAndValues[i] + "=" + URLEncoder.encode(String.valueOf(namesAndValues[i + 1]), UTF_8));
        }
        return form.toString();
    }

    Response post(String action, Object... namesAndValues) {
        return send("POST", prefix + "api/" + action, form(namesAndValues), "Host: " + host);
    }

    /** An action that must succeed. */
    Answer act(String action, Object... namesAndValues) {
        Response response = post(action, namesAndValues);
        assertThat(response.status()).as(response.body()).isEqualTo(200);
        return new Answer(new Json().toType(response.body(), Json.MAP_TYPE));
    }

    /** A JSON object. */
    @SuppressWarnings("unchecked")
    record Answer(Map<String, Object> members) {
        Object get(String name) {
            return members.get(name);
        }

        String text(String name) {
            return (String) get(name);
        }

        double number(String name) {
            return ((Number) get(name)).doubleValue();
        }

        double[] numbers(String name) {
            return ((List<Number>) get(name))
                    .stream().mapToDouble(Number::doubleValue).toArray();
        }

        List<Answer> list(String name) {
            return ((List<Map<String, Object>>) get(name))
                    .stream().map(Answer::new).toList();
        }

        List<Answer> marks() {
            return new Answer((Map<String, Object>) get("scene")).list("marks");
        }

        /** Where the figure has an object. */
        double[] at(String name) {
            return marks().stream()
                    .filter(mark -> mark.text("name").equals(name) && mark.numbers("at").length > 0)
                    .filter(mark -> !List.of("sketch", "rival").contains(mark.text("role")))
                    .findFirst()
                    .orElseThrow()
                    .numbers("at");
        }
    }

    @Override
    public void close() {
        server.close();
    }
}
