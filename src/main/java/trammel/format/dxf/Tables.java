package trammel.format.dxf;

import java.util.List;
import trammel.format.scene.Box;
import trammel.format.scene.Xy;

/** The tables and blocks that a DXF file of AutoCAD 2000 must have before its entities. */
final class Tables {
    static final String GEOMETRY = "GEOMETRY";
    static final String CONSTRUCTION = "CONSTRUCTION";
    static final String POINTS = "POINTS";
    static final String TRACES = "TRACES";

    private static final String CONTINUOUS = "Continuous";
    private static final String DASHED = "DASHED";
    private static final String MODEL_SPACE = "*Model_Space";
    private static final String PAPER_SPACE = "*Paper_Space";

    private final Groups out;
    private String table = "";
    private String tableHandle = Groups.NOBODY;

    Tables(Groups out) {
        this.out = out;
    }

    /** Writes both sections, and returns the handle of the model space, which owns the entities. */
    String write(Box extent, String plotStyle) {
        out.section("TABLES");
        open("VPORT", 1);
        entry("AcDbViewportTableRecord", "*Active");
        out.flat(10, Xy.ZERO).flat(11, new Xy(1, 1)).flat(12, extent.centre());
        out.flat(16, Xy.ZERO)
                .put(36, 1)
                .position(17, Xy.ZERO)
                .put(40, 1.2 * extent.size())
                .put(41, 1.5);
        open("LTYPE", 4);
        for (String name : List.of("ByBlock", "ByLayer", CONTINUOUS)) {
            entry("AcDbLinetypeTableRecord", name);
            out.put(3, "").put(72, 65).put(73, 0).put(40, 0);
        }
        double dash = extent.size() / 60;
        entry("AcDbLinetypeTableRecord", DASHED);
        out.put(3, "Dashed")
                .put(72, 65)
                .put(73, 2)
                .put(40, 1.5 * dash)
                .put(49, dash)
                .put(74, 0)
                .put(49, -dash / 2)
                .put(74, 0);
        open("LAYER", 5);
        layer("0", 7, CONTINUOUS, plotStyle);
        layer(GEOMETRY, 7, CONTINUOUS, plotStyle);
        layer(CONSTRUCTION, 8, DASHED, plotStyle);
        layer(POINTS, 3, CONTINUOUS, plotStyle);
        layer(TRACES, 6, CONTINUOUS, plotStyle);
        open("STYLE", 1);
        entry("AcDbTextStyleTableRecord", "Standard");
        out.put(40, 0)
                .put(41, 1)
                .put(50, 0)
                .put(71, 0)
                .put(42, 2.5)
                .put(3, "txt")
                .put(4, "");
        open("VIEW", 0);
        open("UCS", 0);
        open("APPID", 1);
        entry("AcDbRegAppTableRecord", "ACAD");
        open("DIMSTYLE", 1);
        out.put(100, "AcDbDimStyleTable");
        entry("AcDbDimStyleTableRecord", "Standard");
        open("BLOCK_RECORD", 2);
        String model = entry("AcDbBlockTableRecord", MODEL_SPACE);
        String paper = entry("AcDbBlockTableRecord", PAPER_SPACE);
        out.put(0, "ENDTAB").endSection().section("BLOCKS");
        block(MODEL_SPACE, model);
        block(PAPER_SPACE, paper);
        out.endSection();
        return model;
    }

    /** Ends the table before, if any, and starts the next. */
    private void open(String name, int entries) {
        if (!table.isEmpty()) {
            out.put(0, "ENDTAB");
        }
        table = name;
        tableHandle = out.newHandle();
        out.put(0, "TABLE")
                .put(2, name)
                .put(5, tableHandle)
                .put(330, Groups.NOBODY)
                .put(100, "AcDbSymbolTable")
                .put(70, entries);
    }

    private String entry(String subclass, String name) {
        String handle = out.object(table, tableHandle);
        out.put(100, "AcDbSymbolTableRecord").put(100, subclass).put(2, name);
        if (!table.equals("BLOCK_RECORD")) {
            out.put(70, 0);
        }
        return handle;
    }

    private void layer(String name, int colour, String lineType, String plotStyle) {
        entry("AcDbLayerTableRecord", name);
        out.put(62, colour).put(6, lineType).put(370, -3).put(390, plotStyle);
    }

    private void block(String name, String owner) {
        out.entity("BLOCK", owner, "0", "AcDbBlockBegin")
                .put(2, name)
                .put(70, 0)
                .position(10, Xy.ZERO)
                .put(3, name)
                .put(1, "");
        out.entity("ENDBLK", owner, "0", "AcDbBlockEnd");
    }
}
