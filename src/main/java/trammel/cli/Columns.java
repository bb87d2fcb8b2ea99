package trammel.cli;

import static trammel.algebra.expr.ExprText.rounded;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import trammel.geometry.FormatTolerance;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;

/** Some objects and numbers of a figure, written on one line: as cells of CSV, or for people. */
record Columns(List<Shape> shapes, List<String> numbers) {
    /** Every object but the segments, which their ends tell, and every unknown and measure. */
    static Columns all(Problem problem) {
        List<String> numbers = problem.layout().values();
        return new Columns(
                problem.shapes().stream().filter(shape -> shape.width() > 0).toList(),
                numbers.subList(problem.dimensions().size(), numbers.size()));
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        shapes.forEach(shape -> shape.numbers().fields().forEach(field -> names.add(shape.name() + field)));
        names.addAll(numbers);
        return names;
    }

    /** Adds a comma and a cell for each name; the cells are empty where there is no figure. */
    void appendCsv(StringBuilder row, @Nullable Figure figure) {
        if (figure == null) {
            row.append(",".repeat(names().size()));
            return;
        }
        for (Shape shape : shapes) {
            for (double value : figure.of(shape)) {
                row.append(',').append(cell(value));
            }
        }
        numbers.forEach(name -> row.append(',').append(cell(figure.value(name))));
    }

    /** A number at full precision, with the same digits on every Java; empty if it is none. */
    static String cell(double value) {
        return Double.isFinite(value) ? NumberOutput.toString(value + 0.0, true) : "";
    }

    String text(Figure figure) {
        double noise = FormatTolerance.PRINTS_AS_ZERO * figure.size();
        StringJoiner line = new StringJoiner("  ");
        for (Shape shape : shapes) {
            StringJoiner values = new StringJoiner(", ", shape.name() + " (", ")");
            for (double value : figure.of(shape)) {
                values.add(rounded(Math.abs(value) < noise ? 0 : value));
            }
            line.add(values.toString());
        }
        numbers.forEach(name -> line.add(name + " = " + rounded(figure.value(name))));
        return line.toString();
    }
}
