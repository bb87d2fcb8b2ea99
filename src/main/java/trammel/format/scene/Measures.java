package trammel.format.scene;

import java.util.List;
import trammel.geometry.FormatTolerance;

/** Finds what a dimension measures between: the two positions, the rim, or the corner. */
final class Measures {
    private Measures() {}

    /** Takes the constraint's objects in the sheet's pixels. */
    static Measure of(Stated stated, List<Mark> objects, Sheet sheet) {
        Mark first = objects.get(0);
        Mark last = objects.get(objects.size() - 1);
        if (stated.isInSpace() && !stated.isBar()) {
            // A projection has no true length for a dimension line to span.
            return last instanceof Mark.Segment
                    ? new Measure.OnBar(Outlines.at(last, 0), Outlines.at(last, 1), stated.isMarked())
                    : new Measure.Note(Outlines.base(stated.signature().equals("PNk") ? first : last));
        }
        if (stated.isEquation() || first instanceof Mark.Curve) {
            return new Measure.Note(Outlines.at(last, 0.5));
        }
        if (stated.isBar()) {
            return new Measure.OnBar(Outlines.base(first), Outlines.base(last), stated.isMarked());
        }
        if (stated.signature().equals("PPPa")) {
            return corner(first, objects.get(1), last, sheet);
        }
        if (stated.predicate().equals("angle")) {
            return objects.size() == 2
                    ? angle(first, last, sheet)
                    : angle(joining(first, objects.get(1)), joining(objects.get(2), last), sheet);
        }
        if (objects.size() == 1 && first instanceof Mark.Arc arc) {
            return stated.predicate().equals("length")
                    ? Angular.along(arc)
                    : new Radial(arc, stated.predicate().equals("diameter"));
        }
        if (objects.size() == 1) {
            return linear(Outlines.at(first, 0), Outlines.at(first, 1), sheet);
        }
        return switch (stated.predicate()) {
            case "dx" -> linear(Outlines.base(first), Outlines.base(last), new Xy(1, 0), sheet);
            case "dy" -> linear(Outlines.base(first), Outlines.base(last), new Xy(0, 1), sheet);
            default -> gap(first, last, sheet);
        };
    }

    /** A corner has no sign, so its arms are taken in the order in which it is the smaller turn. */
    private static Measure corner(Mark from, Mark at, Mark to, Sheet sheet) {
        Xy hub = Outlines.base(at);
        boolean inOrder = Outlines.base(from).minus(hub).cross(Outlines.base(to).minus(hub)) >= 0;
        return angle(joining(at, inOrder ? from : to), joining(at, inOrder ? to : from), sheet);
    }

    private static Mark joining(Mark from, Mark to) {
        return new Mark.Segment(from.tag(), Outlines.base(from), Outlines.base(to));
    }

    private static Measure gap(Mark first, Mark second, Sheet sheet) {
        if (first instanceof Mark.Arc a && second instanceof Mark.Arc b) {
            Mark.Arc large = a.radius() >= b.radius() ? a : b;
            Mark.Arc small = a.radius() >= b.radius() ? b : a;
            Xy between = small.centre().minus(large.centre());
            Xy way = between.length() < 0.01 ? Xy.unitAt(small.start() + 0.4 * small.sweep()) : between.unit();
            double side = between.length() > large.radius() ? -1 : 1;
            return linear(
                    large.centre().along(way, large.radius()), small.centre().along(way, side * small.radius()), sheet);
        }
        if (second instanceof Mark.Arc arc) {
            Xy from = Outlines.foot(first, arc.centre());
            return linear(from, Outlines.foot(arc, from), sheet);
        }
        if (second instanceof Mark.Point point) {
            return linear(Outlines.base(first), point.at(), sheet);
        }
        Xy from = Outlines.nearest(first, Outlines.at(second, 0.5));
        Xy to = Outlines.nearest(second, from);
        return linear(from, to, Outlines.direction(second, to).left(), sheet);
    }

    private static Measure linear(Xy from, Xy to, Sheet sheet) {
        return linear(from, to, to.minus(from).unit(), sheet);
    }

    private static Measure linear(Xy from, Xy to, Xy direction, Sheet sheet) {
        if (sheet.shows(from) && sheet.shows(to) && Math.abs(direction.dot(to.minus(from))) > 0.05) {
            return new Linear(from, to, Placement.readable(direction), sheet.figure());
        }
        return new Measure.Note(sheet.shows(to) ? to : from);
    }

    private static Measure angle(Mark first, Mark second, Sheet sheet) {
        Xy corner = Outlines.crossing(first, second);
        // Where lines are parallel to within rounding, their crossing means nothing.
        boolean parallel = Math.abs(Outlines.direction(first, corner).cross(Outlines.direction(second, corner)))
                < FormatTolerance.NO_CORNER;
        if (!parallel && sheet.figure().grown(120).contains(corner)) {
            return Angular.between(first, second, corner);
        }
        return new Measure.Note(Outlines.at(second instanceof Mark.Segment ? second : first, 0.5));
    }
}
