package trammel.format.cad;

import java.util.List;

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
        /** How far a position is to the left of a line, or outside a circle. */
        double offset(Vec position);

        /** The direction of the curve nearest to a position, in degrees; circles run counter-clockwise. */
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
}
