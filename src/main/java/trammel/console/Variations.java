package trammel.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.analysis.vary.Hold;
import trammel.analysis.vary.Range;
import trammel.analysis.vary.Sweep;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.format.gcs.Spelling;
import trammel.format.scene.Xy;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.narrate.Wording;
import trammel.tree.Failure;

/** The commands that vary a dimension with the branch held. They change nothing. */
final class Variations {
    private static final int SAMPLES = 181;
    private static final int MOST_SAMPLES = 10_000;
    /** A sweep of up to so many samples lists each. */
    private static final int MOST_LISTED = 25;

    private static final int MOST_GAPS = 8;
    private static final int DIGITS = 10;

    private final Shell shell;
    private final Explorer explorer;
    private final Screen screen;

    Variations(Shell shell) {
        this.shell = shell;
        this.explorer = shell.explorer;
        this.screen = shell.screen;
    }

    List<Command> all() {
        return List.of(
                Command.of("range NAME", """
                        find the values of a dimension for which this branch exists
                        Each end comes with its cause. The other dimensions and the free values are held.
                          range coupler""", this::range).completing(Command.DIMENSIONS),
                Command.of("sweep NAME FROM TO [COUNT] [POINT]", """
                        vary a dimension on this branch, and trace a point
                        Without a point, it traces the last one that moves. Samples with no figure are told as gaps. \
                        Up to 25 samples are listed one by one. The curve stays in show and export until the figure \
                        changes.
                          sweep turn 0 360 pen
                          sweep turn 0 90 4 knee
                          sweep turn=0:360:721""", this::sweep)
                        .completing(Command.NAMES));
    }

    private void range(String name) {
        Hold hold = hold(name);
        Range range = Range.of(hold, name);
        Phrases phrases = new Phrases(0, true);
        screen.print(Line.of(Style.STRONG, name).add(" = " + phrases.number(range.value())));
        for (Range.Interval interval : range.intervals()) {
            screen.print(Line.of("this branch exists ").add(Style.GOOD, interval.describe(DIGITS)));
            for (Range.End end : interval.boundedEnds()) {
                screen.print(Line.of("  at " + phrases.number(end.value()) + ": ")
                        .hang()
                        .add(end.cause())
                        .add(
                                Style.FAINT,
                                end.place().line() > 0 ? " (line " + end.place().line() + ")" : ""));
            }
        }
        if (range.intervals().isEmpty()) {
            screen.print(range.describe());
        } else if (range.period() > 0 && range.intervals().get(0).low().isBounded()) {
            screen.print("and again every " + phrases.number(range.period()));
        }
        Range kept = range.keepingShape(hold);
        if (!kept.intervals().equals(range.intervals())) {
            screen.print(Line.of(Style.GOOD, kept.describe()));
            kept.intervals().stream()
                    .flatMap(each -> each.boundedEnds().stream())
                    .forEach(end -> screen.print(Line.of("  at " + phrases.number(end.value()) + ": ")
                            .hang()
                            .add(end.cause())));
        }
        printCaveats(hold, range);
    }

    /** Says for which values a branch exists, after an edit has lost it. */
    void quoteRange(Hold hold, String name) {
        Range range = Range.of(hold, name);
        screen.print(Line.of(Style.STRONG, range.describe()));
        printCaveats(hold, range);
    }

    private void printCaveats(Hold hold, Range range) {
        printHeld(hold, range.name());
        if (!range.certainty().isProved()) {
            screen.print(Line.of(
                    Style.FAINT,
                    "there may be more intervals: " + range.certainty().because()));
        }
    }

    private void printHeld(Hold hold, String varied) {
        List<String> held =
                hold.looseValues().stream().filter(name -> !name.equals(varied)).toList();
        if (!held.isEmpty()) {
            screen.print(Line.of(Style.FAINT, "with these free values held: " + Phrases.list(held)));
        }
    }

    private Hold hold(String name) {
        String measure = explorer.problem().whyNotSettable(name);
        if (measure != null) {
            throw new Refusal(measure);
        }
        Hold hold = explorer.hold();
        if (!hold.variables().contains(name)) {
            throw new Refusal("there is no dimension or free value named " + name
                    + Wording.didYouMean(Spelling.nearest(name, hold.variables())));
        }
        return hold;
    }

