package trammel.format.freecad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import trammel.format.cad.CadDocument;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.ImportedSketch;
import trammel.format.cad.Literals;
import trammel.format.cad.Placing;
import trammel.format.cad.Unwritable;
import trammel.format.freecad.SketchImport.Translation;
import trammel.format.freecad.Slot.Storage;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.model.Figure;
import trammel.model.Problem;

/** A FreeCAD document with its sketches and the parameters that drive them. Evaluation is lazy, hence the locks. */
final class FreeCadDocument implements CadDocument {
    private final Archive archive;
    private final Document document;
    private final Parameters parameters;
    private final List<DocumentObject> objects;
    private final List<ImportedSketch> sketches = new ArrayList<>();
    private final Map<Integer, Translation> translations = new HashMap<>();

    /** For each sketch, the parameters that its text has, with their names there. */
    private final Map<Integer, Map<Parameter, String>> names = new HashMap<>();

    /** The dimensions, and all that they read. */
    private final List<Parameter> used;

    private final ParameterNames spelling;

    FreeCadDocument(byte[] file, String fileName) {
        archive = new Archive(file, fileName);
        document = Document.parse(archive.documentXml(), fileName);
        LinkedGeometry linked = new LinkedGeometry(archive, document);
        parameters = new Parameters(document, archive, fileName);
        objects = document.sketches();
        Map<Integer, Map<Parameter, String>> dimensions = new HashMap<>();
        Map<Integer, CadFormatException> faults = new HashMap<>();
        for (int i = 0; i < objects.size(); i++) {
            try {
                translations.put(i, SketchImport.translate(objects.get(i), linked));
                dimensions.put(i, dimensions(i));
            } catch (CadFormatException e) {
                faults.put(i, e);
            }
        }
        used = List.copyOf(parameters.all());
        spelling = new ParameterNames(used);
        for (int i = 0; i < objects.size(); i++) {
            DocumentObject sketch = objects.get(i);
            CadFormatException fault = faults.get(i);
            if (fault != null) {
                sketches.add(ImportedSketch.failed(fileName, sketch.name(), sketch.label(), fault));
                continue;
            }
            var text = translation(i).text();
            names.put(i, new SketchValues(text, dimensions.getOrDefault(i, Map.of()), parameters, spelling).names());
            sketches.add(text.build(fileName, sketch.name(), sketch.label()));
        }
    }

    private Map<Parameter, String> dimensions(int sketch) {
        ObjectValue object = parameters.object(objects.get(sketch));
        Map<Parameter, String> dimensions = new LinkedHashMap<>();
        translation(sketch)
                .dimensions()
                .names()
                .forEach((number, name) -> dimensions.put(parameters.of(object.dimension(number - 1)), name));
        return dimensions;
    }

    private Translation translation(int sketch) {
        return Objects.requireNonNull(translations.get(sketch));
    }

    private Map<Parameter, String> names(int sketch) {
        return names.getOrDefault(sketch, Map.of());
    }

    @Override
    public String extension() {
        return "FCStd";
    }

    @Override
    public List<ImportedSketch> sketches() {
        return List.copyOf(sketches);
    }

    @Override
    public Map<String, String> keys(int sketch) {
        Map<String, String> keys = new LinkedHashMap<>();
        names(sketch).forEach((parameter, name) -> keys.put(name, parameter.slot.key()));
        return keys;
    }

    @Override
    public synchronized Map<String, String> sharedKeys() {
        Set<Parameter> unused = new LinkedHashSet<>();
        for (DocumentObject object : document.objects().values()) {
            try {
                parameters.object(object).namedSlots().forEach(slot -> unused.add(parameters.of(slot).source));
            } catch (CadFormatException damaged) {
                // No sketch needs the rest of this object's numbers, or it would have warned.
            }
        }
        used.forEach(unused::remove);
        return spelling.shared(used, List.copyOf(unused));
    }

    @Override
    public synchronized double value(String key, Map<String, Double> set) {
        return parameters.values(set)[parameters.at(key).id];
    }

