package trammel.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grid of terminal cells, each of two by four square dots, or else of one character. */
final class Raster {
    static final int DOTS_ACROSS = 2;
    static final int DOTS_DOWN = 4;

    private static final int[][] BRAILLE_BITS = {{0x01, 0x02, 0x04, 0x40}, {0x08, 0x10, 0x20, 0x80}};
    private static final int BRAILLE_BLANK = 0x2800;

    private static final class Cell {
        int dots;
        char stroke = ' ';
        Style style = Style.FAINT;

        @Nullable
        String text;
    }

    final int columns;
    final int rows;

    private final boolean braille;
    private final Cell[] cells;

    Raster(int columns, int rows, boolean braille) {
        this.columns = columns;
        this.rows = rows;
        this.braille = braille;
        this.cells = new Cell[columns * rows];
        Arrays.setAll(cells, i -> new Cell());
    }

    /** Inks a dot. Where there is no braille, its cell shows the stroke of the strongest style. */
    void dot(double x, double y, Style style, char stroke) {
        if (!(x >= 0 && y >= 0 && x < columns * DOTS_ACROSS && y < rows * DOTS_DOWN)) {
            return;
        }
        Cell cell = cell((int) x / DOTS_ACROSS, (int) y / DOTS_DOWN);
        if (cell.text == null) {
            cell.dots |= BRAILLE_BITS[(int) x % DOTS_ACROSS][(int) y % DOTS_DOWN];
            if (style.compareTo(cell.style) >= 0) {
                cell.style = style;
                cell.stroke = stroke;
            }
        }
    }

    /** How much ink a text would cover; the greatest integer if it would cover other text or leave the grid. */
    int cost(int column, int row, int width) {
        if (column < 0 || row < 0 || column + width > columns || row >= rows) {
            return Integer.MAX_VALUE;
        }
        int cost = 0;
        for (int i = 0; i < width; i++) {
            Cell cell = cell(column + i, row);
            if (cell.text != null) {
                return Integer.MAX_VALUE;
            }
            cost += cell.dots == 0 ? 0 : cell.style.compareTo(Style.LOCUS) <= 0 ? 1 : 3;
        }
        return cost;
    }

    boolean hasText(int column, int row) {
        return column >= 0 && column < columns && cell(column, row).text != null;
    }

    /** Writes where {@link #cost} has found room. */
    void write(int column, int row, String text, Style style) {
        for (int i = 0, width = Line.of(text).columns(); i < width; i++) {
            cell(column + i, row).text = i == 0 ? text : "";
            cell(column + i, row).style = style;
        }
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            Line line = new Line();
            for (int column = 0; column < columns; column++) {
                Cell cell = cell(column, row);
                String ink = cell.dots == 0
                        ? " "
                        : braille ? Character.toString(BRAILLE_BLANK + cell.dots) : String.valueOf(cell.stroke);
                line.add(
                        cell.dots == 0 && cell.text == null ? Style.PLAIN : cell.style,
                        cell.text != null ? cell.text : ink);
            }
            lines.add(line);
        }
        return lines;
    }

    private Cell cell(int column, int row) {
        return cells[row * columns + column];
    }
}
