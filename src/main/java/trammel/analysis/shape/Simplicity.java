package trammel.analysis.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.tree.Gate;
import trammel.tree.Program;

/** Tells the figures that could be made: those with no crossing and no cusp, but for the ones that were drawn. */
public final class Simplicity {
    /** With more curves than this, there are too many pairs to give each a gate. */
    private static final int MOST_GATED = 400;

    private final Figure drawn;
    private final double drawnSize;
    private final List<Shape> outline;

    public Simplicity(Problem problem) {
        this.drawn = new Original(problem).reference();
        this.drawnSize = drawn.size();
        this.outline = Curve.outline(problem.layout());
    }

    public boolean holds(Figure figure) {
        double size = figure.size();
        return Crossings.near(figure, 0).noneMatch(pair -> clash(pair.get(0), pair.get(1), size));
    }

    /** One gate for each pair of curves, so that a branch ends at the first step that places two which clash. */
    public List<Gate> gates(Program program) {
        Layout layout = program.plan().problem().layout();
        if (outline.size() > MOST_GATED) {
            return List.of(Gate.reading(
                    program,
                    IntStream.range(0, layout.width()).map(program::figureSlot).toArray(),
                    machine -> holds(machine.figure())));
        }
        List<Gate> gates = new ArrayList<>();
        for (int i = 0; i < outline.size(); i++) {
            Shape a = outline.get(i);
            for (Shape b : outline.subList(0, a.kind() == Shape.Kind.SPLINE ? i + 1 : i)) {
                IntStream own = Stream.of(a, b)
                        .flatMap(shape -> Stream.concat(Stream.of(shape), shape.parts().stream()))
                        .filter(shape -> !shape.isFrame())
                        .flatMapToInt(
                                shape -> IntStream.range(layout.offset(shape), layout.offset(shape) + shape.width()));
                IntStream weights = Stream.of(a, b)
                        .flatMap(shape -> shape.weights().stream())
                        .flatMap(weight -> weight.names().stream())
                        .mapToInt(layout::indexOf);
                int[] slots =
                        IntStream.concat(own, weights).map(program::figureSlot).toArray();
                gates.add(Gate.reading(
                        program,
                        slots,
                        machine -> !clash(
                                new Curve(a, layout, index -> machine.value(program.figureSlot(index))),
                                new Curve(b, layout, index -> machine.value(program.figureSlot(index))),
                                machine.size())));
            }
        }
        return gates;
    }

    private boolean clash(Curve a, Curve b, double size) {
        boolean crosses = a.crosses(b, size);
        int cusps = a.cusps(b, AnalysisTolerance.JOINS * size, 1 - Tolerance.HOLDS);
        if (!crosses && cusps == 0) {
            return false;
        }
        Curve first = new Curve(a.shape, drawn), second = new Curve(b.shape, drawn);
        return (crosses && !first.crosses(second, drawnSize))
                || (cusps
                                & ~first.cusps(
                                        second,
                                        AnalysisTolerance.ROUGHLY_JOINS * drawnSize,
                                        AnalysisTolerance.ROUGHLY_ALONG))
                        != 0;
    }
}
