package trammel.format.solvespace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import trammel.format.cad.CadDocument;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.CadLimits;
import trammel.format.cad.ImportedSketch;
import trammel.format.cad.SketchText;
import trammel.format.solvespace.GroupImport.Translation;
import trammel.format.solvespace.SolveSpaceDocument.Sketch;

/** Reads each group of a SolveSpace file that is drawn in a workplane as one sketch. */
public final class SolveSpaceReader {
    private static final int REFERENCES = 1;
    private static final int SKETCH_IN_WORKPLANE = 5001;
    private static final int MAX_NAMED_GROUPS = 20;

    private SolveSpaceReader() {}

    /** Whether the name ends in {@code .slvs}, in any case. */
    public static boolean accepts(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".slvs");
    }

    /**
     * Every sketch, in the file's order. One that cannot be read carries its error and does not stop the others.
     *
     * @param fileName used only in messages and comments
     * @throws CadFormatException if the file as a whole is damaged, of another format, past a limit, or all in 3D
     */
    public static List<ImportedSketch> read(byte[] file, String fileName) {
        return open(file, fileName).sketches();
    }

    /** As {@link #read}, with what is needed to write the file again. */
    public static CadDocument open(byte[] file, String fileName) {
        CadLimits.checkFileSize(file.length, fileName);
        SlvsFile items = SlvsFile.parse(file, fileName);
        List<String> spatial = new ArrayList<>();
        List<Item> planar = new ArrayList<>();
        Set<Integer> seen = new HashSet<>(Set.of(REFERENCES));
        for (Item group : items.groups()) {
            if (!seen.add(group.id())) {
                continue;
            }
            if (isPlanar(items, group)) {
                planar.add(group);
            } else if (!items.requests(group).isEmpty()
                    || !items.constraints(group).isEmpty()) {
                spatial.add(name(group));
            }
        }
        String leftOut =
                spatial.isEmpty() ? "" : "the 3D geometry and constraints of " + some(spatial) + " are left out";
        if (planar.isEmpty() && !spatial.isEmpty()) {
            throw new CadFormatException(fileName, "no group is drawn in a workplane, and " + leftOut);
        }
        return new SolveSpaceDocument(
                file,
                items,
                planar.stream()
                        .map(group -> read(items, group, fileName, leftOut))
                        .toList());
    }

    private static Sketch read(SlvsFile items, Item group, String fileName, String leftOut) {
        try {
            Translation translation = GroupImport.translate(items, group, workplane(items, group));
            SketchText text = translation.text();
            if (!leftOut.isEmpty()) {
                text.warn("elsewhere in the file, " + leftOut);
            }
            return new Sketch(group, text.build(fileName, name(group), group.text("name")), translation);
        } catch (CadFormatException e) {
            return new Sketch(group, ImportedSketch.failed(fileName, name(group), group.text("name"), e), null);
        }
    }

    /** A group made as a sketch in a workplane, or any other in which the user drew in one. */
    private static boolean isPlanar(SlvsFile items, Item group) {
        return group.text("type").strip().equals(Integer.toString(SKETCH_IN_WORKPLANE))
                || items.requests(group).stream()
                        .anyMatch(request -> request.fields().containsKey("workplane.v"));
    }

    /** The workplane that the group's first curve was drawn in, or else the one that the group itself generates. */
    private static int workplane(SlvsFile items, Item group) {
        int generated = 0x8000_0000 | group.id() << 16;
        Set<Integer> used = new LinkedHashSet<>();
        items.requests(group).forEach(request -> used.add(request.handle("workplane")));
        used.remove(Item.NONE);
        return used.isEmpty() || used.contains(generated)
                ? generated
                : used.iterator().next();
    }

    /** As SolveSpace lists it. */
    private static String name(Item group) {
        String name = group.text("name");
        return String.format(Locale.ROOT, "g%03x", group.id()) + (name.isEmpty() ? "" : "-" + name);
    }

    private static String some(List<String> names) {
        int shown = Math.min(names.size(), MAX_NAMED_GROUPS);
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more groups" : "");
    }
}
