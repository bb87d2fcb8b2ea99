package trammel.format.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.CadDocument;
import trammel.format.cad.SketchText;
import trammel.format.gcs.Source;

/** The names by which the values of a whole CAD document are set, and the keys that they stand for. */
public final class DocumentValues {
    private final InputFile file;
    private final CadDocument document;
    private final Map<String, Set<String>> keys = new LinkedHashMap<>();
    private final Set<String> shared = new LinkedHashSet<>();

    /** @param chosen the sketch whose names go first, and beside which only shared values count; or null */
    DocumentValues(InputFile file, CadDocument document, @Nullable InputSketch chosen) {
        this.file = file;
        this.document = document;
        SketchText spelling = new SketchText(List.of());
        document.sharedKeys().forEach((wish, key) -> {
            add(spelling.freshName(wish), key);
            shared.add(key);
        });
        Set<String> seen = new HashSet<>();
        for (InputSketch sketch : file.select(null)) {
            sketch.keys().forEach((name, key) -> {
                if (!seen.add(key)) {
                    shared.add(key);
                }
                add(name, key);
            });
        }
        if (chosen != null) {
            keys.values().forEach(meant -> meant.retainAll(shared));
            keys.values().removeIf(Set::isEmpty);
            chosen.keys().forEach((name, key) -> keys.put(name, Set.of(key)));
        }
    }

    private void add(String name, String key) {
        keys.computeIfAbsent(name, any -> new LinkedHashSet<>()).add(key);
    }

    /** A problem that only defines each name, against which a value that the user typed can be read. */
    public InputSketch names() {
        StringBuilder text = new StringBuilder();
        keys.keySet().forEach(name -> text.append(name).append(" = 1\n"));
        return new InputSketch(file, Source.of(file.name(), text.toString()));
    }

    /** Whether the name stands for one value, which lives outside the sketches or drives several. */
    public boolean isShared(String name) {
        Set<String> meant = keys.getOrDefault(name, Set.of());
        return meant.size() == 1 && shared.containsAll(meant);
    }

    /**
     * The key for one of the names of {@link #names}.
     *
     * @param advice how to choose a sketch
     * @throws InputException if the name means different values in different sketches
     */
    public String key(String name, String advice) {
        Set<String> meant = Objects.requireNonNull(keys.get(name));
        if (meant.size() > 1) {
            List<InputSketch> holders = file.select(null).stream()
                    .filter(sketch -> sketch.keys().containsKey(name))
                    .toList();
            List<String> others = new ArrayList<>();
            keys.forEach((other, its) -> {
                if (its.size() == 1 && meant.containsAll(its) && shared.containsAll(its)) {
                    others.add("write " + other + ", or ");
                }
            });
            throw new InputException(file.name() + ": " + meant.size() + " values are called " + name + "; "
                    + String.join("", others) + advice + ":" + InputFile.listed(holders));
        }
        return meant.iterator().next();
    }

    public double value(String key, Map<String, Double> set) {
        return document.value(key, set);
    }

    /** The sketches that any of these keys drives. */
    public List<InputSketch> users(Set<String> wanted) {
        return file.select(null).stream()
                .filter(sketch -> sketch.keys().values().stream().anyMatch(wanted::contains))
                .toList();
    }
}
