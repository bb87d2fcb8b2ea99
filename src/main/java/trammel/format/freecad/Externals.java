package trammel.format.freecad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import trammel.format.cad.Constraint;
import trammel.format.cad.SketchText;
import trammel.geometry.FormatTolerance;

/**
 * Settles a sketch's external geometry. FreeCAD projects it anew on loading, so the file need not say exactly what it
 * was, and the reading to take is the one that the sketch's constraints bear out.
 */
final class Externals {
    private Externals() {}

    /** The trial translates the sketch with the likeliest reading of each element. */
    static List<External> of(DocumentObject sketch, LinkedGeometry linked, Function<List<External>, SketchText> trial) {
        if (sketch.savedExternals().size() <= 2) {
            // A solid's edges are renumbered when it is edited, so a link may point at another edge by now.
            return confirmed(linked.externals(sketch), trial);
        }
        List<Geometry> edges = linked.externals(sketch).stream()
                .flatMap(link -> link.readings().stream())
                .toList();
        List<External> saved = sketch.savedExternals().stream()
                .skip(2)
                .map(node -> new External(source(node.text("ref")), edgesFirst(SavedGeometry.external(node), edges)))
                .toList();
        if (saved.stream().allMatch(external -> external.readings().size() == 1)) {
            return saved;
        }
        List<External> settled = confirmed(saved, trial);
        for (int i = 0; i < saved.size(); i++) {
            if (settled.get(i).readings().isEmpty()) {
                settled.set(i, saved.get(i));
            }
        }
        return settled;
    }

    /** A saved reference is an object and an element; the element may be an internal code that means nothing to people. */
    private static String source(String ref) {
        return ref.contains(".;") ? ref.substring(0, ref.indexOf(".;")) : ref;
    }

    private static List<Geometry> edgesFirst(List<Geometry> readings, List<Geometry> edges) {
        return readings.stream()
                .sorted(Comparator.comparing(reading -> edges.stream().noneMatch(reading::coincides)))
                .toList();
    }

    private static List<External> confirmed(List<External> externals, Function<List<External>, SketchText> trial) {
        List<External> left = new ArrayList<>(externals);
        boolean again = !left.isEmpty();
        while (again) {
            Set<String> contradicted = contradicted(trial.apply(left));
            again = false;
            for (int i = 0; i < left.size(); i++) {
                if (contradicted.contains(Elements.name(External.FIRST - i))) {
                    left.set(i, left.get(i).next());
                    again |= !left.get(i).readings().isEmpty();
                }
            }
        }
        return left;
    }

    /** The elements that a constraint speaks of which does not hold as drawn. */
    private static Set<String> contradicted(SketchText text) {
        Set<String> elements = new HashSet<>();
        for (Constraint constraint : text.constraints()) {
            if (constraint.miss(text.size()) > FormatTolerance.RECOVERED_FIT * text.size()) {
                constraint
                        .shapes()
                        .forEach(shape -> elements.addAll(List.of(shape.name().split("_", -1))));
            }
        }
        return elements;
    }
}
