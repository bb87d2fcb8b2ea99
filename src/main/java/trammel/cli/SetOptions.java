package trammel.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import trammel.algebra.expr.Expr;
import trammel.format.gcs.Fault;
import trammel.format.gcs.Format;
import trammel.format.gcs.GcsException;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Spelling;
import trammel.format.input.DocumentValues;
import trammel.format.input.InputSketch;
import trammel.model.Dimension;
import trammel.model.Dimensions;
import trammel.narrate.Wording;

/** The mixin for {@code --set}, and the reading of dimensions and values from any option. */
final class SetOptions {
    private static final int MAX_LISTED = 20;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "Change a dimension. The value is an expression and may have units: 2in, width/2. Repeatable.")
    List<String> settings = new ArrayList<>();

    /** The values in millimetres and degrees. Each expression sees the settings before it. */
    Map<String, Double> values(Input input) {
        Map<String, Double> values = new LinkedHashMap<>();
        DocumentValues document = documentIfNeeded(input);
        if (document != null) {
            values.putAll(input.sketch().values(byKey(document)));
        }
        for (String setting : document == null ? settings : List.<String>of()) {
            String option = "--set " + setting;
            values.put(dimension(input, option, name(setting)), number(input, option, value(setting), values));
        }
        dimensions(input, "--set", values);
        return values;
    }

    /** The document's values, if a setting names one that they have and the sketch does not; otherwise null. */
    private @Nullable DocumentValues documentIfNeeded(Input input) {
        List<String> foreign = settings.stream()
                .map(SetOptions::name)
                .filter(name -> input.problem().dimensions().indexOf(name) < 0)
                .toList();
        if (foreign.isEmpty() || input.sketch().name() == null) {
            return null;
        }
        DocumentValues document = input.sketch().input().values(input.sketch());
        return foreign.stream().allMatch(document::isShared) ? document : null;
    }

    /** What the sketch of a CAD file takes as fixed, although the settings may move it. */
    List<String> cautions(Input input) {
        InputSketch sketch = input.sketch();
        return settings.isEmpty() || sketch.name() == null
                ? List.of()
                : sketch.cautions(byKey(sketch.input().values(sketch)));
    }

    /** The values by their keys in a CAD document. */
    Map<String, Double> byKey(DocumentValues document) {
        Input names = Input.namesOf(document);
        Map<String, Double> values = new LinkedHashMap<>();
        for (String setting : settings) {
            String option = "--set " + setting;
            UnaryOperator<String> key = name -> document.key(dimension(names, option, name), InputOptions.ADVICE);
            values.put(
                    key.apply(name(setting)),
                    number(names, option, value(setting), name -> document.value(key.apply(name), values)));
        }
        return values;
    }

    private static String name(String setting) {
        int equals = setting.indexOf('=');
        if (equals <= 0) {
            throw Refusal.badInput("--set " + setting + ": expected NAME=VALUE, such as width=60");
        }
        return setting.substring(0, equals).strip();
    }

    private static String value(String setting) {
        return setting.substring(setting.indexOf('=') + 1);
    }

    /**
     * The name, if it is a dimension; otherwise refuses, with a suggestion.
     *
     * @param option what the user typed, for the message
     */
    static String dimension(Input input, String option, String name) {
        Dimensions dimensions = input.problem().dimensions();
        if (dimensions.indexOf(name) >= 0) {
            return name;
        }
        String measure = input.problem().whyNotSettable(name);
        if (measure != null) {
            throw Refusal.badInput(input.title() + ": " + option + ": " + measure);
        }
        List<String> names = dimensions.list().stream().map(Dimension::name).toList();
        String meant = Spelling.nearest(name, names);
        String listed = String.join(", ", names.subList(0, Math.min(names.size(), MAX_LISTED)))
                + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
        String advice = meant != null ? "did you mean " + meant + "?" : "it has " + (names.isEmpty() ? "none" : listed);
        throw Refusal.badInput(input.title() + ": " + option + ": there is no dimension named " + name + "; " + advice);
    }

    /** The value of an expression over the dimensions, of which some may have been set. */
    static double number(Input input, String option, String text, Map<String, Double> set) {
        Dimensions dimensions = input.problem().dimensions();
        double[] values = dimensions(input, option, set);
        return number(input, option, text, name -> values[dimensions.indexOf(dimension(input, option, name))]);
    }

    private static double number(Input input, String option, String text, ToDoubleFunction<String> values) {
        Expr expression = parse(input, option, () -> GcsReader.expression(text, input.problem()));
        double value = expression.evaluate(values);
        if (!Double.isFinite(value)) {
            throw Refusal.badInput(input.title() + ": " + option + ": the value is not a finite number");
        }
        if (Math.abs(value) > Format.MAX_MAGNITUDE) {
            throw Refusal.badInput(input.title() + ": " + option + ": " + Format.TOO_LARGE_A_NUMBER);
        }
        return value;
    }

    /** Reads an option's text, and refuses it with its first fault. */
    static <T> T parse(Input input, String option, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (GcsException e) {
            Fault fault = e.faults().get(0);
            throw Refusal.badInput(
                    input.title() + ": " + option + ": " + fault.cause() + Wording.didYouMean(fault.suggestion()));
        }
    }

    private static double[] dimensions(Input input, String option, Map<String, Double> set) {
        try {
            return input.problem().dimensions().values(set);
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(input.title() + ": " + option + ": " + e.getMessage());
        }
    }
}
