package trammel.format.cad;

import java.util.List;
import java.util.stream.Stream;

/** An object that the text declares, and where it was drawn. */
public sealed interface Shape {
    Point ORIGIN = new Point("origin", Vec.ZERO);
    Endless X_AXIS = new Endless("xaxis", Vec.ZERO, new Vec(1, 0, 0));
    Endless Y_AXIS = new Endless("yaxis", Vec.ZERO, new Vec(0, 1, 0));

    String name();

    /** The named points that it is made of. */
    List<Point> points();

    record Point(String name, Vec at) implements Shape {
        @Override
        public List<Point> points() {
            return List.of(this);
        }

        public double distance(Point other) {
            return at.minus(other.at).length();
        }
    }

    sealed interface Curve extends Shape {
        /** How far a position is to the left of a line, or off another curve. For a conic, only near it. */
        double offset(Vec position);

        /** The direction of the curve nearest to a position, in degrees; closed conics run counter-clockwise. */
        double headingAt(Vec position);
    }

    sealed interface Line extends Curve {
        Vec anchor();

        Vec direction();

        @Override
        default double offset(Vec position) {
            return direction().cross(position.minus(anchor())).z();
        }

        @Override
        default double headingAt(Vec position) {
            return heading();
        }

        default double heading() {
            return direction().heading();
        }
    }

    record Endless(String name, Vec anchor, Vec direction) implements Line {
        @Override
        public List<Point> points() {
            return List.of();
        }
    }

    record Segment(String name, Point start, Point end) implements Line {
        @Override
        public Vec anchor() {
            return start.at();
        }

        @Override
        public Vec direction() {
            return end.at().minus(start.at()).unit();
        }

        @Override
        public List<Point> points() {
            return List.of(start, end);
        }

        public double length() {
            return start.distance(end);
        }
    }

    sealed interface Round extends Curve {
        Point centre();

        double radius();

        @Override
        default double offset(Vec position) {
            return position.minus(centre().at()).length() - radius();
        }

        @Override
        default double headingAt(Vec position) {
            return position.minus(centre().at()).heading() + 90;
        }
    }

    record Circle(String name, Point centre, double radius) implements Round {
        @Override
        public List<Point> points() {
            return List.of(centre);
        }
    }

    record Arc(String name, Point centre, Point start, Point end) implements Round {
        @Override
        public double radius() {
            return centre.distance(start);
        }

        @Override
        public List<Point> points() {
            return List.of(centre, start, end);
        }

        public double length() {
            double sweep = headingAt(end.at()) - headingAt(start.at());
            return radius() * Math.toRadians(sweep < 0 ? sweep + 360 : sweep);
        }
    }

    /**
     * A conic or its arc. A hyperbola or parabola runs from right to left of its axis.
     *
     * @param frame the centre and the ends of both half-axes, or a parabola's vertex and focus
     * @param ends none if it is whole
     */
    record Conic(String name, Family family, List<Point> frame, List<Point> ends) implements Curve {
        public enum Family {
            ELLIPSE,
            HYPERBOLA,
            PARABOLA
        }

        public Point centre() {
            return frame.get(0);
        }

        /** The vector from the centre to another point of the frame. */
        public Vec axis(int index) {
            return frame.get(index).at().minus(centre().at());
        }

        @Override
        public List<Point> points() {
            return Stream.concat(frame.stream(), ends.stream()).toList();
        }

        @Override
        public double offset(Vec position) {
            Vec local = local(position);
            double level =
                    switch (family) {
                        case ELLIPSE -> Math.hypot(local.x(), local.y()) - 1;
                        case HYPERBOLA -> local.x() - Math.hypot(1, local.y());
                        case PARABOLA -> local.x() - local.y() * local.y() / 4;
                    };
            return level * axis(1).cross(across()).z() / velocity(local).length();
        }

        @Override
        public double headingAt(Vec position) {
            return velocity(local(position)).heading();
        }

        private Vec across() {
            return family == Family.PARABOLA ? axis(1).left() : axis(2);
        }

        private Vec local(Vec position) {
            Vec away = position.minus(centre().at());
            return new Vec(away.dot(axis(1)) / axis(1).dot(axis(1)), away.dot(across()) / across().dot(across()), 0);
        }

        private Vec velocity(Vec local) {
            Vec rate =
                    switch (family) {
                        case ELLIPSE -> Vec.towards(local.heading() + 90);
                        case HYPERBOLA -> new Vec(local.y() / Math.hypot(1, local.y()), 1, 0);
                        case PARABOLA -> new Vec(local.y() / 2, 1, 0);
                    };
            return axis(1).times(rate.x()).plus(across().times(rate.y()));
        }
    }

    /** A spline, whose points are its poles. */
    record Spline(String name, List<Point> points, List<Amount> weights, Nurbs curve) implements Curve {
        @Override
        public double offset(Vec position) {
            return position.minus(curve.at(curve.nearest(position))).length();
        }

        @Override
        public double headingAt(Vec position) {
            return curve.heading(curve.nearest(position));
        }
    }
}