    @Override
    public synchronized Map<String, Double> measures(Edit edit) {
        Map<String, Double> measures = new HashMap<>();
        edit.figures().forEach((sketch, figure) -> {
            DocumentObject object = objects.get(sketch);
            if (used.stream().anyMatch(each -> isMeasuredIn(each, object))) {
                ReferenceDimensions.changed(moved(sketch, figure, new XmlEdits()), translation(sketch))
                        .forEach((index, value) -> measures.put(
                                parameters.object(object).dimension(index).key(), value));
            }
        });
        measures.keySet().retainAll(used.stream().map(each -> each.slot.key()).collect(Collectors.toSet()));
        return measures;
    }

    private static boolean isMeasuredIn(Parameter parameter, DocumentObject sketch) {
        return parameter.slot.storage() == Storage.MEASURED
                && parameter.slot.owner().name().equals(sketch.name());
    }

    private DocumentObject moved(int sketch, Figure figure, XmlEdits edits) {
        new GeometryWriter(edits, objects.get(sketch), translation(sketch), new Placing(figure)).write();
        return edits.applied(objects.get(sketch));
    }

    @Override
    public synchronized List<String> cautions(int sketch, Map<String, Double> set) {
        if (Cautions.areImpossible(objects.get(sketch), names(sketch).keySet())) {
            return List.of();
        }
        Impact impact = new Impact(document, parameters, set, Set.of());
        return new Cautions(document, impact, objects.get(sketch), names(sketch)).all();
    }

    @Override
    public synchronized Written write(Edit edit) {
        Set<String> rewritten = edit.figures().keySet().stream()
                .map(sketch -> objects.get(sketch).name())
                .collect(Collectors.toSet());
        Impact impact = new Impact(document, parameters, edit.set(), rewritten);
        XmlEdits edits = new XmlEdits();
        List<String> notes = new ArrayList<>();
        ParameterWriter writer = new ParameterWriter(edits, impact, notes);
        Set<Parameter> written = new LinkedHashSet<>(used);
        written.addAll(impact.given());
        written.forEach(writer::write);
        requireMeasured(impact, edit);
        for (int sketch = 0; sketch < objects.size(); sketch++) {
            String name = objects.get(sketch).name();
            Cautions cautions = new Cautions(document, impact, objects.get(sketch), names(sketch));
            Figure figure = edit.figures().get(sketch);
            if (figure != null) {
                cautions.outdated().findFirst().ifPresent(reason -> {
                    throw new Unwritable("in " + name + ", " + reason);
                });
                Problem problem =
                        GcsReader.read(Source.of(name, sketches.get(sketch).text()));
                write(sketch, DoubleRoots.avoided(problem, figure), edits);
            }
            cautions.afterWriting().forEach(caution -> notes.add("in " + name + ", " + caution));
        }
        if (edits.isEmpty()) {
            return new Written(archive.bytes(), List.of());
        }
        document.objects().forEach((name, object) -> {
            if (impact.moves(name)) {
                edits.set(object.declaration(), "Touched", 1);
            }
        });
        return new Written(archive.withDocumentXml(edits::applyTo), notes);
    }

    /** A reference dimension has the value that its sketch gives it, and no other. */
    private void requireMeasured(Impact impact, Edit edit) {
        Map<String, Double> measures = measures(edit);
        for (Parameter parameter : impact.given()) {
            Slot slot = parameter.slot;
            if (slot.storage() == Storage.MEASURED && impact.changes(parameter) && !measures.containsKey(slot.key())) {
                throw new Unwritable(
                        slot.title() + " is a reference dimension, which only measures; it cannot be set to "
                                + Literals.number(impact.value(parameter)));
            }
        }
    }

    private void write(int sketch, Figure figure, XmlEdits edits) {
        DocumentObject moved = moved(sketch, figure, edits);
        Translation before = translation(sketch);
        List<Node> nodes = moved.items("Constraints", "ConstraintList", "Constrain");
        new Senses(edits, before.elements(), before.again(moved).elements()).write(before.constraints(), nodes);
        ReferenceDimensions.changed(moved, before).forEach((index, value) -> {
            boolean angle = before.constraints().get(index).type() == SavedConstraint.Type.ANGLE;
            edits.set(nodes.get(index), "Value", angle ? Math.toRadians(value) : value);
        });
    }
}
