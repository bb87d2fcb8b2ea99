package trammel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.analysis.vary.Sweep.Axis;
import trammel.analysis.vary.Sweep.Sample;
import trammel.format.scene.SceneBuilder;
import trammel.format.scene.Xy;
import trammel.format.svg.SvgAnimation;
import trammel.format.svg.SvgPicture;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;

/** Draws a sweep of which at least one sample has a figure. A curve breaks at each gap and after each row of a grid. */
record SweepPicture(Input input, List<Axis> axes, List<Sample> samples, List<String> traced) {
    private static final double SECONDS = 4;

    String animated() {
        return SvgAnimation.of(input.problem(), frames(), traced, SECONDS);
    }

    /** The present figure, or else the first, under the curves of the traced points; of all points if none is. */
    String still(@Nullable Figure present) {
        Figure shown = present != null
                ? present
                : samples.stream()
                        .map(Sample::figure)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow();
        SceneBuilder scene = SceneBuilder.of(input.problem(), shown).withoutConstraints();
        List<SvgAnimation.Frame> frames = frames();
        for (Shape shape : input.problem().shapes()) {
            if (traced.isEmpty() ? shape.sort() == Sort.POINT : traced.contains(shape.name())) {
                scene.trace(
                        shape.name(),
                        frames.stream()
                                .map(frame -> position(frame.figure(), shape))
                                .toList());
            }
        }
        return SvgPicture.of(scene.build(), input.title());
    }

    private static Xy position(@Nullable Figure figure, Shape point) {
        return figure == null ? Xy.GAP : new Xy(figure.of(point)[0], figure.of(point)[1]);
    }

    private List<SvgAnimation.Frame> frames() {
        List<SvgAnimation.Frame> frames = new ArrayList<>();
        for (Sample sample : samples) {
            if (sample.index() > 0 && sample.index() % axes.get(axes.size() - 1).count() == 0) {
                frames.add(new SvgAnimation.Frame(null, "next row"));
            }
            frames.add(new SvgAnimation.Frame(sample.figure(), SweepCommand.caption(axes, sample)));
        }
        return frames;
    }
}
