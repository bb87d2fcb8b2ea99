package trammel.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine.Option;
import trammel.algebra.expr.Expr;
import trammel.format.gcs.Fault;
import trammel.format.gcs.Format;
import trammel.format.gcs.GcsException;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Spelling;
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
        for (String setting : settings) {
            String option = "--set " + setting;
            int equals = setting.indexOf('=');
            if (equals <= 0) {
                throw Refusal.badInput(option + ": expected NAME=VALUE, such as width=60");
            }
            String name = dimension(input, option, setting.substring(0, equals).strip());
            values.put(name, number(input, option, setting.substring(equals + 1), values));
        }
        dimensions(input, "--set", values);
        return values;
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
        Expr expression = parse(input, option, () -> GcsReader.expression(text, input.problem()));
        Dimensions dimensions = input.problem().dimensions();
        double[] values = dimensions(input, option, set);
        double value = expression.evaluate(name -> values[dimensions.indexOf(dimension(input, option, name))]);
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
