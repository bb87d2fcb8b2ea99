package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.PlanWriter;
import trammel.format.gcs.Source;
import trammel.model.Figure;
import trammel.tree.Branch;
import trammel.tree.Machine;

/** Random figures, solved again from the constraints that were measured on them. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class SolverPropertiesTest {
    private static final double NEAR = 1e-6;
    private static final Drawing.Pose ROUGH = Drawing.Pose.ROUGH;

    @Property(seed = "1")
    void recoversAFigureFromItsRoughSketch(@ForAll int seed, @ForAll @IntRange(min = 1, max = 14) int constructions) {
        Drawing drawing = RandomDrawing.of(seed, constructions, true);
        assertRecovers(drawing, ROUGH, drawing.text(ROUGH), UnaryOperator.identity());
    }

    @Property(seed = "2")
    void movingTurningAndScalingKeepTheFigureAndTheCount(
            @ForAll int seed, @ForAll @IntRange(min = -6, max = 6) int exponent) {
        Drawing drawing = RandomDrawing.of(seed, 6, false);
        Random random = new Random(seed);
        Drawing.Pose pose = new Drawing.Pose(
                Math.pow(10, exponent),
                7 * random.nextDouble(),
                1000 * random.nextGaussian(),
                1000 * random.nextGaussian(),
                ROUGH.slop());
        Solution moved = assertRecovers(drawing, pose, drawing.text(pose), UnaryOperator.identity());
        assertThat(Solving.count(moved))
                .as(drawing.text(pose))
                .isEqualTo(Solving.count(Solving.solve(drawing.text(ROUGH))));
    }

    @Property(seed = "3")
    void renamingAndReorderingKeepTheFigureAndTheCount(@ForAll int seed) {
        Drawing drawing = RandomDrawing.of(seed, 6, true);
        List<String> statements = drawing.statements(ROUGH, true);
        Collections.shuffle(statements, new Random(seed));
        String text = renamed(String.join("\n", statements));
        Solution shuffled = assertRecovers(drawing, ROUGH, text, SolverPropertiesTest::renamed);
        assertThat(Solving.count(shuffled)).as(text).isEqualTo(Solving.count(Solving.solve(drawing.text(ROUGH))));
    }

    @Property(seed = "4")
    void aFloatingFigureHasThreeFreedomsAndTheFiguresOfAnAnchoredOne(@ForAll int seed) {
        Drawing drawing = RandomDrawing.of(seed, 5, false);
        String text = String.join("\n", drawing.statements(Drawing.Pose.EXACT, false));
        Solution floating = Solving.solve(text);
        assertThat(drawing.errorOf(Solving.figure(floating), Drawing.Pose.EXACT, UnaryOperator.identity()))
                .as(text)
                .isLessThan(NEAR);
        assertThat(floating.plan().freeValues()).as(text).hasSize(3);
        assertThat(Solving.count(floating)).as(text).isEqualTo(Solving.count(Solving.solve(drawing.text(ROUGH))));
    }

    @Property(seed = "5")
    void aWalkFindsWhatTryingEveryBranchFinds(@ForAll int seed) {
        String text = RandomDrawing.of(seed, 4, true).text(ROUGH);
        Solution solution = Solving.solve(text);
        int choices = solution.program().choiceStages().length;
        Machine machine = solution.machine();
        List<Figure> distinct = new ArrayList<>();
        for (int bits = 0; bits < 1 << choices; bits++) {
            int taken = bits;
            Figure figure = machine.solve(Branch.of(
                    solution.plan(),
                    IntStream.range(0, choices).map(i -> taken >> i & 1).toArray()));
            if (figure != null && distinct.stream().allMatch(other -> other.distanceTo(figure) > NEAR)) {
                distinct.add(figure);
            }
        }
        assertThat(Solving.count(solution)).as(text).isEqualTo(distinct.size());
    }

    @Property(seed = "6")
    void aTrussHasAsManyFiguresAsCompassesFind(@ForAll int seed, @ForAll @IntRange(min = 3, max = 10) int joints) {
        Random random = new Random(seed);
        Drawing drawing = new Drawing();
        int[][] bars = new int[joints][];
        for (int i = 0; i < joints; i++) {
            Drawing.Point joint = drawing.point(new Spot(100 * random.nextDouble(), 100 * random.nextDouble()));
            bars[i] = i < 2 ? new int[0] : random.ints(0, i).distinct().limit(2).toArray();
            for (int end : bars[i]) {
                Drawing.Point other = drawing.points.get(end);
                drawing.measure("distance", other.at().minus(joint.at()).length(), other.name(), joint.name());
            }
        }
        Spot[] truth = drawing.points.stream().map(Drawing.Point::at).toArray(Spot[]::new);
        String text = drawing.text(Drawing.Pose.EXACT);
        assertThat(Solving.count(Solving.solve(text))).as(text).isEqualTo(byCompasses(truth, bars, truth.clone(), 2));
    }

    @Property(seed = "7")
    void aPrintedPlanSolvesToTheSameFigures(@ForAll int seed, @ForAll boolean anchored) {
        Drawing drawing = RandomDrawing.of(seed, 6, anchored);
        String text = String.join("\n", drawing.statements(ROUGH, anchored));
        Solution first = Solving.solve(text);
        String printed = PlanWriter.text(Solving.source(text), first.plan(), null, false);
        Solution again =
                Solver.compile(GcsReader.read(Source.of("plan.gcs", printed))).solution();
        assertThat(Solving.figure(again).distanceTo(Solving.figure(first)))
                .as(printed)
                .isLessThan(NEAR);
        assertThat(again.plan().freeValues())
                .as(printed)
                .hasSameSizeAs(first.plan().freeValues());
        assertThat(Solving.count(again)).as(printed).isEqualTo(Solving.count(first));
    }

    private static Solution assertRecovers(
            Drawing drawing, Drawing.Pose pose, String text, UnaryOperator<String> names) {
        Solution solution = Solving.solve(text);
        assertThat(solution.isSolved() && solution.frozen()).as(text).isTrue();
        assertThat(drawing.errorOf(Solving.figure(solution), pose, names))
                .as(text)
                .isLessThan(NEAR);
        assertThat(solution.plan().freeValues()).as(text).isEmpty();
        return solution;
    }

    /** Puts the digits first, which sorts the names another way. */
    private static String renamed(String text) {
        return text.replaceAll("\\b([pslck])(\\d+)\\b", "é$2_$1");
    }

    private static int byCompasses(Spot[] truth, int[][] bars, Spot[] placed, int joint) {
        if (joint == truth.length) {
            return 1;
        }
        Spot from = placed[bars[joint][0]];
        Spot base = placed[bars[joint][1]].minus(from);
        double first = truth[joint].minus(truth[bars[joint][0]]).length();
        double second = truth[joint].minus(truth[bars[joint][1]]).length();
        double along = (first * first - second * second + base.dot(base)) / (2 * base.length());
        int count = 0;
        for (int side = -1; side <= 1 && Math.abs(along) < first; side += 2) {
            placed[joint] =
                    from.plus(new Spot(along, side * Math.sqrt(first * first - along * along)).turned(base.unit()));
            count += byCompasses(truth, bars, placed, joint + 1);
        }
        return count;
    }
}
