package trammel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LibraryTest {
    private final Plan bracket = Sketch.read(Path.of("plans/bracket.gcs")).compile();

    /** Points that each lie above or below one base: two figures for each. */
    private static Result fan(int points) {
        SketchBuilder builder = Sketch.builder().point("a", 0, 0).point("b", 6, 0);
        builder.constrain("fix", "a").constrain("fix", "b");
        for (int i = 0; i < points; i++) {
            builder.point("p" + i, 3, 4 + i);
            builder.constrain("distance", "a", "p" + i, 5 + i).constrain("distance", "b", "p" + i, 5 + i);
        }
        return builder.build().compile().solve();
    }

    @Test
    void onePlanServesManyThreads() {
        List<Double> errors = IntStream.range(0, 4000)
                .parallel()
                .mapToObj(i -> {
                    double strut = 61 + i % 38;
                    return bracket.solve("strut", strut).figure().point("prop").x() - Math.sqrt(strut * strut - 3600);
                })
                .toList();

        assertThat(errors).allSatisfy(error -> assertThat(error).isCloseTo(0, within(1e-9)));
    }

    @Test
    void theStreamIsLazy() {
        Result result = fan(50);

        assertThat(result.count()).isEqualTo(new Count(BigInteger.TWO.pow(50), ""));
        assertThat(result.figures().limit(100).map(Figure::branch).distinct()).hasSize(100);
    }

    @Test
    void pullingAndPushingGiveTheSameFigures() {
        Result result = fan(7);
        List<String> pushed = new ArrayList<>();
        List<String> pulled = new ArrayList<>();
        result.forEachFigure(figure -> pushed.add(figure.branch()));
        var figures = result.figures().spliterator();
        for (int i = 0; i < 40; i++) {
            figures.tryAdvance(figure -> pulled.add(figure.branch()));
        }
        figures.forEachRemaining(figure -> pulled.add(figure.branch()));

        assertThat(pulled).hasSize(128).isEqualTo(pushed);
        assertThat(result.figures().limit(1000).map(Figure::branch)).isEqualTo(pushed);
    }

    @Test
    void comingBackToTheSketchsBranchIsFrozenAgain() {
        Result result = fan(1);
        String other = result.figures().toList().get(1).branch();

        assertThat(result.onBranch(other).isFrozen()).isFalse();
        assertThat(result.onBranch(other).onBranch(result.figure().branch()).isFrozen())
                .isTrue();
    }

    @Test
    void noFigureIsAStatusUntilOneIsDemanded() {
        Result result = bracket.solve("strut", 10);

        assertThat(result.status()).isEqualTo(Status.UNSOLVABLE);
        assertThat(result.figures()).isEmpty();
        assertThatIllegalStateException().isThrownBy(result::figure).withMessageContaining("prop");
    }

    @Test
    void aConflictCitesTheBuildersStatements() {
        Result result = Sketch.builder()
                .point("a", 0, 0)
                .point("b", 1, 0)
                .constrain("dx", "a", "b", 1)
                .constrain("dx", "a", "b", 2)
                .build()
                .compile()
                .solve();

        assertThat(result.status()).isEqualTo(Status.CONFLICT);
        assertThat(result.diagnosis().conflicts()).containsExactly(List.of(3, 4));
    }

    @Test
    void aPictureShowsTheValuesThatWereSet() {
        assertThat(bracket.solve("strut", 70).figure().toSvg()).contains("strut = 70");
    }

    @Test
    void thePlansTextSolvesAgain() {
        Point prop = Sketch.parse(bracket.text()).compile().solve().figure().point("prop");

        assertThat(prop.distanceTo(new Point(45, 0))).isLessThan(1e-9);
    }

    @Test
    void badArgumentsFailAtOnce() {
        Figure figure = bracket.solve().figure();

        assertThatIllegalArgumentException().isThrownBy(() -> bracket.solve("absent", 1));
        assertThatIllegalArgumentException().isThrownBy(() -> bracket.solve("strut", Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> figure.point("wall"));
        assertThatIllegalArgumentException().isThrownBy(() -> Sketch.builder().point("a # b", 0, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> Sketch.builder().dimension("a", "1\nb = 2"));
        assertThatThrownBy(() -> Sketch.read(Path.of("absent.gcs")))
                .isInstanceOf(TrammelException.class)
                .hasMessage("absent.gcs: there is no such file");
    }

    @Test
    void theDebuggerUndoesAndSavesAFlip() {
        Debugger debugger = Sketch.read(Path.of("plans/four-bar.gcs")).debug();
        Point knee = debugger.figure().orElseThrow().point("knee");
        assertThatThrownBy(debugger::back).isInstanceOf(TrammelException.class);

        debugger.flip("knee");
        Point saved = Sketch.parse(debugger.text()).compile().solve().figure().point("knee");
        debugger.undo();

        assertThat(saved.y()).isNegative();
        assertThat(debugger.figure().orElseThrow().point("knee")).isEqualTo(knee);
    }
}
