package trammel.analysis.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.solve.Drawing;
import trammel.solve.RandomDrawing;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.solve.Solving;

/** Random rigid drawings with constraints taken away or added. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class DiagnosisPropertiesTest {
    @Property(seed = "1")
    void pinsRestoreWhatDeletionsFreed(@ForAll int seed, @ForAll @IntRange(min = -6, max = 6) int exponent) {
        Drawing drawing = RandomDrawing.of(seed, 6, true);
        Drawing.Pose pose = new Drawing.Pose(Math.pow(10, exponent), 0, 0, 0, 0);
        Random random = new Random(seed);
        String text = drawing.statements(pose, true).stream()
                .filter(line -> !line.matches("\\w+\\(.*") || random.nextInt(4) > 0)
                .collect(Collectors.joining("\n"));
        Diagnosis loose = Diagnosis.of(Solving.solve(text));
        assertThat(loose.redundant()).as(text).isEmpty();
        assertThat(loose.pins()).as(text).hasSize(loose.dof());
        String whole = text + "\n" + String.join("\n", loose.pins());
        Diagnosis pinned = Diagnosis.of(Solving.solve(whole));
        assertThat(drawing.errorOf(Solving.figure(pinned.solution()), pose, UnaryOperator.identity()))
                .as(whole)
                .isLessThan(1e-6);
        assertThat(pinned.dof()).as(whole).isZero();
        assertThat(pinned.redundant()).as(whole).isEmpty();
    }

    @Property(seed = "2")
    void deletingWhatIsRedundantKeepsEveryFigure(@ForAll int seed) {
        String text = withDistance(seed, 1);
        Diagnosis diagnosis = Diagnosis.of(Solving.solve(text));
        Problem problem = diagnosis.problem();
        Solution rest = Solver.compile(
                        problem.withConstraints(Constraints.without(problem.constraints(), diagnosis.redundant())))
                .solution();
        assertThat(diagnosis.redundant().size() + diagnosis.selecting().size())
                .as(text)
                .isEqualTo(1);
        assertThat(rest.plan().freeValues()).as(text).isEmpty();
        assertThat(Solving.count(rest)).as(text).isEqualTo(Solving.count(diagnosis.solution()));
    }

    @Property(seed = "3")
    void aWrongDimensionIsInAMinimalConflict(@ForAll int seed) {
        String text = withDistance(seed, 1.0317);
        Diagnosis diagnosis = Diagnosis.of(Solving.solve(text));
        assertThat(diagnosis.status()).as(text).isEqualTo(Diagnosis.Status.CONFLICT);
        assertThat(diagnosis.conflicts()).as(text).hasSize(1);
        Problem problem = diagnosis.problem();
        List<Constraint> conflict = diagnosis.conflicts().get(0);
        assertThat(conflict)
                .as(text)
                .endsWith(problem.constraints().get(problem.constraints().size() - 1));
        assertThat(Solver.compile(problem.withConstraints(conflict)).solution().isSolved())
                .as(text)
                .isFalse();
        for (Constraint left : conflict) {
            Problem rest = problem.withConstraints(Constraints.without(conflict, List.of(left)));
            assertThat(Solver.compile(rest).solution().isSolved())
                    .as("%s without %s", text, left.text())
                    .isTrue();
        }
    }

    /** A rigid drawing, and a multiple of the distance between its first and last points. */
    private static String withDistance(int seed, double factor) {
        String text = RandomDrawing.of(seed, 4, true).text(Drawing.Pose.EXACT);
        Figure figure = Solving.figure(Solving.solve(text));
        List<Shape> points = figure.layout().shapes().stream()
                .filter(each -> each.kind() == Shape.Kind.POINT)
                .toList();
        Shape last = points.get(points.size() - 1);
        double apart = figure.evaluate(last.at().minus(points.get(0).at()).length());
        return text + "distance(p0, " + last.name() + ", " + factor * apart + ")";
    }
}
