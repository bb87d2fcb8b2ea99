package trammel.format.freecad;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import trammel.format.cad.Frame;

/**
 * Recovers external geometry for documents older than 1.0. Those save only a link such as {@code Pad.Edge4}, but they
 * also save the pad's solid, so the edge can be looked up there and projected as FreeCAD does on loading.
 */
final class LinkedGeometry {
    private record Target(String member, String element) {}

    private final Document document;
    private final Map<Target, List<Brep.Piece>> pieces = new HashMap<>();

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
                .ifPresent(solid -> wanted.getOrDefault(member, Set.of())
                        .forEach(element -> pieces.put(new Target(member, element), solid.pieces(element)))));
    }

    /** One external element for each of the sketch's links. */
    List<External> externals(DocumentObject sketch) {
        return sketch.links().stream()
                .map(link -> new External(
                        link.text("obj") + (link.text("sub").isEmpty() ? "" : "." + link.text("sub")),
                        readings(link, sketch.placement().inverse())
                                .map(geometry -> geometry.asConstruction(true))
                                .toList()))
                .toList();
    }

    private Stream<Geometry> readings(Node link, Frame intoSketch) {
        DocumentObject source = document.objects().get(link.text("obj"));
        String type = source == null ? "" : source.declaration().text("type");
        if (source != null && type.matches("PartDesign::(Point|Line|Plane)|App::Plane")) {
            return Projection.ofDatum(type.substring(type.indexOf("::") + 2), intoSketch.place(source.placement()));
        }
        List<Brep.Piece> found = target(link).map(pieces::get).orElse(List.of()).stream()
                .map(piece -> piece.placedIn(intoSketch))
                .toList();
        return link.text("sub").startsWith("Face")
                ? Projection.ofFace(found)
                : found.stream().flatMap(Projection::of);
    }

    private Optional<Target> target(Node link) {
        return Optional.ofNullable(document.objects().get(link.text("obj")))
                .flatMap(object -> object.value("Shape", "Part"))
                .map(part -> new Target(part.text("file"), link.text("sub")));
    }
}
