package trammel.format.freecad;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import trammel.format.cad.Frame;
import trammel.format.cad.Vec;
import trammel.geometry.FormatTolerance;

/**
 * Recovers external geometry for documents older than 1.0. Those save only a link such as {@code Pad.Edge4}, but they
 * also save the pad's solid, so the edge can be looked up there and projected as FreeCAD does on loading.
 */
final class LinkedGeometry {
    private record Target(String member, String element) {}

    private final Document document;
    private final Map<Target, Brep.Piece> pieces = new HashMap<>();

    LinkedGeometry(Archive archive, Document document) {
        this.document = document;
        Map<String, Set<String>> wanted = new HashMap<>();
        for (DocumentObject sketch : document.sketches()) {
            // No constraint need speak of an edge that is part of the profile, so only the solid can tell its reading.
            if (sketch.savedExternals().size() <= 2
                    || sketch.savedExternals().stream().anyMatch(SavedGeometry::defines)) {
                sketch.links().stream().flatMap(link -> target(link).stream()).forEach(target -> wanted.computeIfAbsent(
                                target.member(), member -> new HashSet<>())
                        .add(target.element()));
            }
        }
        archive.forEachReadable(wanted.keySet(), (member, content) -> Brep.read(content)
                .ifPresent(solid -> wanted.getOrDefault(member, Set.of()).forEach(element -> solid.piece(element)
                        .ifPresent(piece -> pieces.put(new Target(member, element), piece)))));
    }

    /** One external element for each of the sketch's links. */
    List<External> externals(DocumentObject sketch) {
        return sketch.links().stream()
                .map(link -> new External(
                        link.text("obj") + "." + link.text("sub"),
                        target(link)
                                .map(pieces::get)
                                .map(piece -> project(piece, sketch.placement().inverse()))
                                .map(geometry -> List.of(geometry.asConstruction(true)))
                                .orElse(List.of())))
                .toList();
    }

    private Optional<Target> target(Node link) {
        return Optional.ofNullable(document.objects().get(link.text("obj")))
                .flatMap(object -> object.value("Shape", "Part"))
                .map(part -> new Target(part.text("file"), link.text("sub")));
    }

    private static Geometry project(Brep.Piece piece, Frame intoSketch) {
        Frame frame = intoSketch.place(piece.frame());
        if (piece.radius() == 0) {
            Vec start = frame.place(new Vec(piece.first(), 0, 0)).flat();
            Vec end = frame.place(new Vec(piece.last(), 0, 0)).flat();
            return start.minus(end).length() < FormatTolerance.OPEN_CASCADE_CONFUSION
                    ? Geometry.point(start)
                    : Geometry.segment(start, end);
        }
        if (Math.abs(frame.n().z()) < FormatTolerance.OPEN_CASCADE_CONFUSION) {
            return edgeOn(piece, frame);
        }
        if (frame.n().flat().length() > FormatTolerance.OPEN_CASCADE_CONFUSION) {
            return Geometry.other(
                    "an ellipse", Map.of(Geometry.CENTRE, frame.origin().flat()));
        }
        return Math.abs(piece.last() - piece.first()) > 2 * Math.PI - FormatTolerance.OPEN_CASCADE_CONFUSION
                ? Geometry.circle(frame.origin().flat(), piece.radius())
                : Geometry.arc(frame, piece.radius(), piece.first(), piece.last());
    }

    /** An arc that stands square to the sketch covers a segment, between its ends or the places where it turns back. */
    private static Geometry edgeOn(Brep.Piece arc, Frame frame) {
        Vec along = frame.n().cross(Frame.WORLD.n()).flat().unit();
        double furthest = Math.atan2(frame.v().dot(along), frame.u().dot(along));
        double firstTurn = furthest + Math.PI * Math.ceil((arc.first() - furthest) / Math.PI);
        var reach = DoubleStream.of(arc.first(), arc.last(), firstTurn, firstTurn + Math.PI)
                .filter(angle -> angle <= arc.last())
                .map(angle -> arc.radius() * Math.cos(angle - furthest))
                .summaryStatistics();
        Vec centre = frame.origin().flat();
        return Geometry.segment(centre.plus(along.times(reach.getMin())), centre.plus(along.times(reach.getMax())));
    }
}
