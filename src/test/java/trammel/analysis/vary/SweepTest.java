package trammel.analysis.vary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static trammel.analysis.Fixtures.compile;
import static trammel.analysis.Fixtures.example;
import static trammel.analysis.Fixtures.hold;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trammel.analysis.Fixtures;
import trammel.analysis.vary.Sweep.Axis;
import trammel.analysis.vary.Sweep.Sample;
import trammel.model.Figure;

class SweepTest {
    private static List<Figure> figures(Hold hold, Axis axis) {
        return Sweep.of(hold, List.of(axis)).list().stream()
                .map(sample -> Objects.requireNonNull(sample.figure(), sample::toString))
                .toList();
    }

    @Test
    void peaucelliersPenStaysOnALineOverItsWholeRange() {
        Hold hold = hold(example("peaucellier"));
        Range.Interval range = Range.of(hold, "turn").intervals().get(0);
        double end = 2 * Math.toDegrees(Math.acos(45.0 / 60));

        // At the ends themselves the rhombus lies flat, and its corners coincide.
        List<Figure> figures = figures(hold, new Axis("turn", -end + 1e-4, end - 1e-4, 2001));

        assertThat(range.low().value()).isCloseTo(-end, within(1e-9));
        assertThat(range.high().value()).isCloseTo(end, within(1e-9));
        assertThat(figures).allSatisfy(figure -> assertThat(figure.value("pen.x"))
                .isCloseTo((80 * 80 - 35 * 35) / 60.0, within(1e-9 * figure.size())));
        assertThat(figures.get(2000).value("pen.y") - figures.get(0).value("pen.y"))
                .isGreaterThan(150);
    }

    @Test
    void jansensFootDrawsAClosedCurveWithAFlatSole() {
        List<Figure> figures = figures(hold(example("jansen")), new Axis("turn", 0, 360, 721));
        DoubleSummaryStatistics x =
                figures.stream().mapToDouble(figure -> figure.value("foot.x")).summaryStatistics();
        DoubleSummaryStatistics y =
                figures.stream().mapToDouble(figure -> figure.value("foot.y")).summaryStatistics();

        assertThat(figures.get(720).distanceTo(figures.get(0))).isLessThan(1e-9);
        for (int i = 1; i < figures.size(); i++) {
            assertThat(figures.get(i).distanceTo(figures.get(i - 1))).isLessThan(2);
        }
        assertThat(x.getMax() - x.getMin()).isBetween(65.0, 70.0);
        assertThat(y.getMax() - y.getMin()).isBetween(20.0, 25.0);
        assertThat(figures.stream().filter(figure -> figure.value("foot.y") < y.getMin() + 1))
                .hasSizeGreaterThan(figures.size() / 3);
    }

    @Test
    void aGapIsReportedAndNotBridged() {
        List<Sample> samples = Sweep.of(hold(compile(Fixtures.TWO_BARS)), List.of(new Axis("reach", 6, 14, 801)))
                .list();

        assertThat(samples).allSatisfy(sample -> assertThat(sample.figure() != null)
                .isEqualTo(sample.index() >= 100 && sample.index() <= 700));
        assertThat(samples.stream().map(Sample::figure).filter(Objects::nonNull))
                .allMatch(figure -> figure.value("c.y") >= 0);
        assertThat(Objects.requireNonNull(samples.get(701).failure()).message()).contains("do not meet");
    }

    @ParameterizedTest
    @CsvSource({
        "four-bar, coupler, 0, 200",
        "jansen, crank, -5, 70",
        "peaucellier, turn, -180, 180",
        "apollonius, large, -10, 90",
        "rail-support, fillet, -5, 60"
    })
    void manyAtATimeOnThreadsGivesWhatOneAtATimeDoes(String name, String dimension, double from, double to) {
        Hold hold = hold(example(name));
        List<Axis> axes = List.of(new Axis(dimension, from, to, 2500));

        List<Sample> many = Sweep.of(hold, axes).threads(3).list();
        List<Sample> single = Sweep.of(hold, axes).threads(1).oneAtATime().list();

        long found = single.stream().filter(sample -> sample.figure() != null).count();
        assertThat(Sweep.of(hold, axes).count()).isEqualTo(found).isBetween(1L, 2499L);
        assertThat(many).zipSatisfy(single, (one, other) -> {
            Figure figure = one.figure(), expected = other.figure();
            assertThat(figure == null).isEqualTo(expected == null);
            if (figure != null && expected != null) {
                assertThat(figure.numbers()).containsExactly(expected.numbers(), within(1e-9 * expected.size()));
            }
        });
    }

    @Test
    void aGridChangesItsLastAxisFastest() {
        List<Axis> axes = List.of(new Axis("crank", 20, 30, 2), new Axis("turn", 0, 180, 3));

        assertThat(Sweep.of(hold(example("four-bar")), axes).list())
                .extracting(sample -> Objects.requireNonNull(sample.figure()).value("pin.x") + 0.0)
                .containsExactly(20.0, 0.0, -20.0, 30.0, 0.0, -30.0);
    }

    @Test
    void aFreeValueCanBeVaried() {
        Hold hold = hold(compile("point a ~ (0, 0)\npoint b ~ (3, 4)\nfix(a)\ndistance(a, b, 5)\n"));

        assertThat(figures(hold, new Axis(hold.freeValues().get(0), 0, 180, 3)))
                .extracting(figure -> figure.value("b.x") + 0.0)
                .containsExactly(5.0, 0.0, -5.0);
    }

    @Test
    void aNumericStepKeepsItsRootHoweverCoarseTheSamples() {
        Hold hold = hold(example("manipulator"));
        Range.Interval range = Range.of(hold, "leg1").intervals().get(0);
        double from = range.low().value() + 0.01, to = range.high().value() - 0.01;

        List<Figure> fine = figures(hold, new Axis("leg1", from, to, 400));
        List<Figure> coarse = figures(hold, new Axis("leg1", from, to, 2));

        assertThat(coarse.get(0).distanceTo(fine.get(0))).isLessThan(1e-6);
        assertThat(coarse.get(1).distanceTo(fine.get(399))).isLessThan(1e-6);
    }

    @Test
    void pastADeadPointNoOtherRootStandsIn() {
        Hold hold = hold(compile("k = 0\nunknown t ~ 2\nequation(t ^ 3 - 3 * t = k)\npoint p\nfix(p, 5, 0)\n"));

        assertThat(Sweep.of(hold, List.of(new Axis("k", -4.5, 1.5, 7))).list())
                .extracting(sample ->
                        sample.figure() == null ? "gap" : sample.figure().value("t") > 1 ? "root" : "another root")
                .containsExactly("gap", "gap", "gap", "root", "root", "root", "root");
    }

    @Test
    void theSamplesOfAHugeSpanLieWithinIt() {
        assertThat(new Axis("far", 0, 1.6e308, 5).value(2)).isEqualTo(0.8e308);
    }
}
