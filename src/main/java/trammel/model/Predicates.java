package trammel.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The predicates of the language, by name. Each is defined whole in the file of its family. */
public final class Predicates {
    /** Its two numbers are the two sides. */
    public static final String EQUATION = "equation";

    public static final String PICK = "pick";
    public static final String FIX = "fix";

    private static final Map<String, List<Predicate>> FORMS = new LinkedHashMap<>();

    static {
        for (List<Predicate> family : List.of(
                Incidences.all(),
                Distances.all(),
                Directions.all(),
                Tangencies.all(),
                Placements.all(),
                Curves.all(),
                CurveContacts.all(),
                Space.all())) {
            for (Predicate form : family) {
                FORMS.computeIfAbsent(form.name(), name -> new ArrayList<>()).add(form);
            }
        }
        FORMS.put("center", forms("centre"));
        alias("egal_p", "coincident", "PP");
        alias("onl", "on", "PL");
        alias("onc", "on", "PC");
        alias("distpp", "distance", "PPk");
        alias("distpl", "distance", "PLk");
        alias("distll", "distance", "LLk");
    }

    private Predicates() {}

    private static void alias(String alias, String name, String signature) {
        FORMS.put(alias, List.of(form(name, signature)));
    }

    /** Every name that can be written, aliases included. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(FORMS.keySet());
    }

    /** The forms that a name can take; none if it is not a predicate. */
    public static List<Predicate> forms(String name) {
        return Collections.unmodifiableList(FORMS.getOrDefault(name, List.of()));
    }

    public static Predicate form(String name, String signature) {
        for (Predicate form : forms(name)) {
            if (form.signature().equals(signature)) {
                return form;
            }
        }
        throw new IllegalArgumentException("no predicate " + name + "(" + signature + ")");
    }

    /** What declaring an object implies: a length, a radius, an arc's ends on it. Null if nothing. */
    static @Nullable Constraint impliedBy(Shape shape) {
        Predicate predicate =
                switch (shape.kind()) {
                    case SEGMENT -> Incidences.SEGMENT;
                    case CIRCLE -> Incidences.CIRCLE;
                    case ARC -> Incidences.ARC;
                    case ELLIPSE, HYPERBOLA, PARABOLA, CONIC, SPLINE -> Curves.DECLARED;
                    case PLANE -> Space.PLANE;
                    case POINT, LINE -> null;
                };
        return predicate == null ? null : new Constraint(predicate, List.of(shape), shape.weights(), shape.place());
    }
}
