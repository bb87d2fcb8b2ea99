package trammel.format.freecad;

import static trammel.geometry.FormatTolerance.OPEN_CASCADE_CONFUSION;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import trammel.format.cad.Frame;
import trammel.format.cad.Nurbs;
import trammel.format.cad.Vec;
import trammel.format.freecad.Brep.Piece;
import trammel.format.freecad.Geometry.Kind;

/** Projects a part of a solid, given in a sketch's coordinates, onto the plane of that sketch. */
final class Projection {
    /** How far to each side FreeCAD draws a line that has no ends. */
    static final double REACH = 10_000;

    private Projection() {}

    /** What FreeCAD may make of it, the likeliest first. */
    static Stream<Geometry> of(Piece piece) {
        Frame frame = piece.frame();
        Nurbs spline = piece.spline();
        if (spline != null) {
            return Stream.of(
                    Geometry.spline(spline.mapped(pole -> frame.place(pole).flat()), piece.first(), piece.last()));
        }
        if (piece.kind() == Kind.SEGMENT) {
            Vec start = frame.place(new Vec(piece.first(), 0, 0)).flat();
            Vec end = frame.place(new Vec(piece.last(), 0, 0)).flat();
            return Stream.of(
                    start.minus(end).length() < OPEN_CASCADE_CONFUSION
                            ? Geometry.point(start)
                            : Geometry.segment(start, end));
        }
        if (Math.abs(frame.n().z()) < OPEN_CASCADE_CONFUSION) {
            return piece.kind() == Kind.ELLIPSE ? edgeOn(piece) : Stream.empty();
        }
        return switch (piece.kind()) {
            case HYPERBOLA ->
                SavedGeometry.eitherWay(
                        Conics.hyperbola(frame, piece.major(), piece.minor(), piece.first(), piece.last()));
            case PARABOLA ->
                SavedGeometry.eitherWay(Conics.parabola(frame, piece.major(), piece.first(), piece.last()));
            default -> Stream.of(round(piece));
        };
    }

    /** A datum point, line or plane is its placement: the origin, the third axis, or what is square to that axis. */
    static Stream<Geometry> ofDatum(String kind, Frame placement) {
        Vec axis = placement.n();
        return switch (kind) {
            case "Point" -> of(Piece.line(placement.origin(), Vec.ZERO));
            case "Line" -> of(endless(placement.origin(), axis));
            default ->
                Math.abs(axis.z()) < OPEN_CASCADE_CONFUSION
                        ? of(endless(placement.origin(), axis.cross(Frame.WORLD.n())))
                        : Stream.empty();
        };
    }

    /** The line of a flat face that stands square to the sketch. Its outline does not tell which way that runs. */
    static Stream<Geometry> ofFace(List<Piece> outline) {
        List<Geometry> edges =
                outline.stream().flatMap(edge -> of(edge).limit(1)).toList();
        if (edges.isEmpty() || edges.stream().anyMatch(edge -> edge.points().containsKey(Geometry.CENTRE))) {
            return Stream.empty();
        }
        List<Vec> points = edges.stream().flatMap(Geometry::extent).toList();
        Vec anchor = points.get(0);
        Vec along = points.stream()
                .map(point -> point.minus(anchor))
                .max(Comparator.comparingDouble(Vec::length))
                .orElseThrow()
                .unit();
        if (along.length() == 0
                || points.stream().anyMatch(at -> along.cross(at.minus(anchor)).length() > OPEN_CASCADE_CONFUSION)) {
            return Stream.empty();
        }
        return Stream.of(along, along.times(-1)).flatMap(way -> of(endless(anchor, way)));
    }

    private static Piece endless(Vec origin, Vec direction) {
        return Piece.line(origin, direction).between(-REACH, REACH);
    }

    private static Geometry round(Piece piece) {
        Frame frame = piece.frame();
        boolean whole = Math.abs(piece.last() - piece.first()) > 2 * Math.PI - OPEN_CASCADE_CONFUSION;
        if (piece.major() == piece.minor() && !Conics.leans(frame)) {
            return whole
                    ? Geometry.circle(frame.origin().flat(), piece.major())
                    : Geometry.arc(frame, piece.major(), piece.first(), piece.last());
        }
        return whole
                ? Conics.ellipse(frame, piece.major(), piece.minor())
                : Conics.ellipse(frame, piece.major(), piece.minor(), piece.first(), piece.last());
    }

    /**
     * An arc that stands square to the sketch covers a segment, between its ends or the places where it turns back.
     * Which way that runs differs among FreeCAD's versions.
     */
    private static Stream<Geometry> edgeOn(Piece arc) {
        Frame frame = arc.frame();
        Vec along = frame.n().cross(Frame.WORLD.n()).flat().unit();
        Vec reach = new Vec(
                arc.major() * frame.u().dot(along), arc.minor() * frame.v().dot(along), 0);
        double furthest = Math.toRadians(reach.heading());
        double firstTurn = furthest + Math.PI * Math.ceil((arc.first() - furthest) / Math.PI);
        var covered = DoubleStream.of(arc.first(), arc.last(), firstTurn, firstTurn + Math.PI)
                .filter(angle -> angle <= arc.last())
                .map(angle -> reach.length() * Math.cos(angle - furthest))
                .summaryStatistics();
        Vec centre = frame.origin().flat();
        Geometry segment = Geometry.segment(
                centre.plus(along.times(covered.getMin())), centre.plus(along.times(covered.getMax())));
        return Stream.of(segment, segment.withEndsSwapped());
    }
}
