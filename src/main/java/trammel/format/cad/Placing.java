package trammel.format.cad;

import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.geometry.FormatTolerance;
import trammel.model.Figure;

/** Where a figure of an imported text has that text's objects. */
public record Placing(Figure figure, double size) {
    public Placing(Figure figure) {
        this(figure, Math.max(figure.size(), FormatTolerance.SMALLEST_SKETCH));
    }

    /** A point that the text does not have stays where it was drawn. */
    public Vec at(Point point) {
        return figure.layout().shape(point.name()) == null
                ? point.at()
                : new Vec(figure.value(point.name() + ".x"), figure.value(point.name() + ".y"), 0);
    }

    /** A number, a dimension or an unknown. */
    public double value(Amount amount) {
        return figure.layout().indexOf(amount.text()) < 0 ? amount.value() : figure.value(amount.text());
    }

    public double radius(Round round) {
        return figure.value(round.name() + ".r");
    }

    /** Whether two lengths or coordinates differ by more than the rounding of a solved figure. */
    public boolean differ(double a, double b) {
        return Math.abs(a - b) > FormatTolerance.WORTH_WRITING * size;
    }

    /** Whether any of its numbers is worth writing anew. */
    public boolean changes(Shape shape) {
        return differsBy(shape, FormatTolerance.WORTH_WRITING);
    }

    /** Whether it has moved by more than a loosely solved file accounts for. */
    public boolean moves(Shape shape) {
        return differsBy(shape, FormatTolerance.RECOVERED_FIT);
    }

    private boolean differsBy(Shape shape, double share) {
        return (shape instanceof Round round && Math.abs(radius(round) - round.radius()) > share * size)
                || shape.points().stream()
                        .anyMatch(point -> at(point).minus(point.at()).length() > share * size);
    }
}
