package trammel.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static trammel.explore.Problems.at;
import static trammel.explore.Problems.open;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import trammel.analysis.enumerate.Enumeration;
import trammel.tree.Branch;

class SteppingTest {
    private static String onOffer(Explorer explorer) {
        return explorer.layers().get(explorer.cursor()).name();
    }

    @Test
    void theSketchsCandidateComesFirstWhicheverResultItIs() {
        for (double side : new double[] {1, -1}) {
            Explorer explorer = open(Problems.TRIANGLE.replace("3.5", Double.toString(3.5 * side)));
            explorer.next();
            List<Candidate> candidates = explorer.candidates(explorer.cursor());
            assertThat(candidates).extracting(Candidate::sketch).containsExactly(true, false);
            assertThat(candidates.get(0).numbers().get(1)).isCloseTo(4 * side, within(1e-12));
            assertThat(candidates.get(1).numbers().get(1)).isCloseTo(-4 * side, within(1e-12));
        }
    }

    @Test
    void onlySettledObjectsArePlaced() {
        Explorer explorer = open(Problems.TRIANGLE);
        explorer.next();
        assertThat(explorer.partial(explorer.cursor()).value("b.x")).isEqualTo(6);
        assertThat(explorer.partial(explorer.cursor()).value("c.x")).isNaN();
        assertThat(explorer.isFinished()).isFalse();
        explorer.step();
        assertThat(explorer.isFinished()).isTrue();
    }

    @Test
    void aDeadEndIsMarkedBeforeItIsEnteredAndStopsTheRun() {
        Explorer explorer = open(Problems.DEAD_END);
        int c = explorer.layerOf("c");
        assertThat(explorer.candidates(c))
                .extracting(Candidate::fate)
                .containsExactly(Candidate.Fate.HAS_FIGURES, Candidate.Fate.DEAD_END);
        assertThat(explorer.count(c, 1)).hasToString("2 figures");
        assertThat(explorer.count(c, 2)).hasToString("no figure");
        explorer.choose(c, 2);
        explorer.finish();
        assertThat(onOffer(explorer)).isEqualTo("d");
        assertThat(explorer.figure()).isNull();
        assertThat(explorer.choicesBehind(explorer.cursor()))
                .extracting(Layer::name)
                .containsExactly("c");
        assertThatThrownBy(explorer::step).isInstanceOf(Refusal.class).hasMessageContaining("do not meet");
    }

    @Test
    void aCandidateThatBreaksAConstraintCannotBeEntered() {
        Explorer explorer = open(Problems.TRIANGLE + "leftof(c, a, b)\n");
        int c = explorer.layerOf("c");
        assertThat(explorer.candidates(c).get(1).fate()).isEqualTo(Candidate.Fate.BROKEN);
        assertThatThrownBy(() -> explorer.choose(c, 2)).hasMessageContaining("leftof(c, a, b)");
        explorer.next();
        assertThat(explorer.isFinished()).isTrue();
    }

    @Test
    void touchingLociGiveOneCandidate() {
        Explorer explorer = open(Problems.TRIANGLE.replace("left = 5", "left = 1"));
        assertThat(explorer.candidates(explorer.layerOf("c"))).singleElement().matches(Candidate::current);
    }

    /** The helper's two results give one m, and only n tells them apart. */
    @Test
    void aHelpersChoiceStaysOpenUntilAnObjectShowsIt() {
        Explorer explorer = open("""
                point a ~ (0, 0)
                point b ~ (6, 0)
                point m ~ (3, 0)
                point n ~ (3, 4)
                a = initp(0, 0)
                b = initp(6, 0)
                _u = mkcir(a, 5)
                _v = mkcir(b, 5)
                _h = intercc(_u, _v)
                m = initp(_h.x, 0)
                n = initp(m.x, _h.y)
                """);
        assertThat(explorer.candidates(explorer.layerOf("m"))).hasSize(1);
        assertThat(explorer.count(explorer.layerOf("m"), 1)).hasToString("2 figures");
        explorer.next();
        assertThat(onOffer(explorer)).isEqualTo("n");
        explorer.choose(explorer.cursor(), 2);
        assertThat(at(explorer, "n")).containsExactly(new double[] {3, -4}, within(1e-12));
    }

