package trammel.format.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.format.scene.Decimals;
import trammel.format.scene.Ink;
import trammel.format.scene.Mark;
import trammel.format.scene.Painter;
import trammel.format.scene.Role;
import trammel.format.scene.Scene;
import trammel.format.scene.SceneBuilder;
import trammel.format.scene.Texts;
import trammel.format.scene.View;
import trammel.format.scene.Xy;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;

/**
 * A sweep as a looping SVG, with no script: the frames take turns over the traced curves. A viewer that does not
 * animate shows the first frame that has a figure.
 */
public final class SvgAnimation {
    /** A longer sweep is thinned to this many frames; its traces keep every sample. */
    public static final int MOST_FRAMES = 240;

    private static final double FOOTER = 34;
    private static final double FONT = 13;

    /** One sample of a sweep. Its figure is null where there is none. */
    public record Frame(@Nullable Figure figure, String caption) {}

    private final Problem problem;
    private final SvgCanvas canvas = new SvgCanvas();

    private SvgAnimation(Problem problem) {
        this.problem = problem;
    }

    /**
     * Draws a sweep.
     *
     * @param traced the names of the points whose paths are drawn
     * @param seconds how long one pass takes
     * @throws IllegalArgumentException if there is no frame, a traced name is no point, or the time is not positive
     */
    public static String of(Problem problem, List<Frame> frames, List<String> traced, double seconds) {
        if (frames.isEmpty() || !(seconds > 0 && Double.isFinite(seconds))) {
            throw new IllegalArgumentException("an animation needs at least one frame and a time above zero");
        }
        return new SvgAnimation(problem).document(frames, traced, seconds);
    }

    private String document(List<Frame> frames, List<String> traced, double seconds) {
        List<Frame> shown = thinned(frames);
        Figure still = shown.stream()
                .map(Frame::figure)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(problem::sketch);
        SceneBuilder builder =
                SceneBuilder.of(problem, still).withoutConstraints().markNames(traced, Role.CANDIDATE);
        for (Frame frame : shown) {
            Figure figure = frame.figure();
            if (figure != null) {
                builder.include(geometry(figure, traced).extent());
            }
        }
        traced.forEach(name -> builder.trace(name, path(name, frames)));
        Scene stage = builder.build();
        View view = stage.view()
                .resized(
                        Math.ceil(Math.max(360, stage.view().width() + 30)),
                        Math.ceil(stage.view().height() + 20));
        Painter painter = new Painter(canvas, view, Painter.weightFor(stage, view));
        painter.paint(stage.marks().stream()
                .filter(mark -> mark.tag().role() == Role.TRACE)
                .toList());

        int first = IntStream.range(0, shown.size())
                .filter(i -> shown.get(i).figure() != null)
                .findFirst()
                .orElse(0);
        for (int i = 0; i < shown.size(); i++) {
            Figure figure = shown.get(i).figure();
            canvas.markup("<g display=\"" + (i == first ? "inline" : "none") + "\">" + turn(i, shown.size(), seconds));
            if (figure != null) {
                painter.paint(labelled(geometry(figure, traced), stage));
            }
            String remark = figure == null ? " (no figure)" : "";
            String caption = Texts.fitted(shown.get(i).caption(), FONT, view.width() - 120) + remark;
            canvas.text(
                    caption,
                    new Xy(view.width() / 2, view.height() + FOOTER / 3),
                    0,
                    FONT,
                    false,
                    figure == null ? Ink.CONFLICT : Ink.MAIN);
            canvas.markup("</g>");
        }
        return canvas.document(view.width(), view.height() + FOOTER, "");
    }

    private Scene geometry(Figure figure, List<String> traced) {
        return SceneBuilder.of(problem, figure)
                .markNames(traced, Role.CANDIDATE)
                .geometryOnly()
                .build();
    }

    /** Evenly chosen frames. One that would hide a gap gives way to it, so that no gap is bridged. */
    private static List<Frame> thinned(List<Frame> frames) {
        int count = Math.min(MOST_FRAMES, frames.size());
        List<Frame> shown = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            List<Frame> run =
                    frames.subList((int) (i * frames.size() / count), (int) ((i + 1) * frames.size() / count));
            shown.add(run.stream()
                    .filter(frame -> frame.figure() == null)
                    .findFirst()
                    .orElse(run.get(0)));
        }
        return shown;
    }

    private List<Xy> path(String name, List<Frame> frames) {
        Shape point = problem.shape(name);
        if (point == null || point.kind() != Shape.Kind.POINT) {
            throw new IllegalArgumentException("there is no point named " + name + " to trace");
        }
        List<Xy> path = new ArrayList<>();
        for (Frame frame : frames) {
            Figure figure = frame.figure();
            path.add(figure == null ? Xy.GAP : Xy.of(figure, point));
        }
        return path;
    }

    /** The marks of a frame, each point's label where it stands on the stage: laid out afresh, labels would jitter. */
    private static List<Mark> labelled(Scene frame, Scene stage) {
        Map<String, Xy> points = new HashMap<>();
        frame.marks(Mark.Point.class).forEach(point -> points.put(point.tag().name(), point.at()));
        List<Mark> marks = new ArrayList<>(frame.marks());
        for (Mark.Label label : stage.marks(Mark.Label.class)) {
            Xy at = points.get(label.tag().name());
            if (at != null) {
                // Only the name: points that share a spot on the stage may part.
                String name = Texts.fitted(label.tag().name(), label.size(), 170);
                marks.add(new Mark.Label(
                        label.tag(), name, at.plus(label.at().minus(label.anchor())), at, 0, label.size()));
            }
        }
        return marks;
    }

    /** The element that shows a frame during its share of the loop. */
    private static String turn(int index, int count, double seconds) {
        boolean last = index == count - 1;
        String values = (index == 0 ? "" : "none;") + "inline" + (last ? "" : ";none");
        String times = "0" + (index == 0 ? "" : ";" + Decimals.places((double) index / count, 6))
                + (last ? "" : ";" + Decimals.places((index + 1.0) / count, 6));
        return "<animate attributeName=\"display\" calcMode=\"discrete\" values=\"" + values + "\" keyTimes=\"" + times
                + "\" dur=\"" + Decimals.exact(seconds) + "s\" repeatCount=\"indefinite\"/>";
    }
}
