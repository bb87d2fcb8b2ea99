package trammel.format.freecad;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.format.cad.Literals;
import trammel.format.freecad.Slot.Storage;

/**
 * What a sketch's text takes as fixed although an edit reaches it.
 *
 * @param names the parameters that the text has, with their names there
 */
record Cautions(Document document, Impact impact, DocumentObject sketch, Map<Parameter, String> names) {
    /** Whether no edit can give cause for any, which spares evaluating the whole document. */
    static boolean areImpossible(DocumentObject sketch, Collection<Parameter> parameters) {
        return sketch.links().isEmpty()
                && parameters.stream()
                        .allMatch(each -> each.trouble == null
                                && each.inspects.isEmpty()
                                && each.slot.storage() != Storage.MEASURED);
    }

    List<String> all() {
        Stream<String> measured = names.entrySet().stream()
                .filter(each -> each.getKey().slot.storage() == Storage.MEASURED)
                .filter(each -> impact.moves(each.getKey().slot.owner().name()) && !impact.changes(each.getKey()))
                .map(each -> each.getValue() + " is held, but is measured in "
                        + each.getKey().slot.owner().name() + ", which the edit moves");
        return Stream.concat(afterWriting(), measured).map(Literals::oneLine).toList();
    }

    /** Writing measures the reference dimensions anew, which leaves these. */
    Stream<String> afterWriting() {
        Stream<String> unsure = names.entrySet().stream()
                .filter(each -> isHeld(each.getKey()) && impact.isUnsure(each.getKey()))
                .map(each -> each.getValue() + " is held, but may change when FreeCAD recomputes the edit");
        return Stream.of(outsideGeometry(), outdated(), unsure).flatMap(stream -> stream);
    }

    Stream<String> outdated() {
        return names.entrySet().stream()
                .filter(each -> impact.isOutdated(each.getKey()))
                .map(each -> each.getValue() + " cannot follow its expression "
                        + Literals.quoted(String.valueOf(each.getKey().slot.formula()))
                        + ", which reads a value that the edit changes");
    }

    private static boolean isHeld(Parameter parameter) {
        return parameter.trouble != null || parameter.slot.storage() == Storage.COMPUTED;
    }

    private Stream<String> outsideGeometry() {
        String sources = sketch.links().stream()
                .map(link -> link.text("obj"))
                .distinct()
                .filter(impact::moves)
                .map(name -> document.object(name).label())
                .collect(Collectors.joining(", "));
        return sources.isEmpty()
                ? Stream.empty()
                : Stream.of("the outside geometry from " + sources + " is held, but may move with the edit");
    }
}
