package trammel.format.freecad;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.Literals;
import trammel.format.freecad.formula.FormulaException;
import trammel.format.freecad.formula.Scope;
import trammel.format.freecad.formula.Scope.Part;
import trammel.format.freecad.formula.Scope.Path;
import trammel.format.freecad.formula.Value;

/** Finds the object that a path in a formula starts at, by its name or its label. */
final class DocumentScope {
    final Archive archive;
    final Parameters parameters;

    private final Document document;
    private final String stem;
    private final Map<String, DocumentObject> byLabel = new HashMap<>();
    private final Map<String, ObjectValue> values = new HashMap<>();

    DocumentScope(Document document, Archive archive, String fileName, Parameters parameters) {
        this.document = document;
        this.archive = archive;
        this.parameters = parameters;
        stem = fileName.replaceAll("(?s)^.*[/\\\\]|\\.[^.]*$", "");
        document.objects().values().forEach(object -> byLabel.putIfAbsent(object.label(), object));
    }

    ObjectValue valueOf(DocumentObject object) {
        return values.computeIfAbsent(object.name(), name -> new ObjectValue(object, this));
    }

    /** The object with this internal name. */
    ObjectValue named(String name) {
        return valueOf(existing(document.objects().get(name), name));
    }

    /** Whether a configuration table chooses among rows of cells. */
    boolean hasBoundCells() {
        return document.objects().values().stream()
                .anyMatch(object -> valueOf(object).sheet().isBound());
    }

    Scope within(DocumentObject owner) {
        ObjectValue own = valueOf(owner);
        return new Scope() {
            @Override
            public Value resolve(Path path) {
                return follow(own, path);
            }

            @Override
            public boolean has(String name) {
                return own.has(name);
            }

            @Override
            public List<Value> cells(String from, String to) {
                return own.cells(from, to);
            }
        };
    }

    private Value follow(ObjectValue own, Path path) {
        if (!path.document().isEmpty() && !List.of(stem, document.label()).contains(path.document())) {
            throw new FormulaException("reads another document, " + Literals.quoted(path.document()));
        }
        List<Part> parts = path.parts();
        Value value = own;
        int next = 0;
        if (!path.local() && parts.size() > 1) {
            Part first = parts.get(0);
            DocumentObject object = find(first);
            boolean isOwn = own.has(first.name())
                    && (object == null || !valueOf(object).has(parts.get(1).name()));
            if (!isOwn) {
                value = valueOf(existing(object, first.name()));
                next = 1;
            }
        }
        if (parts.get(next).quoted() && parts.get(next).name().endsWith(".")) {
            value = subObject(parts.get(next++).name());
        }
        for (Part part : parts.subList(next, parts.size())) {
            value = value.member(part.name());
        }
        return value instanceof PropertyValues.Compound compound
                ? compound.whole().get()
                : value;
    }

    /** The last of a row of objects such as {@code Body.$My pad.}, where a dollar sign marks a label. */
    private ObjectValue subObject(String row) {
        String last = row.substring(row.lastIndexOf('.', row.length() - 2) + 1, row.length() - 1);
        return last.startsWith("$") ? valueOf(existing(byLabel.get(last.substring(1)), last)) : named(last);
    }

    private @Nullable DocumentObject find(Part part) {
        DocumentObject named = document.objects().get(part.name());
        DocumentObject labelled = byLabel.get(part.name());
        return named == null || (part.quoted() && labelled != null) ? labelled : named;
    }

    private static DocumentObject existing(@Nullable DocumentObject object, String name) {
        if (object == null) {
            throw new FormulaException("reads an object " + Literals.quoted(name) + " that the document does not have");
        }
        return object;
    }
}
