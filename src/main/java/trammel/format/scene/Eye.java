package trammel.format.scene;

import trammel.model.Figure;
import trammel.model.Shape;

/**
 * From where a figure in space is seen, in parallel projection with the z axis upright.
 *
 * @param turn in degrees about the z axis; at 0 the x axis points to the right
 * @param tilt in degrees above the level; at 90 the figure is seen from above
 */
public record Eye(double turn, double tilt) {
    /** No axis hides another, and no diagonal of a cube does. */
    public static final Eye USUAL = new Eye(25, 20);

    /** The figure turned so that x and y are those of the picture. One of the plane stays as it is. */
    Figure see(Figure figure) {
        if (!figure.layout().isSpatial()) {
            return figure;
        }
        double[] numbers = figure.numbers();
        for (Shape shape : figure.layout().shapes()) {
            if (shape.kind() == Shape.Kind.POINT) {
                System.arraycopy(
                        see(figure.of(shape)), 0, numbers, figure.layout().offset(shape), 3);
            }
        }
        return new Figure(figure.layout(), numbers);
    }

    /** Where the picture has a point, or the centre of a circle. */
    public Xy position(Figure figure, Shape shape) {
        return Xy.of(figure.layout().isSpatial() ? see(figure.of(shape)) : figure.of(shape));
    }

    private double[] see(double[] point) {
        Xy right = Xy.unitAt(Math.toRadians(turn)), raised = Xy.unitAt(Math.toRadians(tilt)), level = Xy.of(point);
        double away = right.cross(level);
        return new double[] {
            right.dot(level), away * raised.y() + point[2] * raised.x(), point[2] * raised.y() - away * raised.x()
        };
    }
}