    @Test
    void theCandidatesOfEachLayerShareOutTheFiguresAboveThem() throws IOException {
        for (String name : List.of("bracket", "four-bar", "slot", "jansen", "apollonius")) {
            Explorer explorer = open(Path.of("plans", name + ".gcs"));
            BigInteger above = Enumeration.of(explorer.solution()).count().number();
            for (Layer layer : explorer.layers()) {
                List<Candidate> candidates = explorer.candidates(layer.index());
                assertThat(candidates.stream()
                                .map(candidate -> explorer.count(layer.index(), candidate.number())
                                        .figures())
                                .reduce(BigInteger.ZERO, BigInteger::add))
                        .as("%s, %s", name, layer.name())
                        .isEqualTo(above);
                int current = candidates.stream()
                        .filter(Candidate::current)
                        .findFirst()
                        .orElseThrow()
                        .number();
                above = explorer.count(layer.index(), current).figures();
            }
            assertThat(above).isOne();
        }
    }

    @Test
    void aCountThatIsTooCostlyIsABound() {
        Explorer explorer = open(Problems.strip(300) + "unknown reach\nequation(reach = p301.x)\n");
        explorer.next();
        assertThat(explorer.count(explorer.cursor(), 2).toString()).startsWith("at least ");
        assertThat(explorer.count(explorer.layerOf("p291"), 2)).hasToString("1,024 figures");
    }

    @Test
    void otherNamesForAPointArePassedWithIt() {
        Explorer explorer = open(Problems.TRIANGLE + "point twin ~ (3, 4)\ncoincident(twin, c)\n");
        explorer.next();
        explorer.step();
        assertThat(explorer.isFinished()).isTrue();
        explorer.back();
        assertThat(onOffer(explorer)).isEqualTo("c");
        explorer.flip("twin");
        assertThat(at(explorer, "c")[1]).isCloseTo(-4, within(1e-12));
    }

    @Test
    void eachKindOfBreakpointStopsARun() {
        Explorer explorer = open(Problems.strip(8));
        Breakpoints breakpoints = explorer.breakpoints();
        Breakpoint object = breakpoints.atObject("p4");
        Breakpoint condition = breakpoints.when("p6.x > 5");
        breakpoints.when("p7.y < 0");
        Breakpoint layer = breakpoints.atLayer(explorer.layerOf("p8"));
        assertThat(explorer.resume()).isEqualTo(object);
        assertThat(explorer.resume()).isEqualTo(condition);
        assertThat(onOffer(explorer)).isEqualTo("p6");
        assertThat(explorer.resume()).isEqualTo(layer);
        assertThat(explorer.resume()).isNull();
        assertThat(explorer.isFinished()).isTrue();

        Explorer risky = open(Problems.DEAD_END);
        assertThat(risky.breakpoints().atFailure()).isEqualTo(risky.resume());
        assertThat(onOffer(risky)).isEqualTo("c");
    }

    @Test
    void aFrozenStretchIsOneStepAndKeepsItsChoices() {
        Explorer explorer = open(Problems.strip(8));
        explorer.flip("p4");
        Breakpoints breakpoints = explorer.breakpoints();
        Breakpoints.Stretch stretch = breakpoints.freeze(
                breakpoints.atObject("p7").id(), breakpoints.atObject("p3").id());
        Branch folded = explorer.branch();
        explorer.restart();
        assertThat(explorer.branch()).isEqualTo(folded);
        explorer.resume();
        explorer.step();
        assertThat(onOffer(explorer)).isEqualTo("p7");
        explorer.back();
        assertThat(onOffer(explorer)).isEqualTo("p3");
        assertThatThrownBy(() -> explorer.flip("p5")).hasMessageContaining("frozen");
        explorer.move("p6", -100, 0);
        assertThat(explorer.differences(folded)).extracting(Layer::name).isSubsetOf("p1");
        breakpoints.thaw(stretch);
        explorer.restart();
        assertThat(explorer.branch()).isEqualTo(explorer.solution().program().sketchBranch());
    }

    @Test
    void reconsideringLeavesUnrelatedChoicesOutAndAlone() {
        Explorer explorer = open(Problems.strip(4) + "point q ~ (1, -3)\ndistance(p0, q, 3)\ndistance(p2, q, 3)\n");
        explorer.flip("q");
        double[] q = at(explorer, "q");
        assertThat(explorer.choicesBehind(explorer.layerOf("p5")))
                .extracting(Layer::name)
                .containsExactly("p4", "p3", "p1");
        explorer.switchTo(explorer.layerOf("p1"), 2);
        assertThat(at(explorer, "p1")[1]).isNegative();
        assertThat(at(explorer, "q")).containsExactly(q);
    }

    @Test
    void anInterruptChangesNothing() {
        Explorer explorer = open(Problems.strip(12));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> explorer.move("p13", 0, 0)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(explorer.canUndo()).isFalse();
        explorer.finish();
        assertThat(at(explorer, "p13")[0]).isCloseTo(13, within(1e-9));
    }
}
