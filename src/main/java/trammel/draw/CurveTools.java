package trammel.draw;

import java.util.ArrayList;
import java.util.List;
import trammel.explore.Refusal;
import trammel.format.scene.Xy;

/** The tools that draw conics and splines. */
final class CurveTools {
    /** The second radius of a conic whose clicks do not tell it yet, as a share of the first. */
    private static final double USUAL_RATIO = 0.6;

    private CurveTools() {}

    /** The first two clicks of a conic, which give the axis along which its positions are u, with v to the left. */
    private record Axis(Xy start, Xy along, double length, String from, String to) {
        static Axis of(Draft draft) {
            Spot start = draft.spot(0);
            Heading heading = Heading.between(draft, start, draft.spot(1, "radius"));
            Value radius = draft.size("radius", heading.length());
            Spot end = heading.end(radius);
            String from = draft.point(start);
            String to = draft.point(end);
            heading.guessForPoints(from, to);
            draft.script.measure(radius, "distance", from, to);
            draft.guide(start.at(), end.at());
            return new Axis(start.at(), heading.direction(), radius.number(), from, to);
        }

        Xy local(Xy at) {
            return new Xy(along.dot(at.minus(start)), along.cross(at.minus(start)));
        }

        Xy at(double u, double v) {
            return start.along(along, u).along(along.left(), v);
        }
    }

    /** By its centre, the end of an axis, and a place as far from that axis as it is wide; then the ends of an arc. */
    static void ellipse(Draft draft) {
        Axis axis = Axis.of(draft);
        double a = axis.length();
        Spot side = draft.clicks() > 2 ? draft.spot(2, "across") : Spot.bare(axis.at(0, USUAL_RATIO * a));
        Xy aside = axis.local(side.at());
        boolean passes = side.point() != null && Math.abs(aside.x()) < a;
        Value across =
                draft.size("across", Math.abs(aside.y()) / (passes ? Math.sqrt(1 - Math.pow(aside.x() / a, 2)) : 1));
        double b = across.number();
        List<String> points = new ArrayList<>(List.of(axis.from(), axis.to(), draft.point(axis.at(0, b))));
        draft.script.measure(across, "distance", axis.from(), points.get(2));
        List<Spot> ends = new ArrayList<>();
        for (int click = 3; click < Math.min(5, draft.clicks()); click++) {
            Spot aimed = draft.spot(click);
            Xy way = axis.local(aimed.at());
            double far = Math.hypot(way.x() / a, way.y() / b);
            ends.add(aimed.pulledTo(axis.at(way.x() / far, way.y() / far)));
        }
        if (draft.gesture.has(Gesture.Option.CLOCKWISE) && ends.size() == 2) {
            ends.add(ends.remove(0));
        }
        String ellipse = conic(draft, "ellipse", points, ends);
        if (passes) {
            RoundTools.passThrough(draft, side, ellipse);
        }
    }

    /** An arc, by its vertex, its focus and its ends. */
    static void parabola(Draft draft) {
        Axis axis = Axis.of(draft);
        List<Spot> ends = new ArrayList<>();
        for (int click = 2; click < Math.min(4, draft.clicks()); click++) {
            Spot aimed = draft.spot(click);
            double v = axis.local(aimed.at()).y();
            ends.add(aimed.pulledTo(axis.at(v * v / (4 * axis.length()), v)));
        }
        conic(draft, "parabola", List.of(axis.from(), axis.to()), ends);
    }

    /** An arc, by its centre, its vertex and its ends. The first end tells how wide it opens. */
    static void hyperbola(Draft draft) {
        Axis axis = Axis.of(draft);
        double a = axis.length();
        double b = USUAL_RATIO * a;
        List<Spot> ends = new ArrayList<>();
        if (draft.clicks() > 2) {
            ends.add(draft.spot(2));
            Xy first = axis.local(ends.get(0).at());
            b = Math.abs(first.y()) / Math.sqrt(Math.pow(first.x() / a, 2) - 1);
            if (!(first.x() > a && b > 0)) {
                throw new Refusal("a hyperbola's end lies beyond its vertex, and off its axis");
            }
        }
        if (draft.clicks() > 3) {
            Spot aimed = draft.spot(3);
            double v = axis.local(aimed.at()).y();
            ends.add(aimed.pulledTo(axis.at(a * Math.hypot(1, v / b), v)));
        }
        conic(draft, "hyperbola", List.of(axis.from(), axis.to(), draft.point(axis.at(0, b))), ends);
    }

    /** Until it has both ends, the whole conic is shown. */
    private static String conic(Draft draft, String keyword, List<String> frame, List<Spot> ends) {
        List<String> points = new ArrayList<>(frame);
        List<String> named = ends.stream().map(draft::point).toList();
        if (ends.size() == 2) {
            Draft.requireApart(ends.get(0).at(), ends.get(1).at());
            points.addAll(named);
        }
        return draft.curve(
                keyword, keyword.equals("parabola") ? "k" : keyword.substring(0, 1), "", points.toArray(String[]::new));
    }

    static void throughFivePoints(Draft draft) {
        List<Spot> spots = spots(draft, Math.min(5, draft.clicks()));
        String[] points = spots.stream().map(draft::point).toArray(String[]::new);
        if (points.length == 5) {
            draft.curve("conic", "k", "", points);
        }
    }

    /** By its control points. An open one is drawn to run smoothly into a curve at either end. */
    static void spline(Draft draft) {
        List<Spot> spots = spots(draft, draft.clicks());
        int last = spots.size() - 1;
        boolean closed = draft.gesture.has(Gesture.Option.CLOSED);
        List<Heading> arms = new ArrayList<>();
        if (!closed && last > 1) {
            arms.add(Heading.ofArm(draft, spots.get(0), spots.get(1)));
            spots.set(1, arms.get(0).end());
        }
        if (!closed && last > 2) {
            arms.add(Heading.ofArm(draft, spots.get(last), spots.get(last - 1)));
            spots.set(last - 1, arms.get(1).end());
        }
        String[] points = spots.stream().map(draft::point).toArray(String[]::new);
        for (int i = closed ? 0 : 1; i <= last; i++) {
            draft.guide(spots.get(i == 0 ? last : i - 1).at(), spots.get(i).at());
        }
        String spline = draft.curve("spline", "b", closed ? " periodic" : "", points);
        for (int i = 0; i < arms.size(); i++) {
            arms.get(i).guessForSegment(spline, points[i * last], "");
        }
    }

    private static List<Spot> spots(Draft draft, int count) {
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            spots.add(draft.spot(i));
            if (i > 0) {
                Draft.requireApart(spots.get(i - 1).at(), spots.get(i).at());
            }
        }
        return spots;
    }
}
