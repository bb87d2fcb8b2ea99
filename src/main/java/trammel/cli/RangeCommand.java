package trammel.cli;

import static trammel.algebra.expr.ExprText.rounded;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trammel.analysis.vary.Hold;
import trammel.analysis.vary.Range;
import trammel.format.input.CommonRange;
import trammel.format.input.DocumentValues;
import trammel.format.input.InputFile;
import trammel.format.input.InputSketch;
import trammel.format.json.Json;

@Command(
        name = "range",
        description = "Find the values of a dimension for which the sketch's branch exists.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  trammel range plans/four-bar.gcs coupler",
            "  trammel range plans/peaucellier.gcs turn --json",
            "  trammel range part.FCStd width"
        })
final class RangeCommand implements Subcommand {
    private static final int DIGITS = 12;

    @Mixin
    InputOptions source = new InputOptions();

    @Parameters(index = "1", paramLabel = "NAME", description = "A dimension, or a free value of the plan.")
    String name = "";

    @Option(names = "--json", description = "Print a JSON object.")
    boolean json;

    @Mixin
    HoldOptions holding = new HoldOptions();

    @Override
    public int run(Streams io) {
        InputFile file = Input.open(source.file, io);
        String title = file.name();
        Range range;
        if (source.sketch == null && file.select(null).size() > 1 && !holding.branch.isGiven()) {
            range = ofDocument(file.values(null), io);
        } else {
            Input input = Input.read(file.single(source.sketch, InputOptions.ADVICE), io);
            title = input.title();
            range = ofSketch(input, holding.hold(input), name, io);
        }
        io.print(json ? json(range) + "\n" : text(range));
        if (!range.certainty().isProved()) {
            io.note(title + ": there may be more intervals: "
                    + range.certainty().because());
        }
        return range.intervals().isEmpty() ? Exit.NO_FIGURE : Exit.DONE;
    }

    /** What all the sketches allow that the value drives. */
    private Range ofDocument(DocumentValues document, Streams io) {
        Input names = Input.namesOf(document);
        String key = document.key(SetOptions.dimension(names, "range", name), InputOptions.ADVICE);
        Map<String, Double> set = holding.set.byKey(document);
        Map<String, Range> ranges = new LinkedHashMap<>();
        for (InputSketch sketch : document.users(Set.of(key))) {
            Input input = Input.read(sketch, io);
            Hold hold = input.citing(() -> Hold.sketch(input.compile(), sketch.values(set)));
            String own = sketch.values(Map.of(key, 0.0)).keySet().iterator().next();
            ranges.put(String.valueOf(sketch.name()), ofSketch(input, hold, own, io));
        }
        if (ranges.isEmpty()) {
            throw Refusal.badInput(names.title() + ": " + name + " drives no sketch, so no sketch limits it");
        }
        return CommonRange.of(name, ranges);
    }

    private Range ofSketch(Input input, Hold hold, String variable, Streams io) {
        Range range = Range.of(hold, HoldOptions.variable(input, hold, variable));
        HoldOptions.noteHeld(io, input, hold, List.of(variable));
        return holding.keepShape ? range.keepingShape(hold) : range;
    }

    private static String text(Range range) {
        StringBuilder text = new StringBuilder(range.name() + " = " + rounded(range.value(), DIGITS) + "\n");
        for (Range.Interval interval : range.intervals()) {
            text.append("the branch " + range.claim() + " ")
                    .append(interval.describe(DIGITS))
                    .append('\n');
            interval.boundedEnds().forEach(end -> text.append(line(end)));
        }
        if (range.intervals().isEmpty()) {
            text.append(range.describe()).append('\n');
        } else if (range.period() > 0 && range.intervals().get(0).low().isBounded()) {
            text.append("and again every ")
                    .append(rounded(range.period(), DIGITS))
                    .append('\n');
        }
        return text.toString();
    }

    private static String line(Range.End end) {
        return "  at " + rounded(end.value(), DIGITS) + ": " + end.cause()
                + (end.place().line() > 0 ? " (line " + end.place().line() + ")" : "") + "\n";
    }

    private static String json(Range range) {
        return Json.object(json -> {
            json.writeStringField("name", range.name());
            json.writeFieldName("value");
            Json.number(json, range.value());
            json.writeArrayFieldStart("intervals");
            for (Range.Interval interval : range.intervals()) {
                json.writeStartArray();
                Json.number(json, interval.low().value());
                Json.number(json, interval.high().value());
                json.writeEndArray();
            }
            json.writeEndArray();
            json.writeArrayFieldStart("causes");
            for (Range.Interval interval : range.intervals()) {
                json.writeStartArray();
                json.writeString(interval.low().isBounded() ? interval.low().cause() : null);
                json.writeString(interval.high().isBounded() ? interval.high().cause() : null);
                json.writeEndArray();
            }
            json.writeEndArray();
            json.writeFieldName("period");
            Json.number(json, range.period() > 0 ? range.period() : Double.NaN);
            json.writeStringField(
                    "doubt",
                    range.certainty().isProved() ? null : range.certainty().because());
        });
    }
}
