package trammel.cli;

import static trammel.algebra.expr.ExprText.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import trammel.analysis.vary.Hold;
import trammel.analysis.vary.Sweep;
import trammel.analysis.vary.Sweep.Axis;
import trammel.analysis.vary.Sweep.Sample;
import trammel.format.gcs.Spelling;
import trammel.format.json.Json;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.narrate.Wording;

@Command(
        name = "sweep",
        description = "Vary dimensions or free values, with the branch held.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  trammel sweep plans/jansen.gcs --vary turn=0:360:361 --trace foot --csv",
            "  trammel sweep plans/jansen.gcs --vary turn=0:360:121 --trace foot --animate -o walk.svg",
            "  trammel sweep plans/four-bar.gcs --vary crank=10:60:51 --vary turn=0:359:360 --count"
        })
final class SweepCommand implements Subcommand {
    private static final int MOST_DRAWN = 100_000;

    private record Row(Sample sample, String text) {}

    @Mixin
    InputOptions source = new InputOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=FROM:TO:COUNT",
            description = "COUNT evenly spaced values, both ends included. Several give a grid.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--trace",
            paramLabel = "POINT",
            split = ",",
            description = "Print only this point; in a picture, draw its curve. Repeatable.")
    List<String> traced = new ArrayList<>();

    @Option(names = "--count", description = "Print only how many samples have a figure.")
    boolean count;

    @Option(names = "--animate", description = "With -o x.svg, show the figure moving.")
    boolean animate;

    @Mixin
    RowOptions rows = new RowOptions();

    @Mixin
    HoldOptions holding = new HoldOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public int run(Streams io) {
        String format = rows.format(output, source.file);
        if (animate && !format.equals("svg")) {
            throw Refusal.badInput("trammel sweep: --animate needs -o with a name that ends in .svg");
        }
        if (count && !format.isEmpty() && !format.equals("json")) {
            throw Refusal.badInput("trammel sweep: --count is written as text or as JSON");
        }
        Input input = source.load(io);
        Hold hold = holding.hold(input);
        List<Axis> axes = varied.stream().map(text -> axis(input, hold, text)).toList();
        List<Shape> points =
                traced.stream().distinct().map(name -> point(input, name)).toList();
        Sweep sweep = sweep(hold, axes);
        Gaps gaps = new Gaps(axes);
        long figures;
        try (ProgressLine progress = ProgressLine.onTerminal(io, !count && !output.isGiven())) {
            sweep.progress(progress);
            if (count) {
                figures = count(io, format, sweep);
            } else {
                if (format.equals("svg")) {
                    draw(io, input, hold, axes, sweep, gaps);
                } else {
                    Columns columns = points.isEmpty() ? Columns.all(input.problem()) : new Columns(points, List.of());
                    list(io, format, axes, columns, sweep, gaps);
                }
                figures = sweep.size() - gaps.missing();
            }
        }
        gaps.tell(io, input, sweep.size());
        HoldOptions.noteHeld(io, input, hold, axes.stream().map(Axis::name).toList());
        return figures == 0 ? Exit.NO_FIGURE : Exit.DONE;
    }

    private Axis axis(Input input, Hold hold, String text) {
        String option = "--vary " + text;
        String[] sides = text.split("=", 2);
        String[] parts = sides[sides.length - 1].split(":", -1);
        if (sides.length != 2 || parts.length != 3) {
            throw Refusal.badInput(option + ": expected NAME=FROM:TO:COUNT, such as turn=0:360:361");
        }
        String name = HoldOptions.variable(input, hold, sides[0].strip());
        double from = SetOptions.number(input, option, parts[0], hold.set());
        double to = SetOptions.number(input, option, parts[1], hold.set());
        double samples = SetOptions.number(input, option, parts[2], hold.set());
        if (samples < 1 || samples != Math.rint(samples)) {
            throw Refusal.badInput(option + ": COUNT is the number of samples, a whole number from 1");
        }
        if (!Double.isFinite(to - from)) {
            throw Refusal.badInput(option + ": FROM and TO are too far apart");
        }
        return new Axis(name, from, to, (long) samples);
    }

    private Sweep sweep(Hold hold, List<Axis> axes) {
        try {
            Sweep sweep = Sweep.of(hold, axes).threads(rows.threads());
            return holding.keepShape ? sweep.keepingShape() : sweep;
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput("--vary: " + e.getMessage());
        }
    }

    private static Shape point(Input input, String name) {
        Shape shape = input.problem().shape(name);
        if (shape != null && shape.sort() == Sort.POINT) {
            return shape;
        }
        String meant = Spelling.nearest(
                name,
                input.problem().shapes().stream()
                        .filter(each -> each.sort() == Sort.POINT)
                        .map(Shape::name)
                        .toList());
        throw Refusal.badInput(input.title() + ": --trace: there is no point named " + name
                + (shape != null ? "" : Wording.didYouMean(meant)));
    }

    private long count(Streams io, String format, Sweep sweep) {
        long figures = sweep.count();
        String text = format.isEmpty()
                ? Long.toString(figures)
                : Json.object(json -> {
                    json.writeNumberField("count", figures);
                    json.writeNumberField("samples", sweep.size());
                });
        output.write(io, text + "\n");
        return figures;
    }

    private void draw(Streams io, Input input, Hold hold, List<Axis> axes, Sweep sweep, Gaps gaps) {
        if (sweep.size() > MOST_DRAWN) {
            throw Refusal.badInput("trammel sweep: a picture takes at most " + MOST_DRAWN + " samples");
        }
        List<Sample> samples = sweep.list();
        samples.forEach(gaps::add);
        if (gaps.missing() < sweep.size()) {
            SweepPicture picture = new SweepPicture(
                    input, axes, samples, traced.stream().distinct().toList());
            output.write(
                    io,
                    animate ? picture.animated() : picture.still(hold.solution().figure()));
        }
    }

    private void list(Streams io, String format, List<Axis> axes, Columns columns, Sweep sweep, Gaps gaps) {
        Function<Sample, String> render =
                switch (format) {
                    case "json" -> sample -> json(axes, columns, sample);
                    case "csv" -> sample -> csv(columns, sample);
                    default -> sample -> caption(axes, sample) + "  " + text(columns, sample.figure());
                };
        List<String> names = new ArrayList<>(axes.stream().map(Axis::name).toList());
        names.addAll(columns.names());
        Lines.write(output, io, format.equals("csv") ? String.join(",", names) : "", sink -> {
            sweep.forEach(sample -> new Row(sample, render.apply(sample)), row -> {
                gaps.add(row.sample());
                return sink.test(row.text());
            });
            return gaps;
        });
    }

    static String caption(List<Axis> axes, Sample sample) {
        StringJoiner caption = new StringJoiner(", ");
        for (int i = 0; i < axes.size(); i++) {
            caption.add(axes.get(i).name() + " = " + rounded(sample.values().get(i)));
        }
        return caption.toString();
    }

    private static String text(Columns columns, @Nullable Figure figure) {
        return figure == null ? "gap" : columns.text(figure);
    }

    private static String csv(Columns columns, Sample sample) {
        StringBuilder row = new StringBuilder();
        sample.values()
                .forEach(value -> row.append(row.length() == 0 ? "" : ",").append(Columns.cell(value)));
        columns.appendCsv(row, sample.figure());
        return row.toString();
    }

    private String json(List<Axis> axes, Columns columns, Sample sample) {
        Figure figure = sample.figure();
        return Json.object(json -> {
            json.writeObjectFieldStart("at");
            for (int i = 0; i < axes.size(); i++) {
                json.writeFieldName(axes.get(i).name());
                Json.number(json, sample.values().get(i));
            }
            json.writeEndObject();
            json.writeStringField("status", figure == null ? "gap" : "solved");
            if (figure != null && traced.isEmpty()) {
                Json.figure(json, figure);
            } else if (figure != null) {
                json.writeObjectFieldStart("points");
                for (Shape point : columns.shapes()) {
                    json.writeArrayFieldStart(point.name());
                    for (double coordinate : figure.of(point)) {
                        Json.number(json, coordinate);
                    }
                    json.writeEndArray();
                }
                json.writeEndObject();
            }
        });
    }
}
