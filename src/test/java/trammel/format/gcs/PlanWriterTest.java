package trammel.format.gcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.algebra.expr.Expr;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Unknown;
import trammel.plan.Plan;
import trammel.plan.Reason;

class PlanWriterTest {
    private static final Source SOURCE =
            Source.of("t.gcs", "point p ~ (3, 4)\nring = mkcir(origin, 5)\ndistance(p, xaxis, k)\ndy(origin, p, k)");

    /** The steps that a planner could add, the last with a note that tries to leave its comment and its label. */
    private static Plan plan() {
        Problem problem = GcsReader.read(SOURCE);
        List<Definition> steps = new ArrayList<>(problem.definitions());
        steps.add(step("k", Definition.VALUE, "", Expr.of(4)));
        steps.add(step("_l", "line_where", "", Expr.ZERO, Expr.ONE, Expr.name("k")));
        steps.add(step("p", "interlc", "a \"b\" \\N &lt;\npoint x", Expr.name("_l"), Expr.name("ring")));
        return new Plan(
                problem,
                steps,
                Collections.nCopies(steps.size(), Reason.of(Reason.Basis.WRITTEN)),
                new Plan.Facts(Map.of(), Set.of(), List.of(), Map.of(), Plan.Repeats.NEVER, List.of()));
    }

    private static Definition step(String name, String function, String note, Expr... arguments) {
        return new Definition(List.of(name), function, List.of(arguments), List.of(), Place.NOWHERE, note);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsBackToTheSameStepsAndFigure(boolean layers) {
        Plan plan = plan();
        String text = PlanWriter.text(SOURCE, plan, null, layers);
        Problem again = GcsReaderTest.read(text);
        assertThat(again.definitions().stream().map(GcsText::of))
                .isEqualTo(plan.steps().stream().map(GcsText::of).toList());
        assertThat(again.shapes()).extracting(Shape::name).containsExactly("p", "ring");
        assertThat(again.unknowns()).extracting(Unknown::name).containsExactly("k");
        assertThat(text).contains("(1: further along the line; 2: less far along the line)");
        assertThat(text.contains("# Layer 3: p")).isEqualTo(layers);
    }

    @Test
    void movesTheSketchToAFigure() {
        Plan plan = plan();
        Figure figure = new Figure(plan.problem().layout(), new double[] {-3, 4, 0, 0, 5, 4});
        assertThat(PlanWriter.text(SOURCE, plan, figure, false))
                .startsWith(
                        "format 1\npoint p ~ (-3, 4)\ncircle ring ~ (0, 0) 5\nring = mkcir(origin, 5)\nunknown k ~ 4\n");
    }

    @Test
    void drawsTheGraphWithTextAsText() {
        assertThat(DotWriter.text(plan()))
                .contains(
                        "subgraph cluster_3", "label=\"p = interlc(_l, ring)\"", "s0 -> s3;", "s1 -> s2;", "s2 -> s3;")
                .contains("tooltip=\"a \\\"b\\\" \\\\N &amp;lt;?point x\"");
    }
}
