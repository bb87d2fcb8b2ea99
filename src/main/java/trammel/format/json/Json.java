package trammel.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Shape;
import trammel.model.Sort;

/** Writes JSON objects on one line, with numbers at full precision and the same digits on every Java. */
public final class Json {
    /** Writes the keys and values of one object. */
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private Json() {}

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

    /** The keys {@code points}, {@code lines}, {@code circles} and {@code values}. */
    public static void figure(JsonGenerator json, Figure figure) throws IOException {
        shapes(json, "points", Sort.POINT, figure);
        shapes(json, "lines", Sort.LINE, figure);
        shapes(json, "circles", Sort.CIRCLE, figure);
        Layout layout = figure.layout();
        json.writeObjectFieldStart("values");
        int index = layout.numbersOffset();
        for (String name : layout.numbers()) {
            json.writeFieldName(name);
            number(json, figure.number(index++));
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
