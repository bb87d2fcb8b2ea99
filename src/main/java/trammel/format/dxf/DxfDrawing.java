package trammel.format.dxf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trammel.format.scene.Box;
import trammel.format.scene.Mark;
import trammel.format.scene.Role;
import trammel.format.scene.Scene;
import trammel.format.scene.Xy;
import trammel.geometry.Tolerance;

/**
 * The figure and traces of a scene as an AutoCAD 2000 DXF, in millimetres and at full precision. The text is ASCII,
 * and holds none of the user's own.
 */
public final class DxfDrawing {
    private static final int MILLIMETRES = 4;
    private static final int METRIC = 1;

    private final Groups out = new Groups();
    private final String plotStyle = out.newHandle();
    private final String modelSpace;

    private DxfDrawing(Box extent) {
        modelSpace = new Tables(out).write(extent, plotStyle);
    }

    public static String of(Scene scene) {
        List<Mark> marks = scene.marks().stream()
                .filter(mark -> mark.tag().role().isFigure() || mark.tag().role() == Role.TRACE)
                .toList();
        Box bounds = marks.stream().map(Mark::bounds).reduce(Box.EMPTY, Box::with);
        Box extent = bounds.size() > 0 ? bounds : scene.extent();
        return new DxfDrawing(extent).text(marks, extent);
    }

    private String text(List<Mark> marks, Box extent) {
        out.section("ENTITIES");
        marks.forEach(this::writeCurve);
        lonePoints(marks, Tolerance.SAME * extent.size())
                .forEach(point ->
                        start("POINT", point, Tables.POINTS, "AcDbPoint").position(10, point.at()));
        out.endSection();
        writeDictionaries();
        // The header comes first, but must know the last handle.
        Groups header = new Groups().section("HEADER");
        header.put(9, "$ACADVER").put(1, "AC1015").put(9, "$DWGCODEPAGE").put(3, "ANSI_1252");
        header.put(9, "$EXTMIN").position(10, new Xy(extent.left(), extent.bottom()));
        header.put(9, "$EXTMAX").position(10, new Xy(extent.right(), extent.top()));
        header.put(9, "$INSUNITS").put(70, MILLIMETRES).put(9, "$MEASUREMENT").put(70, METRIC);
        header.put(9, "$HANDSEED")
                .put(5, out.newHandle())
                .endSection()
                .section("CLASSES")
                .endSection();
        return header.text() + out.put(0, "EOF").text();
    }

    private Groups start(String type, Mark mark, String layer, String subclass) {
        return out.entity(type, modelSpace, mark.tag().construction() ? Tables.CONSTRUCTION : layer, subclass);
    }

    private void writeCurve(Mark mark) {
        if (mark instanceof Mark.Segment segment) {
            start("LINE", mark, Tables.GEOMETRY, "AcDbLine")
                    .position(10, segment.from())
                    .position(11, segment.to());
        } else if (mark instanceof Mark.Line line) {
            start("XLINE", mark, Tables.GEOMETRY, "AcDbXline")
                    .position(10, line.through())
                    .position(11, line.direction());
        } else if (mark instanceof Mark.Circle circle) {
            writeRound(circle.asArc());
        } else if (mark instanceof Mark.Arc arc) {
            writeRound(arc);
        } else if (mark instanceof Mark.Curve curve) {
            curve.exact()
                    .forEach(branch -> CurveEntities.write(
                            branch, (type, subclass) -> start(type, mark, Tables.GEOMETRY, subclass)));
        } else if (mark instanceof Mark.Polyline trace && trace.points().size() == 1) {
            start("POINT", mark, Tables.TRACES, "AcDbPoint")
                    .position(10, trace.points().get(0));
        } else if (mark instanceof Mark.Polyline trace) {
            start("LWPOLYLINE", mark, Tables.TRACES, "AcDbPolyline")
                    .put(90, trace.points().size())
                    .put(70, 0);
            trace.points().forEach(at -> out.flat(10, at));
        }
    }

    private void writeRound(Mark.Arc arc) {
        start(arc.isWhole() ? "CIRCLE" : "ARC", arc, Tables.GEOMETRY, "AcDbCircle")
                .position(10, arc.centre())
                .put(40, arc.radius());
        if (!arc.isWhole()) {
            out.put(100, "AcDbArc").put(50, degrees(arc.start())).put(51, degrees(arc.start() + arc.sweep()));
        }
    }

    private static double degrees(double radians) {
        return (Math.toDegrees(radians) + 360) % 360;
    }

    /** The points that no curve's end, centre or control point already tells, once each. A cutter would pierce at the others. */
    private static List<Mark.Point> lonePoints(List<Mark> marks, double tolerance) {
        List<Xy> told = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Segment segment) {
                told.addAll(List.of(segment.from(), segment.to()));
            } else if (mark instanceof Mark.Circle circle) {
                told.add(circle.centre());
            } else if (mark instanceof Mark.Arc arc) {
                told.addAll(List.of(arc.centre(), arc.at(0), arc.at(1)));
            } else if (mark instanceof Mark.Curve curve) {
                told.addAll(curve.points());
            }
        }
        Set<Xy> cells = told.stream().map(at -> cell(at, tolerance)).collect(Collectors.toCollection(HashSet::new));
        List<Mark.Point> lone = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Point point) {
                Xy cell = cell(point.at(), tolerance);
                if (IntStream.range(0, 9)
                        .noneMatch(i -> cells.contains(cell.plus(new Xy(i % 3 - 1, Math.floorDiv(i, 3) - 1))))) {
                    cells.add(cell);
                    lone.add(point);
                }
            }
        }
        return lone;
    }

    private static Xy cell(Xy at, double width) {
        return new Xy(Math.floor(at.x() / width + 0.5), Math.floor(at.y() / width + 0.5));
    }

    private void writeDictionaries() {
        String root = out.section("OBJECTS").object("DICTIONARY", Groups.NOBODY);
        String groups = out.newHandle();
        String plotStyles = out.newHandle();
        out.put(100, "AcDbDictionary")
                .put(281, 1)
                .put(3, "ACAD_GROUP")
                .put(350, groups)
                .put(3, "ACAD_PLOTSTYLENAME")
                .put(350, plotStyles);
        out.put(0, "DICTIONARY")
                .put(5, groups)
                .put(330, root)
                .put(100, "AcDbDictionary")
                .put(281, 1);
        out.put(0, "ACDBDICTIONARYWDFLT")
                .put(5, plotStyles)
                .put(330, root)
                .put(100, "AcDbDictionary")
                .put(281, 1);
        out.put(3, "Normal")
                .put(350, plotStyle)
                .put(100, "AcDbDictionaryWithDefault")
                .put(340, plotStyle);
        out.put(0, "ACDBPLACEHOLDER").put(5, plotStyle).put(330, plotStyles).endSection();
    }
}
