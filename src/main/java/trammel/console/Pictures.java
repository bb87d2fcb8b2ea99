package trammel.console;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.analysis.shape.Distortion;
import trammel.explore.Candidate;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.format.scene.Box;
import trammel.format.scene.Mark;
import trammel.format.scene.Role;
import trammel.format.scene.Scene;
import trammel.format.scene.SceneBuilder;
import trammel.format.scene.Xy;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;

/** The debugger's view of the figure: as a scene, and drawn in the terminal beside the sketch. */
final class Pictures {
    /** With more layers than this, a terminal shows nothing of the whole, and the view stays near the cursor. */
    private static final int CROWDED = 200;

    private static final int NARROWEST_PAIR = 60;
    /** For the headings, the legend, the layer with two candidates, and the prompt. */
    private static final int SPARE_ROWS = 7;

    private final Explorer explorer;
    private final Screen screen;
    private boolean following;
    private boolean braille;
    private @Nullable Trace trace;

    /** The path of a point in a sweep, which belongs to the figure that the sweep started from. */
    private record Trace(String name, List<Xy> path, Figure from) {}

    Pictures(Explorer explorer, Screen screen) {
        this.explorer = explorer;
        this.screen = screen;
        this.braille = screen.isUnicode();
    }

    void showIfFollowing() {
        if (following && !explorer.problem().shapes().isEmpty()) {
            show("");
        }
    }

    void show(String how) {
        boolean isName = explorer.problem().shape(how) != null;
        String subject = current();
        boolean near = explorer.layers().size() > CROWDED && !explorer.isFinished();
        switch (isName ? "" : how) {
            case "" -> {
                subject = isName ? how : subject;
                near |= isName;
            }
            case "on", "off" -> following = how.equals("on");
            case "ascii", "braille" -> braille = how.equals("braille");
            case "all", "near" -> near = how.equals("near");
            default -> {
                explorer.layerOf(how);
                throw new Refusal(how + " is a number, and cannot be drawn");
            }
        }
        if (how.equals("off") && !isName) {
            screen.print("moves no longer draw the figure");
        } else if (explorer.problem().shapes().isEmpty()) {
            screen.print("nothing is drawn yet");
        } else {
            draw(subject, near && explorer.problem().shape(subject) != null);
        }
    }

    void showTrace(String name, List<Xy> path) {
        trace = new Trace(name, path, explorer.partial(explorer.reach()));
        Scene scene = traced(SceneBuilder.of(explorer.problem(), trace.from))
                .markNames(List.of(name), Role.HIGHLIGHTED)
                .geometryOnly()
                .build();
        Box box = Drawing.bounds(scene);
        int columns = screen.width() - 1;
        Drawing drawing =
                new Drawing(scene, box, columns, Math.min(mostRows(), Drawing.rowsFor(box, columns)), braille);
        drawing.lines().forEach(screen::print);
        screen.print(drawing.legend());
    }

    private SceneBuilder traced(SceneBuilder builder) {
        return trace != null
                        && Arrays.equals(
                                trace.from.numbers(),
                                explorer.partial(explorer.reach()).numbers())
                ? builder.trace(trace.name, trace.path)
                : builder;
    }

    private int mostRows() {
        return Math.max(5, screen.height() - SPARE_ROWS);
    }

    /** What {@code show} draws, with the sketch faintly behind it. */
    Scene scene() {
        return figure(current()).sketch(explorer.sketch()).build();
    }

    String title() {
        return explorer.isFinished()
                ? "solved" + Position.branch(explorer.branch())
                : explorer.cursor() == explorer.layers().size()
                        ? "no figure"
                        : "layer " + (explorer.cursor() + 1) + " of "
                                + explorer.layers().size() + ": " + current();
    }

    private String current() {
        return explorer.cursor() < explorer.layers().size()
                ? explorer.layers().get(explorer.cursor()).name()
                : "";
    }

