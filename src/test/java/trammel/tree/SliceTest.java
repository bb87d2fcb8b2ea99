package trammel.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.analysis.Fixtures;
import trammel.model.Dimension;
import trammel.model.Figure;
import trammel.solve.Solution;

class SliceTest {
    @ParameterizedTest
    @ValueSource(strings = {"bracket", "jansen", "plate", "slot", "apollonius", "rail-support"})
    void aSliceGivesTheFigureOfTheWholeProgramOrNone(String example) {
        Solution solution = Fixtures.example(example).solution();
        Random random = new Random(1);
        int figures = 0;
        for (Dimension dimension : solution.problem().dimensions().list()) {
            int slot = solution.program().slotOf(dimension.name());
            Machine machine = solution.machine();
            machine.solve(solution.branch());
            Slice slice = new Slice(machine, solution.branch(), slot);
            double stated = machine.value(slot);
            for (int i = 0; i < 20; i++) {
                double value = stated * Math.exp(0.5 * random.nextGaussian());
                machine.setInput(slot, value);
                Figure whole = machine.solve(solution.branch()), sliced = slice.at(value);
                assertThat(sliced == null)
                        .as("%s = %s", dimension.name(), value)
                        .isEqualTo(whole == null);
                if (whole != null) {
                    assertThat(sliced.distanceTo(whole)).isZero();
                    figures++;
                }
            }
        }
        assertThat(figures).isPositive();
    }
}
