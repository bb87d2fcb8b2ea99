package trammel.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import trammel.analysis.diagnose.Diagnosis;
import trammel.analysis.diagnose.Residual;
import trammel.analysis.shape.Distortion;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.plan.Plan;

/** An answer as one object on one line. Whatever its status, the answer of {@code solve} has the same keys. */
public final class AnswerJson {
    private AnswerJson() {}

    /** The answer of {@code solve}. */
    public static String of(String file, @Nullable String sketch, Answer answer) {
        return Json.object(json -> {
            facts(json, file, sketch, answer);
            Figure figure = answer.figure();
            if (figure != null) {
                Json.figure(json, figure);
            } else {
                noFigure(json);
            }
        });
    }

    /** The answer of {@code check}: the rest of the diagnosis in place of the figure. */
    public static String ofCheck(String file, @Nullable String sketch, Answer answer) {
        Diagnosis diagnosis = answer.diagnosis();
        return Json.object(json -> {
            facts(json, file, sketch, answer);
            strings(json, "moving", diagnosis.moving());
            strings(json, "pins", diagnosis.pins());
            json.writeArrayFieldStart("selecting");
            for (Constraint constraint : diagnosis.selecting()) {
                json.writeNumber(constraint.place().line());
            }
            json.writeEndArray();
            json.writeStringField("others", diagnosis.otherFigures().name().toLowerCase(Locale.ROOT));
        });
    }

    /** The answer for an input about which there is nothing to say but why it failed. */
    public static String failed(String file, @Nullable String sketch, String status, String message) {
        return Json.object(json -> {
            head(json, file, sketch, status, message);
            json.writeNullField("branch");
            json.writeBooleanField("frozen", false);
            json.writeNullField("dof");
            json.writeNullField("gauge");
            faults(json, List.of(), List.of());
            fit(json, List.of(), List.of());
            shape(json, Distortion.NONE);
            steps(json, 0, 0);
            noFigure(json);
        });
    }

    private static void facts(JsonGenerator json, String file, @Nullable String sketch, Answer answer)
            throws IOException {
        Diagnosis diagnosis = answer.diagnosis();
        head(json, file, sketch, answer.status().word(), answer.message());
        json.writeStringField("branch", answer.branch().toString());
        json.writeBooleanField("frozen", answer.frozen());
        json.writeNumberField("dof", diagnosis.dof());
        json.writeNumberField("gauge", diagnosis.gauge());
        faults(json, diagnosis.redundantLines(), diagnosis.conflictLines());
        fit(json, diagnosis.residuals(), diagnosis.suspects().lines());
        shape(json, diagnosis.distortion());
        Plan plan = answer.solution().plan();
        int numeric = plan.numericSteps().size();
        steps(json, plan.steps().size() - numeric, numeric);
    }

    private static void head(JsonGenerator json, String file, @Nullable String sketch, String status, String message)
            throws IOException {
        json.writeStringField("file", file);
        json.writeStringField("sketch", sketch);
        json.writeStringField("status", status);
        json.writeStringField("message", message);
    }

    private static void faults(JsonGenerator json, List<Integer> redundant, List<List<Integer>> conflicts)
            throws IOException {
        json.writeFieldName("redundant");
        lines(json, redundant);
        json.writeArrayFieldStart("conflicts");
        for (List<Integer> conflict : conflicts) {
            lines(json, conflict);
        }
        json.writeEndArray();
    }

    private static void fit(JsonGenerator json, List<Residual> residuals, List<Integer> suspects) throws IOException {
        json.writeObjectFieldStart("residuals");
        for (Residual residual : residuals) {
            json.writeFieldName(Integer.toString(residual.line()));
            Json.number(json, residual.value());
        }
        json.writeEndObject();
        json.writeFieldName("suspects");
        lines(json, suspects);
    }

    private static void shape(JsonGenerator json, Distortion distortion) throws IOException {
        strings(json, "reversed", distortion.reversedNames());
        json.writeArrayFieldStart("crossing");
        for (List<String> pair : distortion.crossingNames()) {
            json.writeArray(pair.toArray(String[]::new), 0, 2);
        }
        json.writeEndArray();
    }

    private static void steps(JsonGenerator json, int closed, int numeric) throws IOException {
        json.writeObjectFieldStart("steps");
        json.writeNumberField("closed", closed);
        json.writeNumberField("numeric", numeric);
        json.writeEndObject();
    }

    private static void noFigure(JsonGenerator json) throws IOException {
        for (String key : List.of("points", "lines", "circles", "ellipses", "splines", "planes", "values")) {
            json.writeObjectFieldStart(key);
            json.writeEndObject();
        }
    }

    private static void lines(JsonGenerator json, List<Integer> lines) throws IOException {
        json.writeStartArray();
        for (int line : lines) {
            json.writeNumber(line);
        }
        json.writeEndArray();
    }

    private static void strings(JsonGenerator json, String key, List<String> strings) throws IOException {
        json.writeArrayFieldStart(key);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }
}
