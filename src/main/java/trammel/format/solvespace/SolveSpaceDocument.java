package trammel.format.solvespace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.CadDocument;
import trammel.format.cad.ImportedSketch;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.format.solvespace.GroupImport.Translation;
import trammel.model.Dimensions;

/** A SolveSpace file. It has no parameters: each dimension belongs to one sketch, and its key is its place and name. */
final class SolveSpaceDocument implements CadDocument {
    /** @param translation null if it could not be read */
    record Sketch(
            Item group, ImportedSketch imported, @Nullable Translation translation) {}

    /** The bit of an entity's handle that says that a group has generated it, rather than a request. */
    private static final int GENERATED = 0x8000_0000;

    /** Groups of this type and above extrude, turn, repeat or link; those below only draw. */
    private static final int FIRST_SOLID_TYPE = 5100;

    private static final String MAY_MOVE =
            "the outside geometry from earlier groups is held, but may move with the edit";

    private final byte[] file;
    private final SlvsFile items;
    private final List<Sketch> sketches;

    SolveSpaceDocument(byte[] file, SlvsFile items, List<Sketch> sketches) {
        this.file = file;
        this.items = items;
        this.sketches = sketches;
    }

    @Override
    public String extension() {
        return "slvs";
    }

    @Override
    public List<ImportedSketch> sketches() {
        return sketches.stream().map(Sketch::imported).toList();
    }

    @Override
    public Map<String, String> keys(int sketch) {
        Map<String, String> keys = new LinkedHashMap<>();
        dimensions(sketch).list().forEach(dimension -> keys.put(dimension.name(), sketch + "." + dimension.name()));
        return keys;
    }

    private Dimensions dimensions(int sketch) {
        return GcsReader.read(Source.of("", sketches.get(sketch).imported().text()))
                .dimensions();
    }

    private static int sketchOf(String key) {
        return Integer.parseInt(key.substring(0, key.indexOf('.')));
    }

    @Override
    public Map<String, String> sharedKeys() {
        return Map.of();
    }

    @Override
    public double value(String key, Map<String, Double> set) {
        Double given = set.get(key);
        return given != null ? given : dimensions(sketchOf(key)).value(key.substring(key.indexOf('.') + 1));
    }

    @Override
    public Map<String, Double> measures(Edit edit) {
        return Map.of();
    }

    @Override
    public List<String> cautions(int sketch, Map<String, Double> set) {
        List<Integer> edited =
                set.keySet().stream().map(SolveSpaceDocument::sketchOf).toList();
        return mayMove(sketch, edited) ? List.of(MAY_MOVE) : List.of();
    }

    /** Whether it is constrained to something in an edited group, or in one between that and itself. */
    private boolean mayMove(int sketch, Collection<Integer> edited) {
        double first = edited.stream().mapToDouble(this::order).min().orElse(Double.POSITIVE_INFINITY);
        if (first >= order(sketch)) {
            return false;
        }
        Map<Integer, Double> orders = new HashMap<>();
        for (Item group : items.groups()) {
            orders.put(GENERATED | group.id() << 16, order(group));
            items.requests(group).forEach(request -> orders.put(request.id() << 16, order(group)));
        }
        return items.constraints(sketches.get(sketch).group()).stream()
                .flatMap(constraint -> GroupImport.OPERANDS.stream().map(constraint::handle))
                .map(handle -> orders.getOrDefault(handle & 0xFFFF_0000, Double.NaN))
                .anyMatch(order -> first <= order && order < order(sketch));
    }

    private double order(int sketch) {
        return order(sketches.get(sketch).group());
    }

    /** Older files have their groups in the order of their handles. */
    private double order(Item group) {
        boolean numbered = items.groups().stream().anyMatch(each -> each.flag("order"));
        return numbered ? group.number("order") : group.id();
    }

    @Override
    public Written write(Edit edit) {
        FieldEdits edits = new FieldEdits();
        edit.figures().forEach((index, figure) -> {
            Sketch sketch = sketches.get(index);
            new GroupWriter(edits, Objects.requireNonNull(sketch.translation()), figure)
                    .write(items.requests(sketch.group()), items.constraints(sketch.group()));
        });
        if (edits.isEmpty()) {
            return new Written(file.clone(), List.of());
        }
        List<String> notes = new ArrayList<>();
        IntStream.range(0, sketches.size())
                .filter(sketch -> mayMove(sketch, edit.figures().keySet()))
                .forEach(sketch ->
                        notes.add("in " + sketches.get(sketch).imported().name() + ", " + MAY_MOVE));
        if (items.groups().stream().anyMatch(group -> group.type() >= FIRST_SOLID_TYPE)) {
            notes.add(
                    "SolveSpace rebuilds the solid when it opens the file; save it there before another file links it");
        }
        return new Written(edits.applyTo(file), notes);
    }
}
