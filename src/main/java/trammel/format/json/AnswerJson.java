package trammel.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.planner.Solution;

/** The answer of {@code solve --json}: one object, on one line. */
public final class AnswerJson {
    private AnswerJson() {}

    /** The answer for a problem that was compiled. */
    public static String of(String file, @Nullable String sketch, Solution solution, String status, String message) {
        return Json.object(json -> {
            head(json, file, sketch, status, message);
            json.writeStringField("branch", solution.branch().toString());
            json.writeBooleanField("frozen", solution.frozen());
            int numeric = solution.plan().numericSteps().size();
            json.writeObjectFieldStart("steps");
            json.writeNumberField("closed", solution.plan().steps().size() - numeric);
            json.writeNumberField("numeric", numeric);
            json.writeEndObject();
            Figure figure = solution.figure();
            if (figure != null && status.equals("solved")) {
                Json.figure(json, figure);
            }
        });
    }

    /** The answer for an input about which there is nothing to say but why it failed. */
    public static String failed(String file, @Nullable String sketch, String status, String message) {
        return Json.object(json -> head(json, file, sketch, status, message));
    }

    private static void head(JsonGenerator json, String file, @Nullable String sketch, String status, String message)
            throws IOException {
        json.writeStringField("file", file);
        json.writeStringField("sketch", sketch);
        json.writeStringField("status", status);
        json.writeStringField("message", message.isEmpty() ? null : message);
    }
}
