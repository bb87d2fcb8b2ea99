package trammel.format.solvespace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import trammel.format.cad.Amount;
import trammel.format.cad.Nurbs;
import trammel.format.cad.Nurbs.Knot;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Spline;
import trammel.format.cad.SketchText;
import trammel.format.cad.Vec;

/**
 * SolveSpace's cubics. Each runs through its points at equal steps of the parameter, with continuous curvature, so it
 * is a uniform cubic spline whose poles follow from those points.
 */
final class Cubics {
    private static final int DEGREE = 3;

    /** Each sweep at least halves the error of the poles, so this many leave only rounding. */
    private static final int SWEEPS = 64;

    private Cubics() {}

    /**
     * A periodic cubic passes all its points. Those of an open one are its start, the handle there, the points that it
     * passes, the handle at its end, and its end.
     */
    static Spline declare(SketchText text, String name, List<Point> points, boolean periodic, boolean construction) {
        int count = points.size();
        int spans = periodic ? count : count - DEGREE;
        List<Knot> knots = IntStream.rangeClosed(0, spans)
                .mapToObj(i -> new Knot(i, !periodic && i % spans == 0 ? DEGREE + 1 : 1))
                .toList();
        int[] passed = (periodic ? IntStream.range(0, count) : IntStream.range(2, count - 2)).toArray();
        List<Vec> drawn = new ArrayList<>(points.stream().map(Point::at).toList());
        Nurbs curve = Nurbs.of(drawn, Collections.nCopies(count, 1.0), knots, DEGREE, periodic)
                .orElseThrow();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i : passed) {
                Vec miss = points.get(i).at().minus(curve.at(parameter(i, count)));
                drawn.set(i, drawn.get(i).plus(miss.times(1.5)));
            }
        }
        List<Point> poles = new ArrayList<>(points);
        for (int i : passed) {
            poles.set(i, text.point(name + "_c" + (i + 1), drawn.get(i), true));
        }
        Spline spline = text.spline(name, poles, Collections.nCopies(count, Amount.of(1)), curve, construction);
        for (int i : passed) {
            text.measure("on", List.of(points.get(i), spline), Amount.of(parameter(i, count)));
        }
        return spline;
    }

    /** Each point is passed at the knot before its index, where the pole with that index weighs most. */
    private static int parameter(int index, int count) {
        return Math.floorMod(index - 1, count);
    }
}
