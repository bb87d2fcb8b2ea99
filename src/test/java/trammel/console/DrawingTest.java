package trammel.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import trammel.explore.Problems;

class DrawingTest {
    @Test
    void aPictureFitsTheScreenAndTellsItsPartsApart() {
        for (int[] size : new int[][] {{80, 24}, {160, 50}, {40, 12}}) {
            Desk desk = new Desk(Problems.TRIANGLE);
            desk.width = size[0];
            desk.height = size[1];
            List<String> rows = desk.type("next", "show").lines().toList();
            List<String> picture = rows.subList(1, rows.size() - 1);
            assertThat(rows.size()).isLessThan(size[1]);
            assertThat(picture).allMatch(row -> row.length() < size[0]);
            assertThat(String.join("\n", picture))
                    .contains("◆", "○", "●", "c:2")
                    .containsPattern("[⠁-⣿]");
        }
    }

    @Test
    void theFallbackIsPureAscii() {
        assertThat(new Desk(Problems.TRIANGLE).type("next", "show ascii"))
                .matches("[ -~\n]*")
                .contains("@", "c:2", "sketch");
    }

    @Test
    void aSquareIsTwiceAsManyColumnsWideAsRowsHigh() {
        Desk desk = new Desk("point a ~ (0, 0)\npoint b ~ (7, 0)\npoint c ~ (0, 7)\n");
        desk.width = 59;
        desk.height = 30;
        List<String> rows = desk.type("finish", "show").lines().toList();
        int[] marked = IntStream.range(1, rows.size() - 1)
                .filter(row -> rows.get(row).contains("●"))
                .toArray();
        String base = rows.get(marked[1]);
        assertThat(base.lastIndexOf('●') - base.indexOf('●')).isCloseTo(2 * (marked[1] - marked[0]), within(2));
    }

    @Test
    void aLongLineWrapsUnderItsLastColumn() {
        Line line = Line.of("1  ").hang().add("one two three four");
        assertThat(line.wrapped(12)).extracting(Object::toString).containsExactly("1  one two", "   three", "   four");
    }
}
