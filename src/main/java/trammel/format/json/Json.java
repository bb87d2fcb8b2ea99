package trammel.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Shape;
import trammel.model.Sort;

/**
 * Writes JSON objects on one line, with numbers at full precision and the same digits on every Java. An object is
 * either streamed by {@link #object}, or gathered member by member in an instance and written by {@link #utf8}.
 */
public final class Json {
    /** Writes the keys and values of one object. */
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final Map<String, Object> members = new LinkedHashMap<>();

    /**
     * Adds a text, a number, a boolean, another object, or a list of these. Null leaves the member out. A number that
     * is not finite is written as JSON's null.
     */
    public Json with(String name, @Nullable Object value) {
        if (value != null) {
            members.put(name, value);
        }
        return this;
    }

    /** The members in the order in which they were added, with no line ending. */
    public byte[] utf8() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            write(json, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** An object with these fields, with no line ending. */
    public static String object(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The keys {@code points}, {@code lines}, {@code circles}, {@code ellipses}, {@code splines}, {@code planes} and {@code values}. */
    public static void figure(JsonGenerator json, Figure figure) throws IOException {
        shapes(json, "points", Sort.POINT, figure);
        shapes(json, "lines", Sort.LINE, figure);
        shapes(json, "circles", Sort.CIRCLE, figure);
        json.writeFieldName("ellipses");
        write(json, CurveJson.of(figure, 'K'));
        json.writeFieldName("splines");
        write(json, CurveJson.of(figure, 'B'));
        shapes(json, "planes", Sort.PLANE, figure);
        Layout layout = figure.layout();
        json.writeObjectFieldStart("values");
        for (String name : layout.values()) {
            json.writeFieldName(name);
            number(json, figure.value(name));
        }
        json.writeEndObject();
    }

    /** A number with no negative zero; null for what JSON has no number for. */
    public static void number(JsonGenerator json, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value + 0.0);
        } else {
            json.writeNull();
        }
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Json object) {
            json.writeStartObject();
            for (Map.Entry<String, Object> member : object.members.entrySet()) {
                json.writeFieldName(member.getKey());
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof double[] numbers) {
            write(json, Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Double number) {
            number(json, number);
        } else {
            json.writeObject(value);
        }
    }

    private static void shapes(JsonGenerator json, String key, Sort sort, Figure figure) throws IOException {
        json.writeObjectFieldStart(key);
        for (Shape shape : figure.layout().shapes()) {
            if (shape.sort() == sort) {
                json.writeArrayFieldStart(shape.name());
                for (double value : figure.of(shape)) {
                    number(json, value);
                }
                json.writeEndArray();
            }
        }
        json.writeEndObject();
    }
}
