package trammel.format.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;

/** Puts a symbol beside the objects of each constraint that states no length. Partners share a number. */
final class Glyphs {
    private static final double FONT = 8.5;
    private static final double MARKED_FONT = 11;
    private static final double SQUARE = 9;

    /** What the picture shows by itself, and needs a glyph only when it is singled out. */
    private static final Set<String> EVIDENT = Set.of("coincident", "centre", "focus", "pick");

    /** The relations whose objects fall into classes, each of which has one number. */
    private static final Set<String> TRANSITIVE = Set.of("equal", "parallel", "collinear");

    private final Sheet sheet;
    private final UnionFind<String> classes = new UnionFind<>(Set.of());
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> drawn = new HashSet<>();

    Glyphs(Sheet sheet, List<Stated> relations) {
        this.sheet = sheet;
        Set<String> known = new HashSet<>();
        for (Stated stated : relations) {
            if (TRANSITIVE.contains(stated.predicate())) {
                Stream.of(member(stated, 0), member(stated, 1))
                        .filter(known::add)
                        .forEach(classes::addElement);
                classes.union(member(stated, 0), member(stated, 1));
            }
        }
    }

    static boolean shows(Stated stated) {
        return stated.isMarked() || !EVIDENT.contains(stated.predicate());
    }

    private static String member(Stated stated, int index) {
        return stated.predicate() + " " + stated.constraint().shape(index).name();
    }

    /** Takes the constraint's objects in the sheet's pixels, and tells whether a glyph found room. */
    boolean add(Stated stated, List<Mark> objects) {
        String predicate = stated.predicate();
        String signature = stated.signature();
        Mark first = objects.get(0);
        Mark last = objects.get(objects.size() - 1);
        if (predicate.equals("perpendicular")
                && signature.startsWith("LL")
                && !stated.isMarked()
                && addSquare(stated, first, objects.get(1))) {
            return true;
        }
        if (predicate.equals("tangent") || (predicate.equals("perpendicular") && objects.size() == 3)) {
            return addBeside(stated, objects.size() == 3 ? last : new Mark.Point(first.tag(), touch(first, last)), "");
        }
        if (predicate.equals("concentric")) {
            return addBeside(stated, new Mark.Point(first.tag(), Outlines.base(first)), "");
        }
        boolean paired = predicate.equals("symmetric")
                || signature.equals("SSn")
                || (objects.size() == 2 && !EVIDENT.contains(predicate) && !predicate.equals("on"));
        if (!paired) {
            return addBeside(stated, first, "") || (stated.isMarked() && addBeside(stated, last, ""));
        }
        String group = TRANSITIVE.contains(predicate)
                ? classes.find(member(stated, 0))
                : stated.constraint().text();
        int number = numbers.computeIfAbsent(group, key -> counts.merge(predicate, 1, Integer::sum));
        boolean added = false;
        for (int i = 0; i < 2; i++) {
            if (stated.isMarked() || drawn.add(member(stated, i) + " " + number)) {
                added |= addBeside(stated, objects.get(i), Integer.toString(number));
            }
        }
        return added;
    }

    /** Where a curve touches one that is not straight. */
    private static Xy touch(Mark curve, Mark circle) {
        if (circle instanceof Mark.Curve bent) {
            return Strokes.touch(bent, curve);
        }
        if (curve instanceof Mark.Arc a && circle instanceof Mark.Arc b && a.radius() < b.radius()) {
            return Outlines.foot(b, a.centre());
        }
        return Outlines.foot(curve, Outlines.base(circle));
    }

    /** The draughtsman's square in the corner, if the two lines reach one. */
    private boolean addSquare(Stated stated, Mark first, Mark second) {
        Xy corner = Outlines.crossing(first, second);
        if (!sheet.shows(corner)) {
            return false;
        }
        for (int quadrant = 0; quadrant < 4; quadrant++) {
            Xy u = Outlines.direction(first, corner).times(quadrant % 2 == 0 ? SQUARE : -SQUARE);
            Xy v = Outlines.direction(second, corner).times(quadrant < 2 ? SQUARE : -SQUARE);
            if (reaches(first, corner, u) && reaches(second, corner, v)) {
                Placement placement = new Placement(corner, 0);
                placement.symbols.add(List.of(corner.plus(u), corner.plus(u).plus(v), corner.plus(v)));
                sheet.addAnnotation(placement, stated);
                return true;
            }
        }
        return false;
    }

    private static boolean reaches(Mark line, Xy corner, Xy side) {
        return Stream.of(corner, corner.along(side, 1.5))
                .allMatch(at -> Outlines.nearest(line, at).distanceTo(at) < 1);
    }

    private boolean addBeside(Stated stated, Mark object, String number) {
        boolean speck = !(object instanceof Mark.Point || Outlines.isEndless(object))
                && object.bounds().size() < 12;
        if (!stated.isMarked() && (speck || sheet.isCrowded(Outlines.at(object, 0.5)))) {
            return false;
        }
        String text = stated.fault().isEmpty() ? number : stated.fault();
        double size = stated.fault().isEmpty() ? FONT : MARKED_FONT;
        double textWidth =
                text.isEmpty() ? 0 : Texts.width(text, size) + (stated.fault().isEmpty() ? 1 : 6);
        double width = Symbols.SIZE + textWidth + 2;
        List<Placement> placements = new ArrayList<>();
        for (Berth berth : Berth.beside(object, width, Symbols.SIZE + 1, sheet)) {
            Placement placement = new Placement(berth.anchor(), berth.penalty());
            placement.patches.add(new Placement.Patch(berth.centre(), new Xy(1, 0), width, Symbols.SIZE + 1));
            placements.add(placement);
        }
        Placement best = sheet.best(placements, stated.isMarked() ? 2 * Sheet.BLOCKED : 80);
        if (best == null) {
            return false;
        }
        Xy centre = best.patches.get(0).centre();
        best.symbols.addAll(Symbols.of(stated.predicate(), centre.plus(new Xy(-textWidth / 2, 0))));
        if (!text.isEmpty()) {
            best.texts.add(new Placement.Text(
                    text, centre.plus(new Xy(Symbols.SIZE / 2, stated.fault().isEmpty() ? -2 : 0)), 0, size));
        }
        sheet.addAnnotation(best, stated);
        return true;
    }
}
