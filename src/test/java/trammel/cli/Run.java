package trammel.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One run of the command line in this process, and what it left. */
record Run(int status, String out, String err) {
    static Run of(Object... args) {
        return reading("", args);
    }

    /** With a text on standard input. */
    static Run reading(String input, Object... args) {
        return reading(input.getBytes(StandardCharsets.UTF_8), args);
    }

    static Run reading(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Streams(new ByteArrayInputStream(input), out, err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Each line of the output as a JSON object, with all numbers as doubles. */
    List<Map<String, Object>> answers() {
        return out.lines().map(Run::parse).toList();
    }

    Map<String, Object> answer() {
        return parse(out);
    }

    /** The numbers of an object of the one answer, such as {@code numbers("points", "a")}. */
    double[] numbers(String key, String name) {
        List<?> numbers = (List<?>) ((Map<?, ?>) answer().get(key)).get(name);
        return numbers.stream().mapToDouble(Double.class::cast).toArray();
    }

    static Map<String, Object> parse(String line) {
        try (JsonParser json = new JsonFactory().createParser(line)) {
            json.nextToken();
            return object(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Object> object(JsonParser json) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            fields.put(key, value(json));
        }
        return fields;
    }

    private static Object value(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> object(json);
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value(json));
                }
                yield items;
            }
            case VALUE_NULL -> null;
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_STRING -> json.getText();
            default -> json.getDoubleValue();
        };
    }

    /** With a problem on standard input, whose statements are parted by semicolons. */
    static Run stating(String statements, Object... args) {
        return reading(statements.replaceAll("; *", "\n"), args);
    }
}
