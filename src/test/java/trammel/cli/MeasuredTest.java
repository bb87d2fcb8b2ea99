package trammel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances that hold only within a tolerance. */
class MeasuredTest {
    private static final String ROOM = "plans/taped-room.gcs";
    private static final String ROW =
            "tolerance 0.2; point a ~ (0, 0); point b ~ (3, 0); point c ~ (7, 0); fix(a); horizontal(a, b); horizontal(a, c);"
                    + " distance(a, b, 3); distance(b, c, 4); whole = 7.3; distance(a, c, whole)";

    @Test
    void anExcessIsSharedEquallyWhileTheOtherConstraintsHoldExactly() {
        Run run = Run.stating(ROW, "solve", "-", "--json", "--strict");
        assertThat(run.numbers("points", "b")).containsExactly(new double[] {3.1, 0}, within(1e-7));
        assertThat(run.numbers("points", "c")).containsExactly(new double[] {7.2, 0}, within(1e-7));
        assertThat((Double) ((Map<?, ?>) run.answer().get("residuals")).get("11"))
                .isCloseTo(-0.1, within(1e-7));
        assertThat(Run.stating(ROW, "solve", "-").out()).containsPattern("a to c +11 +7.3 +7.2 +-0.1");
    }

    @Test
    void measurementsThatOnlyCheckEachOtherAreEquallySuspect() {
        Run run = Run.stating(ROW, "solve", "-", "--json", "--set", "whole=9");
        assertThat(run.status()).isEqualTo(1);
        assertThat((List<?>) run.answer().get("suspects")).hasSize(3);
        assertThat((String) run.answer().get("message")).contains("cannot tell", "line 11 should read 7 and not 9");
    }

    @Test
    void theRoomNamesItsMistakeAndFitsWithoutIt() {
        assertThat(Run.of("solve", ROOM, "--json").answer())
                .containsEntry("status", "unsolvable")
                .containsEntry("suspects", List.of(30.0));
        assertThat(Run.of("solve", ROOM, "--set", "ad=3959", "--json", "--strict")
                        .numbers("points", "d"))
                .containsExactly(new double[] {3120, 2440}, within(3.0));
        assertThat(Run.of("enumerate", ROOM, "--set", "ad=3959", "--count").out())
                .isEqualTo("4\n");
    }

    @Test
    void exactConstraintsStillConflict() {
        assertThat(Run.stating(ROW + "; dy(a, b, 0.01)", "solve", "-", "--json").answer())
                .containsEntry("status", "conflict")
                .containsEntry("suspects", List.of());
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "2, 2", "3, 2", "4, 3", "5, 3"})
    void aNoisyNetworkFitsNoWorseThanTheTruthAndGivesItsBlunderAway(int seed, int axes) {
        Random random = new Random(seed);
        Cloud cloud = Cloud.of(24, axes, 8, random);
        double[] errors = random.doubles(cloud.pairs().size(), -0.002, 0.002).toArray();
        Run run = Run.reading(cloud.text(k -> errors[k]) + "tolerance 0.01", "solve", "-", "--json");
        assertThat(IntStream.range(0, errors.length)
                        .mapToDouble(k -> Math.pow(cloud.length(k, run) - cloud.length(k) - errors[k], 2))
                        .sum())
                .isLessThan(Arrays.stream(errors).map(error -> error * error).sum());
        Run spoilt =
                Run.reading(cloud.text(k -> errors[k] + (k == 6 ? 3 : 0)) + "tolerance 0.01", "solve", "-", "--json");
        assertThat(((List<?>) spoilt.answer().get("suspects")).get(0)).isEqualTo(7.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "3deg"})
    void aToleranceIsAPositiveLength(String value) {
        assertThat(Run.stating("point a; tolerance " + value, "solve", "-").err())
                .startsWith("-:2:11: a tolerance must be a positive length");
    }

    @Test
    void aNoisyNetworkHasItsFigureAndItsMirrorImageAndNoOther() {
        Cloud cloud = Cloud.of(60, 2, 9, new Random(11));
        Run run = Run.reading(cloud.text(k -> 0.002 * Math.sin(k)) + "tolerance 0.01", "enumerate", "-", "--count");
        assertThat(run.out()).isEqualTo("2\n");
    }
}