    private SceneBuilder figure(String subject) {
        Problem problem = explorer.problem();
        SceneBuilder builder = SceneBuilder.of(problem, explorer.partial(explorer.cursor() + 1));
        builder.markNames(withCurves(current()), Role.CANDIDATE);
        if (explorer.isFinished()) {
            builder.markNames(Distortion.of(explorer.solution()).names(), Role.MISSHAPEN);
        }
        if (!subject.equals(current())) {
            builder.markNames(List.of(subject), Role.HIGHLIGHTED);
        }
        for (Candidate candidate : Position.worthShowing(explorer.candidates(explorer.cursor()))) {
            if (!candidate.current()) {
                builder.rival(candidate.number(), candidate.partial());
            }
        }
        if (!subject.isEmpty() && explorer.layerOf(subject) <= explorer.cursor()) {
            explorer.why(subject).aids().forEach(builder::locus);
        }
        Shape shape = problem.shape(current());
        Figure known = explorer.partial(explorer.cursor() + 1);
        if (shape != null && shape.kind() == Shape.Kind.ARC && !known.has(shape)) {
            // Its ends come later, so its whole circle stands for it.
            builder.locus(known.of(shape));
        }
        // The view takes in what is still to come, so that it holds still from step to step.
        return traced(builder).include(extent(explorer.partial(explorer.reach())));
    }

    /** An object, and the segments and arcs that end on it. */
    private List<String> withCurves(String name) {
        return explorer.problem().shapes().stream()
                .filter(shape -> shape.name().equals(name)
                        || (shape.isMadeOfPoints()
                                && shape.parts().stream()
                                        .anyMatch(end -> end.name().equals(name))))
                .map(Shape::name)
                .toList();
    }

    private Box extent(Figure figure) {
        return Drawing.bounds(
                SceneBuilder.of(explorer.problem(), figure).geometryOnly().build());
    }

    private void draw(String subject, boolean near) {
        Scene figure = figure(subject).geometryOnly().build();
        Scene sketch = SceneBuilder.of(explorer.problem(), explorer.sketch())
                .markNames(List.of(subject), Role.HIGHLIGHTED)
                .geometryOnly()
                .build();
        Figure whole = explorer.partial(explorer.reach());
        Box figureBox = Drawing.bounds(figure).with(extent(whole));
        Box sketchBox = Drawing.bounds(sketch);
        if (near) {
            figureBox = around(subject, figure, whole, figureBox);
            sketchBox = around(subject, sketch, explorer.sketch(), sketchBox);
        }
        boolean pair = screen.width() >= NARROWEST_PAIR && !sketchBox.isEmpty();
        int left = pair ? (screen.width() - 3) * 5 / 8 : screen.width() - 1;
        int right = screen.width() - 4 - left;
        int rows = Math.min(
                mostRows(), Math.max(Drawing.rowsFor(figureBox, left), pair ? Drawing.rowsFor(sketchBox, right) : 0));
        Drawing drawn = new Drawing(figure, figureBox, left, rows, braille);
        List<Line> beside = pair ? new Drawing(sketch, sketchBox, right, rows, braille).lines() : List.of();
        String rule = braille ? " │ " : " | ";
        screen.print(Line.of(Style.STRONG, title())
                .tab(left)
                .add(Style.FAINT, pair ? rule : "")
                .add(Style.STRONG, pair ? "sketch" : ""));
        List<Line> lines = drawn.lines();
        for (int row = 0; row < rows; row++) {
            screen.print(pair ? lines.get(row).tab(left).add(Style.FAINT, rule).add(beside.get(row)) : lines.get(row));
        }
        screen.print(drawn.legend());
    }

    /** The neighbourhood of an object: its rivals, and the points that its constraints name. */
    private Box around(String name, Scene scene, Figure figure, Box otherwise) {
        Set<Shape> neighbours =
                new HashSet<>(List.of(Objects.requireNonNull(explorer.problem().shape(name))));
        explorer.why(name).constraints().forEach(constraint -> neighbours.addAll(constraint.shapes()));
        List.copyOf(neighbours).forEach(shape -> neighbours.addAll(shape.parts()));
        Box box = Box.EMPTY;
        for (Shape shape : neighbours) {
            if (shape.kind() == Shape.Kind.POINT && figure.has(shape)) {
                box = box.with(Xy.of(figure, shape));
            }
        }
        for (Mark mark : scene.marks()) {
            box = mark.tag().name().equals(name) ? box.with(mark.bounds()) : box;
        }
        return box.size() > 0 ? box.grown(0.25 * box.size()) : otherwise;
    }
}