    private void sweep(String text) {
        List<String> words = new ArrayList<>(Arguments.words(text.replaceAll("[=:]|\\s(--)?trace\\s", " ")));
        Shape point = words.size() > 3 ? explorer.problem().shape(words.get(words.size() - 1)) : null;
        int numbers = words.size() - (point == null ? 1 : 2);
        if (numbers < 2
                || numbers > 3
                || (point != null && point.sort() != Sort.POINT)
                || (numbers == 3 && !Arguments.isWhole(words.get(3)))) {
            throw shell.misuse("sweep");
        }
        String name = words.get(0);
        Hold hold = hold(name);
        double from = Arguments.number(words.get(1), explorer);
        double to = Arguments.number(words.get(2), explorer);
        int count = Arguments.count(numbers == 3 ? words.get(3) : "", SAMPLES);
        if (count > MOST_SAMPLES || !Double.isFinite(to - from)) {
            throw new Refusal(
                    count > MOST_SAMPLES
                            ? "the console takes at most " + Wording.count(MOST_SAMPLES, "sample")
                                    + "; trammel sweep takes more"
                            : "the ends are too far apart");
        }
        Sweep sweep = Sweep.of(hold, List.of(new Sweep.Axis(name, from, to, count)));
        Shape traced = point != null ? point : lastMoving(sweep);
        List<Stop> stops = new ArrayList<>();
        sweep.forEach(sample -> Stop.of(sample, traced), stops::add);
        if (traced != null && stops.stream().anyMatch(Stop::solved)) {
            shell.pictures.showTrace(traced.name(), stops.stream().map(Stop::at).toList());
            printSamples(name, traced, count <= MOST_LISTED ? stops : List.of());
        }
        printGaps(name, stops);
        printHeld(hold, name);
    }

    /** What is kept of a sample. */
    private record Stop(double value, boolean solved, Xy at, String cause) {
        static Stop of(Sweep.Sample sample, @Nullable Shape traced) {
            Figure figure = sample.figure();
            Failure failure = sample.failure();
            Xy at = figure == null || traced == null ? Xy.GAP : Xy.of(figure, traced);
            return new Stop(
                    sample.values().get(0), figure != null, at, failure == null ? "" : ": " + failure.message());
        }
    }

    /** The point that the plan places last among those that differ between the first few figures of a sweep. */
    private @Nullable Shape lastMoving(Sweep sweep) {
        List<Figure> figures = new ArrayList<>();
        sweep.forEach(sample -> {
            if (sample.figure() != null) {
                figures.add(sample.figure());
            }
            return figures.size() < 3;
        });
        double slack = figures.isEmpty() ? 0 : Tolerance.SAME * figures.get(0).size();
        return explorer.problem().shapes().stream()
                .filter(shape -> shape.sort() == Sort.POINT)
                .filter(shape -> figures.stream()
                        .anyMatch(figure -> Math.hypot(
                                        figure.of(shape)[0] - figures.get(0).of(shape)[0],
                                        figure.of(shape)[1] - figures.get(0).of(shape)[1])
                                > slack))
                .max(Comparator.comparingInt(shape -> explorer.plan().indexOf(shape.name())))
                .orElse(null);
    }

    private void printSamples(String name, Shape traced, List<Stop> stops) {
        Phrases phrases = Phrases.brief(explorer);
        Table table = new Table();
        for (Stop stop : stops) {
            table.add(
                    Line.of("  " + name + " = " + phrases.unscaled().number(stop.value)),
                    stop.solved
                            ? Line.of(traced.name() + " = " + phrases.point(stop.at.x(), stop.at.y()))
                            : Line.of(Style.BAD, "gap"));
        }
        table.print(screen);
    }

    private void printGaps(String name, List<Stop> stops) {
        Phrases phrases = new Phrases(0, false);
        long solved = stops.stream().filter(Stop::solved).count();
        screen.print("this branch has a figure at " + (solved == stops.size() ? "all " : solved + " of ")
                + Wording.count(stops.size(), "sample"));
        int gaps = 0;
        for (int first = 0; first < stops.size(); first++) {
            if (!stops.get(first).solved && (first == 0 || stops.get(first - 1).solved) && gaps++ < MOST_GAPS) {
                int last = first;
                while (last + 1 < stops.size() && !stops.get(last + 1).solved) {
                    last++;
                }
                String from = phrases.number(stops.get(first).value);
                String where =
                        last == first ? " = " + from : " from " + from + " to " + phrases.number(stops.get(last).value);
                screen.print(
                        Line.of(Style.BAD, "gap").add(" at " + name + where).add(Style.FAINT, stops.get(first).cause));
            }
        }
        if (gaps > MOST_GAPS) {
            screen.print("and " + Wording.count(gaps - MOST_GAPS, "more gap"));
        }
    }
}
