package trammel.analysis.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.Sketch;

class BendTest {
    @ParameterizedTest
    @ValueSource(strings = {"a, b", "b, a"})
    void anArcOfAParabolaIsCrossedWhicheverWayItRuns(String ends) {
        Sketch sketch = Sketch.parse("""
                h = -5
                point v ~ (0, 0)
                point f ~ (0, 10)
                point a ~ (-20, 10)
                point b ~ (40, 40)
                point c ~ (15, -9)
                point d ~ (15, -5)
                segment s(c, d)
                fix(c)
                vertical(s)
                dy(origin, d, h)
                """ + "parabola k(v, f, " + ends + ")\nfix(k)\n");
        assertThat(sketch.compile().solve("h", 35).crossing()).containsExactly(List.of("s", "k"));
    }
}
