package trammel.format.json;

import java.util.List;
import trammel.geometry.PlacedConic;
import trammel.geometry.PlacedCurve;
import trammel.geometry.PlacedSpline;
import trammel.model.Figure;
import trammel.model.PlacedCurves;
import trammel.model.Predicate;
import trammel.model.Shape;

/** The conics or the splines of a figure, by name. */
final class CurveJson {
    private CurveJson() {}

    /** Those that a letter of a signature accepts. One that a false branch collapses has no members. */
    static Json of(Figure figure, char letter) {
        Json all = new Json();
        for (Shape shape : figure.layout().shapes()) {
            if (Predicate.accepts(letter, shape.kind())) {
                List<PlacedCurve> placed = PlacedCurves.of(shape, figure);
                all.with(
                        shape.name(),
                        placed.isEmpty()
                                ? new Json()
                                : placed.get(0) instanceof PlacedSpline spline
                                        ? of(spline)
                                        : of((PlacedConic) placed.get(0), placed.size(), shape, figure));
            }
        }
        return all;
    }

    private static Json of(PlacedConic conic, int branches, Shape shape, Figure figure) {
        boolean parabola = conic.kind() == PlacedConic.Kind.PARABOLA;
        return new Json()
                .with("kind", conic.kind().word())
                .with(parabola ? "vertex" : "centre", new double[] {conic.x(), conic.y()})
                .with("axis", new double[] {conic.dx(), conic.dy()})
                .with(parabola ? "focal" : "radii", parabola ? conic.a() : new double[] {conic.a(), conic.b()})
                .with("foci", conic.foci())
                .with("branches", conic.kind() == PlacedConic.Kind.HYPERBOLA ? branches : null)
                .with(
                        "ends",
                        shape.ends().isEmpty()
                                ? null
                                : shape.ends().stream().map(figure::of).toList());
    }

    private static Json of(PlacedSpline spline) {
        return new Json()
                .with("degree", spline.knots().degree())
                .with("periodic", spline.isClosed())
                .with("points", spline.points())
                .with("weights", spline.weights())
                .with("knots", spline.knots().knots());
    }
}
