package trammel.format.freecad;

import java.util.List;
import trammel.format.cad.Amount;
import trammel.format.cad.Placing;
import trammel.format.cad.Shape.Conic;
import trammel.format.cad.Shape.Conic.Family;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Round;
import trammel.format.cad.Shape.Spline;
import trammel.format.cad.Unwritable;
import trammel.format.cad.Vec;
import trammel.geometry.FormatTolerance;

/**
 * Writes one element's numbers in Open CASCADE's terms, and only those that change. Angles are turned by as much as the
 * figure has, which needs no knowledge of where they count from.
 *
 * @param sketch its name, for messages
 */
record CurveWriter(XmlEdits edits, Placing placing, String sketch) {
    private static final double TURN = 2 * Math.PI;

    void point(Node node, String prefix, Point point) {
        length(node, prefix + "X", placing.at(point).x());
        length(node, prefix + "Y", placing.at(point).y());
    }

    /** @param ends counter-clockwise; none for a circle */
    void round(Node node, Round round, List<Point> ends) {
        point(node, "Center", round.centre());
        length(node, "Radius", placing.radius(round));
        if (!ends.isEmpty()) {
            List<Point> own = inOwnOrder(node, ends);
            sweep(
                    node,
                    node.number("StartAngle") + turned(node, round.centre(), own.get(0)),
                    node.number("EndAngle") + turned(node, round.centre(), own.get(1)));
        }
    }

    void conic(Node node, Conic conic, List<Point> ends) {
        Vec axis = from(conic.centre(), conic.frame().get(1));
        boolean parabola = conic.family() == Family.PARABOLA;
        double major = axis.length();
        double minor = parabola ? 1 : from(conic.centre(), conic.frame().get(2)).length();
        if (conic.family() == Family.ELLIPSE && minor > major) {
            if (placing.differ(minor, major)) {
                throw refusal(conic, "its minor axis would be the longer one");
            }
            minor = major;
        }
        point(node, "Center", conic.centre());
        length(node, parabola ? "Focal" : "MajorRadius", major);
        if (!parabola) {
            length(node, "MinorRadius", minor);
        }
        double turn = turned(node, conic.centre(), conic.frame().get(1));
        if (Math.abs(turn) > FormatTolerance.WORTH_WRITING) {
            edits.set(node, "AngleXU", Math.IEEEremainder(node.number("AngleXU", 0) + turn, TURN));
        }
        if (!ends.isEmpty()) {
            List<Point> own = inOwnOrder(node, ends);
            Vec across = axis.unit().left().times(sense(node) / minor);
            Vec along = axis.times(1 / (major * major));
            double first = parameter(conic.family(), from(conic.centre(), own.get(0)), along, across);
            double last = parameter(conic.family(), from(conic.centre(), own.get(1)), along, across);
            if (conic.family() == Family.ELLIPSE) {
                sweep(node, first, last);
            } else if (first < last) {
                edits.set(node, "StartAngle", first);
                edits.set(node, "EndAngle", last);
            } else {
                throw refusal(conic, "its ends would have passed each other");
            }
        }
    }

    private static double parameter(Family family, Vec offset, Vec along, Vec across) {
        double y = offset.dot(across);
        return switch (family) {
            case ELLIPSE -> Math.atan2(y, offset.dot(along));
            case HYPERBOLA -> Math.copySign(Math.log(Math.abs(y) + Math.hypot(1, y)), y);
            case PARABOLA -> y;
        };
    }

    void spline(Node node, Spline spline) {
        List<Node> poles = node.all("Pole");
        boolean reweighed = spline.weights().stream()
                .anyMatch(
                        weight -> Math.abs(placing.value(weight) / weight.value() - 1) > FormatTolerance.WORTH_WRITING);
        for (int i = 0; i < poles.size(); i++) {
            point(poles.get(i), "", spline.points().get(i));
            Amount weight = spline.weights().get(i);
            if (reweighed) {
                edits.set(poles.get(i), "Weight", placing.value(weight));
            }
        }
    }

    /** A conic whose normal points down runs clockwise. */
    private static int sense(Node conic) {
        return conic.number("NormalZ", 1) < 0 ? -1 : 1;
    }

    private static List<Point> inOwnOrder(Node conic, List<Point> ends) {
        return sense(conic) > 0 ? ends : List.of(ends.get(1), ends.get(0));
    }

    private Vec from(Point centre, Point point) {
        return placing.at(point).minus(placing.at(centre));
    }

    private double turned(Node conic, Point centre, Point point) {
        Vec before = point.at().minus(centre.at());
        Vec after = from(centre, point);
        return sense(conic) * Math.atan2(before.cross(after).z(), before.dot(after));
    }

    /** An arc starts within the first turn, and ends within one turn after that. */
    private void sweep(Node arc, double first, double last) {
        double change = Math.abs(Math.IEEEremainder(first - arc.number("StartAngle"), TURN))
                + Math.abs(Math.IEEEremainder(last - arc.number("EndAngle"), TURN));
        if (change > FormatTolerance.WORTH_WRITING) {
            double start = first - TURN * Math.floor(first / TURN);
            double sweep = last - first - TURN * Math.floor((last - first) / TURN);
            edits.set(arc, "StartAngle", start);
            edits.set(arc, "EndAngle", start + (sweep < FormatTolerance.CLOSED_ARC ? TURN : sweep));
        }
    }

    private void length(Node node, String attribute, double value) {
        if (placing.differ(node.number(attribute), value)) {
            edits.set(node, attribute, value);
        }
    }

    private Unwritable refusal(Conic conic, String because) {
        return new Unwritable("FreeCAD cannot hold " + conic.name() + " of " + sketch + ": " + because);
    }
}
