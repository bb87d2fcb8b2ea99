package trammel.analysis.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static trammel.analysis.Fixtures.compile;
import static trammel.analysis.Fixtures.hold;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import trammel.analysis.vary.Hold;
import trammel.analysis.vary.Range;
import trammel.model.Figure;
import trammel.solve.Solver;

class ShapePropertiesTest {
    private static final int SKETCHES = Integer.getInteger("shape.sketches", 30), STEPS = 400;

    private static Figure at(Solver solver, double t) {
        return solver.solveFrozen(Map.of("t", t)).figure();
    }

    @Test
    void anEditNamesWhatSmallStepsSeeCollapseAndCross() {
        int reversals = 0, crossings = 0;
        for (int seed = 0; seed < SKETCHES; seed++) {
            String text = MovingParts.of(seed);
            Solver solver = compile(text);
            BruteForce brute = new BruteForce(at(solver, 0));
            IntStream.rangeClosed(1, STEPS).forEach(step -> brute.stepTo(at(solver, (double) step / STEPS)));
            Set<List<String>> crossing = brute.crossings(at(solver, 1));
            crossing.removeAll(brute.crossings(at(solver, 0)));

            Distortion set = Distortion.of(solver.solve(Map.of("t", 1.0)));
            assertThat(brute.unclear).as(text).isEmpty();
            assertThat(set.reversedNames()).as(text).hasSameElementsAs(brute.reversed);
            assertThat(set.crossingNames()).as(text).hasSameElementsAs(crossing);
            reversals += brute.reversed.size();
            crossings += crossing.size();
        }
        assertThat(List.of(reversals, crossings)).allMatch(count -> count > SKETCHES / 4);
    }

    @Test
    void aRangeEndsAtTheFirstSmallStepThatLosesTheShape() {
        for (int seed = 0; seed < SKETCHES; seed++) {
            String text = MovingParts.of(seed);
            Solver solver = compile(text);
            Hold hold = hold(solver);
            Range.Interval kept =
                    Range.of(hold, "t").keepingShape(hold).intervals().get(0);
            for (int sign : new int[] {-1, 1}) {
                double end = Math.min(1, Math.abs((sign > 0 ? kept.high() : kept.low()).value()));
                assertThat(end)
                        .as("%s\ntowards %d", text, sign)
                        .isCloseTo(firstLoss(solver, sign, end), within(1.5 / STEPS));
            }
        }
    }

    /** Just past the end that is claimed, it takes finer steps, since a crossing may be brief. */
    private static double firstLoss(Solver solver, int sign, double claimed) {
        BruteForce brute = new BruteForce(at(solver, 0));
        Set<List<String>> drawn = brute.crossings(at(solver, 0));
        for (double t = 0; t < 1; t += (Math.abs(t - claimed) < 1.0 / STEPS ? 0.037 : 1) / STEPS) {
            Figure figure = at(solver, sign * t);
            brute.stepTo(figure);
            if (!brute.reversed.isEmpty() || !drawn.containsAll(brute.crossings(figure))) {
                return t;
            }
        }
        return 1;
    }
}
