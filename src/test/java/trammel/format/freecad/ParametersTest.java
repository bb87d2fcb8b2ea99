package trammel.format.freecad;

import static org.assertj.core.api.Assertions.assertThat;
import static trammel.format.freecad.Fixtures.disc;
import static trammel.format.freecad.Fixtures.formulas;
import static trammel.format.freecad.Fixtures.lines;
import static trammel.format.freecad.Fixtures.object;
import static trammel.format.freecad.Fixtures.objects;
import static trammel.format.freecad.Fixtures.sheet;
import static trammel.format.freecad.Fixtures.variable;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.format.cad.ImportedSketch;
import trammel.format.cad.Mutator;

class ParametersTest {
    private static final String OTHERS = sheet("wall", "=2 mm", "outer", "=wall * 3", "", "4", "title", "'12")
            + object(
                    "App::VarSet",
                    "VarSet",
                    variable("Gap", "Length", "<Float value='1.5'/>"),
                    variable("Count", "Integer", "<Integer value='3'/>"),
                    variable("Tilt", "Angle", "<Float value='30'/>"),
                    variable("Wide", "Bool", "<Bool value='true'/>"),
                    variable(
                            "Fit",
                            "Enumeration",
                            "<Integer value='1'/><CustomEnumList><Enum value='a'/><Enum value='b'/></CustomEnumList>"))
            + object(
                    "Part::Box",
                    "Box",
                    "<Property name='Length' type='App::PropertyLength'><Float value='12'/></Property>",
                    "<Property name='Shape'><Part file='Box.brp'/></Property>",
                    "<Property name='Placement'><PropertyPlacement Px='7' Py='14' Pz='0' Q0='0' Q1='0' Q2='0' Q3='1'/></Property>",
                    formulas("Length", "Sheet.outer * 2", ".Placement.Base.y", ".Placement.Base.x * 2"))
            + object("App::Link", "Link", "<Property name='LinkedObject'><XLink file='' name='VarSet'/></Property>")
            + disc("Other", 5, "");

    private static ImportedSketch last(String... objects) {
        List<ImportedSketch> all = Fixtures.readAll(objects(objects));
        Mutator.assertParses(all.get(all.size() - 1));
        return all.get(all.size() - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <<My sizes>>.outer                 | 6   | size = outer             | outer = 3 * wall  # "My sizes.outer"
            Sheet.A3 + Sheet.$A$1              | 6   | size = My_sizes_A3 + wall | My_sizes_A3 = 4  # "My sizes.A3"
            Sheet.cells[<<A>> + str(1)]        | 2   | size = wall              | wall = 2  # "My sizes.wall"
            part#VarSet.Gap * VarSet.Count     | 4.5 | size = Gap * Count       | Count = 3  # "VarSet.Count"
            Link.Gap / sin(Link.Tilt)          | 3   | size = Gap / sin(Tilt)   | Tilt = 30  # "VarSet.Tilt"
            Box.Length.Value / 4               | 3   | size = Box_Length / 4    | Box_Length = 2 * outer  # "Box.Length"
            Other.<<Box.>>.Placement.Base.y    | 14  | size = Box_Placement_Base_y | Box_Placement_Base_x = 7  # "Box.Placement.Base.x"
            Other.Constraints.size + 1         | 6   | size = Other_size + 1    | Other_size = 5  # "Other.Constraints.size"
            Other.Constraints[1]               | 5   | size = 5  # "Other.Constraints.size" | radius(g1, size)
            atan(VarSet.Count - 2) / 1 deg     | 45  | size = atan(Count - 2)   | radius(g1, size)
            VarSet.Wide * VarSet.Fit           | 1   | size = Wide * Fit        | Fit = 1  # "VarSet.Fit"
            asin(0.5) / 1 deg * VarSet.Gap + atan(VarSet.Count - 2) / 1 deg | 90 | Gap = 1.5  # "VarSet.Gap" | radius(g1, size)
            """)
    void aParameterBecomesANamedValue(String formula, double value, String line, String another) {
        ImportedSketch sketch = last(OTHERS, disc("Disc", value, formula));
        assertThat(lines(sketch)).contains(line, another);
        assertThat(sketch.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Box.Shape.Volume     | reads Box.Shape, which only FreeCAD can compute
            Sheet.nothing        | reads My sizes.nothing, which is not there
            Sheet.title          | has the text "12" where a number is needed
            Sheet.wall           | gives another value than the document was saved with
            """)
    void whatCannotBeCarriedKeepsItsValue(String formula, String reason) {
        ImportedSketch sketch = last(OTHERS, disc("Disc", 12, formula));
        assertThat(lines(sketch)).contains("size = 12");
        assertThat(sketch.warnings()).singleElement().asString().endsWith(reason);
    }

    @Test
    void aCycleIsSpelledOut() {
        assertThat(last(sheet("a", "=b + 1", "b", "=a"), disc("Disc", 3, "Sheet.a"))
                        .warnings())
                .containsExactly("size keeps its saved value, not its expression \"Sheet.a\", which has a cycle:"
                        + " My sizes.a needs My sizes.b needs My sizes.a");
    }

    @Test
    void aDimensionAndTheCellThatItIsNamedAfterAreOne() {
        assertThat(lines(last(sheet("size", "=3 mm"), disc("Disc", 3, "Sheet.size"))))
                .contains("size = 3  # \"My sizes.size\"");
        assertThat(lines(last(sheet("size", "=3 mm"), disc("Disc", 6, "Sheet.size * 2"))))
                .contains("size = 2 * My_sizes_size");
    }

    @Test
    void aConfigurationTableLeadsToTheChosenRow() {
        String table = sheet("wall", "=.A3", "", "=2 mm", "", "=4 mm")
                .replace(
                        "</Properties>",
                        formulas(".cells.Bind.A1.A1", "tuple(.cells; <<A3>>; <<A3>>)") + "</Properties>");
        assertThat(lines(last(table, disc("Disc", 4, "Sheet.wall")))).contains("wall = 4  # \"My sizes.A3\"");
    }

    @Test
    void aLongChainOfCellsIsRefusedBeforeItFillsTheStack() {
        String[] cells = IntStream.rangeClosed(1, 5000)
                .boxed()
                .flatMap(row -> Stream.of("", row == 5000 ? "3" : "=A" + (row + 1)))
                .toArray(String[]::new);
        assertThat(last(sheet(cells), disc("Disc", 3, "Sheet.A1")).warnings())
                .singleElement()
                .asString()
                .endsWith("is in a chain of more than 200 formulas");
    }

    @Test
    void aLabelStaysInItsComment() {
        String sheet = sheet("wall", "3").replace("My sizes", "x&#10;fix(g1)");
        assertThat(lines(last(sheet, disc("Disc", 3, "Sheet.wall")))).contains("wall = 3  # \"x fix(g1).wall\"");
    }
}
