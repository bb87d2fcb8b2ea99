package trammel.format.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import trammel.algebra.expr.Expr;
import trammel.model.Figure;
import trammel.model.Shape;

/** Lays out labels, dimensions and glyphs on a sheet, the most telling first, and drops those that find no room. */
final class Annotator {
    /** How many dimensions, and how many glyphs, are tried; more would fit on no page. */
    private static final int MOST_TRIED = 1000;

    /** A dimension may cross many lines, but its text never lies on other text. */
    private static final double DIMENSION_LIMIT = 1200;

    /** With more dimensions than this, those too short to see are left out, and the rest must sit more cleanly. */
    private static final int MANY = 40;

    private static final double CROWDED_LIMIT = 320;

    private record Measured(Stated stated, Measure measure) {}

    private final Sheet sheet;
    private final Map<Shape, Mark> placed;
    private final Figure figure;
    private int omitted;

    Annotator(Sheet sheet, Map<Shape, Mark> placed, Figure figure) {
        this.sheet = sheet;
        this.placed = placed;
        this.figure = figure;
    }

    /** Returns how many dimensions and marked constraints found no room. */
    int annotate(List<Stated> constraints, List<Mark> others) {
        Labels labels = new Labels(sheet, placed);
        List<Stated> relations =
                constraints.stream().filter(stated -> !stated.isWritten()).toList();
        Glyphs glyphs = new Glyphs(sheet, relations);
        labels.nameMarked(others);
        addDimensions(constraints, true);
        addGlyphs(glyphs, relations, true);
        labels.namePoints();
        addDimensions(constraints, false);
        labels.nameCurves();
        addGlyphs(glyphs, relations, false);
        labels.nameEnds();
        return omitted;
    }

    private void addGlyphs(Glyphs glyphs, List<Stated> relations, boolean marked) {
        int tried = 0;
        for (Stated stated : relations) {
            if (stated.isMarked() == marked && Glyphs.shows(stated)) {
                boolean added = tried++ < MOST_TRIED && glyphs.add(stated, objects(stated));
                omitted += marked && !added ? 1 : 0;
            }
        }
    }

    private void addDimensions(List<Stated> constraints, boolean marked) {
        List<Measured> all = new ArrayList<>();
        for (Stated stated : constraints) {
            if (stated.isWritten() && stated.isMarked() == marked) {
                all.add(new Measured(stated, Measures.of(stated, objects(stated), sheet)));
            }
        }
        // Short ones go first and so lie innermost, where their extension lines cross no longer one.
        all.sort(Comparator.comparingDouble(measured -> measured.measure().span()));
        boolean crowded = !marked && all.size() > MANY;
        double shortest = all.size() > MOST_TRIED ? 4 * Mark.Arrow.LENGTH : 3;
        double limit = marked ? Sheet.BLOCKED : crowded ? CROWDED_LIMIT : DIMENSION_LIMIT;
        List<Measured> tried = all.stream()
                .skip(Math.max(0, all.size() - MOST_TRIED))
                .filter(measured -> !crowded || measured.measure().span() > shortest)
                .sorted(Comparator.comparing(measured -> measured.measure() instanceof Measure.Note))
                .toList();
        omitted += all.size() - tried.size();
        for (Measured measured : tried) {
            String text = text(measured.stated());
            Placement best = sheet.best(measured.measure().placements(text), limit);
            if (best == null) {
                best = sheet.best(
                        new Measure.Note(measured.measure().anchor()).placements(text), marked ? limit : limit / 5);
            }
            if (best == null) {
                omitted++;
            } else {
                sheet.addAnnotation(best, measured.stated());
            }
        }
    }

    private List<Mark> objects(Stated stated) {
        return stated.constraint().shapes().stream()
                .map(shape -> sheet.toSheet(Objects.requireNonNull(placed.get(shape))))
                .toList();
    }

    /** NaN if it depends on a number that the figure does not have. */
    private double value(Stated stated, int index) {
        return stated.constraint()
                .numbers()
                .get(index)
                .evaluate(name -> figure.layout().indexOf(name) < 0 ? Double.NaN : figure.value(name));
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Decimals.brief(value).replace('-', '−') : "?";
    }

    private String text(Stated stated) {
        String text = stated.isEquation() ? equation(stated) : dimension(stated);
        return stated.fault().isEmpty() ? text : text + " (" + stated.fault() + ")";
    }

    private static String equation(Stated stated) {
        List<Expr> sides = stated.constraint().asWritten().numbers();
        return Texts.fitted(sides.get(0).text() + " = " + sides.get(1).text(), Measure.FONT, 2 * Labels.LONGEST);
    }

    private String dimension(Stated stated) {
        double value = value(stated, 0);
        String number = number(value);
        String text =
                switch (stated.predicate()) {
                    case "radius" -> "R" + number;
                    case "radii" -> "R" + number + " × " + number(value(stated, 1));
                    case "diameter" -> "Ø" + number;
                    case "angle" ->
                        number + "°"
                                + (Math.abs(value) > 180.01
                                        ? " ≡ " + number(Math.IEEEremainder(value, 360)) + "°"
                                        : "");
                    case "dx", "dy", "dz" -> stated.isInSpace() ? stated.predicate() + " " + number : number;
                    default ->
                        stated.signature().equals("PNk")
                                ? number + " from " + stated.constraint().shape(1)
                                : stated.signature().equals("Ak") ? "arc " + number : number;
                };
        if (!stated.tag().name().isEmpty()) {
            text = Texts.fitted(stated.tag().name(), Measure.FONT, Labels.LONGEST) + " = " + text;
        }
        if (stated.isInSpace() && stated.signature().equals("PPk") && !stated.isBar()) {
            text += " from " + stated.constraint().shape(0);
        } else if (stated.signature().equals("PPk")
                && objects(stated).stream()
                        .anyMatch(mark -> mark.tag().role() == Role.FRAME && !sheet.shows(Outlines.base(mark)))) {
            text += stated.predicate().equals("distance")
                    ? " from origin"
                    : " in " + stated.predicate().substring(1) + " from origin";
        }
        return text;
    }
}
