package trammel.console;

import java.util.ArrayList;
import java.util.List;

/** Rows in columns as wide as their widest cell. A row's last cell takes no part in that, and wraps under itself. */
final class Table {
    private final List<Line[]> rows = new ArrayList<>();

    void add(Line... cells) {
        rows.add(cells);
    }

    void print(Screen screen) {
        int[] widths = new int[rows.stream().mapToInt(row -> row.length).max().orElse(0)];
        for (Line[] row : rows) {
            for (int i = 0; i < row.length - 1; i++) {
                widths[i] = Math.max(widths[i], row[i].columns());
            }
        }
        for (Line[] row : rows) {
            Line line = new Line();
            for (int i = 0, column = 0; i < row.length; i++) {
                line.tab(column).hang().add(row[i]);
                column += widths[i] == 0 ? 0 : widths[i] + 2;
            }
            screen.print(line);
        }
    }
}
