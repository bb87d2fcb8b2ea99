package trammel.analysis.vary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static trammel.analysis.Fixtures.TWO_BARS;
import static trammel.analysis.Fixtures.compile;
import static trammel.analysis.Fixtures.example;
import static trammel.analysis.Fixtures.hold;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import trammel.analysis.enumerate.Enumeration;
import trammel.solve.Solver;

class RangeTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** A crank that drives two links. */
    private static final String CRANK = """
            turn = 90
            link = 4
            point hub ~ (0, 0)
            point pivot ~ (10, 0)
            point pin ~ (0, 3)
            point knee ~ (4, 4)
            fix(hub)
            fix(pivot)
            segment crank(hub, pin)
            length(crank, 3)
            angle(xaxis, crank, turn)
            distance(pin, knee, link)
            distance(pivot, knee, 7)
            """;

    private static Range range(String text, String name) {
        return Range.of(hold(compile(text)), name);
    }

    private static void assertEnds(Range range, double... ends) {
        double[] found = range.intervals().stream()
                .flatMapToDouble(
                        each -> DoubleStream.of(each.low().value(), each.high().value()))
                .toArray();
        assertThat(found).hasSameSizeAs(ends);
        for (int i = 0; i < ends.length; i++) {
            assertThat(found[i]).isCloseTo(ends[i], within(1e-9));
        }
    }

    /** The turn of the crank at which its pin is this far from the pivot. */
    private static double turnAt(double distance) {
        return Math.toDegrees(Math.acos((109 - distance * distance) / 60));
    }

    @Test
    void withAnchorsTenApartAndABarOfThreeTheOtherIsSevenToThirteen() {
        Range range = range(TWO_BARS, "reach");

        assertThat(range.intervals()).singleElement().satisfies(interval -> {
            assertThat(interval.low().value()).isEqualTo(7);
            assertThat(interval.high().value()).isEqualTo(13);
            assertThat(interval.high().cause()).isEqualTo("the circles around a and b stop meeting");
        });
        assertThat(range.describe()).isEqualTo("this branch exists for reach from 7 to 13");
    }

    @Test
    void theEndsStayTrueInALargeFigure() {
        String large = TWO_BARS.replace("(10, 0)", "(10000, 0)")
                .replace("c, 3)", "c, 3000)")
                .replace("= 9", "= 9000");

        assertEnds(range(large, "reach"), 7000, 13_000);
    }

    @Test
    void aNarrowIntervalIsFoundFromAValueOutsideIt() {
        assertEnds(range(TWO_BARS.replace("c, 3)", "c, 0.0001)").replace("= 9", "= 2.345"), "reach"), 9.9999, 10.0001);
    }

    @Test
    void aNarrowGapIsFoundBetweenSamples() {
        double link = 6 - 1e-7;

        Range range =
                Range.of(Hold.sketch(compile(CRANK.replace("turn = 90", "turn = 90.1")), Map.of("link", link)), "turn");

        assertThat(range.intervals())
                .singleElement()
                .satisfies(interval -> assertThat(interval.high().value()).isCloseTo(turnAt(7 + link), within(1e-7)));
    }

    @Test
    void anAngleIsGivenForOneTurn() {
        Range range = range(CRANK, "turn");

        assertEnds(range, -turnAt(11), turnAt(11));
        assertThat(range.period()).isEqualTo(360);
    }

    @Test
    void aFullTurnHasNoBound() {
        assertEnds(Range.of(hold(example("jansen")), "turn"), -NONE, NONE);
    }

    @Test
    void aFormulaFollowsTheDimensionAndCanSplitItsRange() {
        assertEnds(
                range("t = 3\n" + TWO_BARS.replace("= 9", "= t ^ 2"), "t"),
                -Math.sqrt(13),
                -Math.sqrt(7),
                Math.sqrt(7),
                Math.sqrt(13));
    }

    @Test
    void aRadiusEndsAtZero() {
        assertEnds(range("r = 2\ncircle c ~ (0, 0) 2\nradius(c, r)\n", "r"), 0, NONE);
    }

    @Test
    void aDimensionThatOthersSettleHasOneValue() {
        assertEnds(range("base = 10\n" + TWO_BARS + "distance(a, b, base)\n", "base"), 10, 10);
    }

    @Test
    void aPlanThatRestsOnADistanceOfZeroIsMadeAnew() {
        String text = "lift = 0\npoint p ~ (3, 0)\ndx(origin, p, 3)\ndistance(p, xaxis, lift)\n";

        assertEnds(range(text, "lift"), 0, NONE);
    }

    @Test
    void aNumericStepIsFollowedToItsDeadPoint() {
        Range range = range("k = 0\nunknown t ~ 2\nequation(t ^ 3 - 3 * t = k)\npoint p\nfix(p, 5, 0)\n", "k");

        assertEnds(range, -2, NONE);
        assertThat(range.certainty().doubt()).isNotNull();
    }

    @Test
    void theManipulatorsRangeEndsWhereTwoModesMerge() {
        Solver solver = example("manipulator");
        double end = Range.of(hold(solver), "leg1").intervals().get(0).high().value();

        int inside =
                Enumeration.of(solver.solve(Map.of("leg1", end - 1e-3))).list().size();
        int outside =
                Enumeration.of(solver.solve(Map.of("leg1", end + 1e-3))).list().size();

        assertThat(inside - outside).isEqualTo(2);
    }

    @Test
    void theRailSupportsFilletCanGrowUntilTheNeckIsGone() {
        assertEnds(Range.of(hold(example("rail-support")), "fillet"), 0, 48);
    }
}
