package trammel.draw;

import java.util.List;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.explore.Statements;
import trammel.format.gcs.Source;
import trammel.format.gcs.SourceEdits;
import trammel.model.Shape;

/** Switches objects between construction geometry and the outline. */
public final class Construction {
    private Construction() {}

    /** Makes them all construction geometry, or, if they all are, none of them. */
    public static void toggle(Explorer explorer, List<String> names) {
        List<Shape> shapes =
                names.stream().distinct().map(Paper.of(explorer)::shape).toList();
        boolean wanted = !shapes.stream().allMatch(Shape::isConstruction);
        Source source = explorer.source();
        for (Shape shape : shapes) {
            if (!Statements.declares(source, shape)) {
                throw new Refusal(shape + " has no declaration that could say so");
            }
            source = marked(source, shape, wanted);
        }
        explorer.replaceText(source.text());
    }

    static Source marked(Source source, Shape shape, boolean construction) {
        int line = shape.place().line();
        String plain = Statements.code(source.line(line)).strip().replaceFirst("^(?i:construction)\\s+", "");
        return SourceEdits.replace(source, line, (construction ? "construction " : "") + plain);
    }
}
