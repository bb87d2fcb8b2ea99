package trammel.analysis.enumerate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static trammel.analysis.Fixtures.compile;
import static trammel.analysis.Fixtures.example;
import static trammel.analysis.Fixtures.strip;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.algebra.expr.Expr;
import trammel.analysis.Fixtures;
import trammel.analysis.HandWrittenStrip;
import trammel.format.gcs.GcsReader;
import trammel.model.Criterion;
import trammel.model.Figure;
import trammel.proof.Certainty;
import trammel.solve.Solution;
import trammel.tree.Branch;
import trammel.tree.Machine;

class EnumerationTest {
    /** Nothing ties it to the plane, so the second result for b gives half-turned copies. */
    private static final String DISPLACED = """
            a = initp(0, 0)
            l = initd(a, 0)
            around = mkcir(a, 4)
            b = interlc(l, around)
            near = mkcir(a, 2)
            far = mkcir(b, 3)
            c = intercc(near, far)
            distance(a, b, 4)
            distance(a, c, 2)
            distance(b, c, 3)
            """;

    private static Solution solve(String text) {
        return compile(text).solution();
    }

    private static List<Branch> branches(Enumeration figures) {
        return figures.list().stream().map(Leaf::branch).toList();
    }

    @Test
    void listsEachFigureOnceWithTheSketchsFirstAndInOneOrderOnAnyThreads() {
        Solution solution = solve(strip(12));

        List<Branch> alone = branches(Enumeration.of(solution).threads(1));

        assertThat(alone).hasSize(4096).doesNotHaveDuplicates().startsWith(solution.branch());
        assertThat(branches(Enumeration.of(solution).threads(3))).isEqualTo(alone);
    }

    @Test
    void threadsKeepTheOrderInATreeTooLargeToFinish() {
        Solution solution = solve(strip(60));

        assertThat(branches(Enumeration.of(solution).limit(2000).threads(3)))
                .isEqualTo(branches(Enumeration.of(solution).limit(2000).threads(1)));
    }

    @Test
    void aVisitCountsWhatALoopWrittenByHandDoes() {
        assertThat(Enumeration.of(solve(strip(18))).visit().longValue())
                .isEqualTo(HandWrittenStrip.visit(18, 100))
                .isEqualTo(1 << 18);
    }

    @Test
    void aCountAgreesWithTheListWhereChecksPrune() {
        Solution solution = solve(strip(16) + "leftof(p17, p0, p1)\nrightof(p9, p0, p1)\n");

        int listed = Enumeration.of(solution).list().size();

        assertThat(listed).isBetween(1000, 65_535);
        assertThat(Enumeration.of(solution).visit()).isEqualTo(listed);
        assertThat(Enumeration.of(solution).count()).isEqualTo(Count.of(listed, Certainty.PROVED));
    }

    @Test
    void independentPartsMultiplyBeyondALong() {
        assertThat(Enumeration.of(solve(Fixtures.fan(70))).count())
                .isEqualTo(new Count(BigInteger.TWO.pow(71), Certainty.PROVED));
    }

    @Test
    void aConditionTiesThePartsThatItReads() {
        Solution solution = solve(Fixtures.fan(14));
        Criterion condition = GcsReader.condition("t3.x > t9.x or t5.y > 0", solution.problem());

        long listed = Enumeration.of(solution).list().stream()
                .filter(leaf -> condition.holds(leaf.figure()::value))
                .count();

        assertThat(Enumeration.of(solution).where(condition).count()).isEqualTo(Count.of(listed, Certainty.PROVED));
    }

    @Test
    void aConditionPrunesWithoutVisitingWhatItExcludes() {
        Solution solution = solve(strip(100));
        Criterion condition = GcsReader.condition("p2.x < 0 and p3.y > 0", solution.problem());

        assertThat(Enumeration.of(solution).where(condition).limit(3).list())
                .hasSize(3)
                .allMatch(leaf -> condition.holds(leaf.figure()::value));
    }

    @Test
    void shardsAreDisjointAndComplete() {
        for (String text : List.of(strip(11) + "leftof(p7, p0, p1)\n", Fixtures.TWO_BARS, DISPLACED)) {
            Solution solution = solve(text);
            List<Branch> dealt = new ArrayList<>();
            for (int shard = 1; shard <= 5; shard++) {
                List<Branch> own = branches(Enumeration.of(solution).shard(shard, 5));
                assertThat(Enumeration.of(solution).shard(shard, 5).count())
                        .isEqualTo(Count.of(own.size(), Certainty.PROVED));
                dealt.addAll(own);
            }
            assertThat(dealt).containsExactlyInAnyOrderElementsOf(branches(Enumeration.of(solution)));
        }
    }

    @Test
    void nearestFirstIsTheWholeListByRisingDistance() {
        for (Solution solution : List.of(solve(strip(8)), example("manipulator").solution())) {
            Figure own = Objects.requireNonNull(solution.figure());

            List<Leaf> leaves = Enumeration.of(solution).nearest().list();

            assertThat(leaves.stream().map(Leaf::branch))
                    .containsExactlyInAnyOrderElementsOf(branches(Enumeration.of(solution)));
            for (int i = 1; i < leaves.size(); i++) {
                assertThat(leaves.get(i).figure().distanceTo(own))
                        .isGreaterThan(leaves.get(i - 1).figure().distanceTo(own) - 1e-9);
            }
        }
    }

    @Test
    void theTenNearestOfTwoHundredTrianglesStartWithTheSketchs() {
        Solution solution = solve(strip(200));

        assertThat(branches(Enumeration.of(solution).nearest().limit(10)))
                .hasSize(10)
                .doesNotHaveDuplicates()
                .startsWith(solution.branch());
    }

    @Test
    void theBestFewAreTheHeadOfTheSortedList() {
        Solution solution = solve(strip(11));
        Expr key = GcsReader.expression("p7.x - 2 * p5.y", solution.problem());

        List<Branch> sorted = Enumeration.of(solution).list().stream()
                .sorted(Comparator.comparingDouble(leaf -> leaf.figure().evaluate(key) + 0.0))
                .map(Leaf::branch)
                .toList();

        assertThat(branches(Enumeration.of(solution).sortedBy(key).limit(50))).isEqualTo(sorted.subList(0, 50));
    }

    @Test
    void rawMarksFalseAndRepeatedBranches() {
        assertThat(Enumeration.of(solve(DISPLACED + "leftof(c, a, b)\n")).raw().list())
                .extracting(Leaf::verdict)
                .containsExactlyInAnyOrder(
                        Leaf.Verdict.FIGURE, Leaf.Verdict.FALSE, Leaf.Verdict.REPEATED, Leaf.Verdict.FALSE);
    }

    @Test
    void aCensusAccountsForEveryPossibleBranch() {
        Census census = Enumeration.of(solve(DISPLACED + "leftof(c, a, b)\n")).census();
        Census touching =
                Enumeration.of(solve(Fixtures.TWO_BARS.replace("= 9", "= 7"))).census();
        Census apart =
                Enumeration.of(solve(Fixtures.fan(3).replace("= 9", "= 2"))).census();

        assertThat(List.of(census.possible(), census.broken(), census.repeated(), census.kept()))
                .extracting(BigInteger::intValue)
                .containsExactly(4, 2, 1, 1);
        assertThat(List.of(touching.repeated(), touching.kept())).containsOnly(BigInteger.ONE);
        assertThat(apart.failed()).isEqualTo(apart.possible()).isEqualTo(16);
    }

    @Test
    void aCountBelowANodeIsExactWithinItsBudgetAndABoundPastIt() {
        Machine machine = solve(strip(20)).machine();
        machine.start(false);
        for (int stage = 1; stage <= 12; stage++) {
            machine.open(stage);
            machine.take(stage, 0, false);
        }

        assertThat(Enumeration.below(machine, 12).countWithin(100_000)).isEqualTo(Count.of(256, Certainty.PROVED));
        Count bound = Enumeration.of(solve(strip(60) + tipMeasured(60))).countWithin(10_000);
        assertThat(bound.toString()).startsWith("at least ");
        assertThat(bound.number()).isPositive();
    }

    @Test
    void aCountIsInDoubtWhereABranchLeavesAPointFree() {
        String rhombus = Fixtures.TWO_BARS + """
                point d ~ (1.4, -2.6)
                point e ~ (-3, 0)
                distance(a, d, 3)
                distance(b, d, reach)
                distance(c, e, 5)
                distance(d, e, 5)
                """;

        assertThat(Enumeration.of(solve(rhombus)).count().certainty().because()).contains("free to move");
    }

    @Test
    void anInterruptionEndsAnEndlessCount() {
        Enumeration endless =
                Enumeration.of(solve(strip(100) + tipMeasured(100))).threads(2);
        endless.progress(share -> Thread.currentThread().interrupt());
        try {
            assertThatThrownBy(endless::count).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void theManipulatorHasSixAssemblyModes() {
        Enumeration modes = Enumeration.of(example("manipulator").solution());

        assertThat(modes.count()).isEqualTo(Count.of(6, Certainty.PROVED));
        assertThat(modes.list()).allSatisfy(leaf -> assertThat(
                        Math.hypot(leaf.figure().value("r.x"), leaf.figure().value("r.y") - 100))
                .isCloseTo(120, within(1e-7)));
    }

    @Test
    void eightCirclesTouchThree() {
        assertThat(Enumeration.of(example("apollonius").solution()).count()).isEqualTo(Count.of(8, Certainty.PROVED));
    }

    /** A number that reads the strip's end in the plane, so that no part of it has the count of another. */
    private static String tipMeasured(int triangles) {
        return "unknown reach\nequation(reach = p" + (triangles + 1) + ".x)\n";
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 777, 5000})
    void countsMultiplyAlongAStrip(int triangles) {
        String holes = "circle hole(p9) ~ 4\nradius(hole, 4)\nsegment edge(p11, p12)\n";
        assertThat(Enumeration.of(solve(strip(triangles) + holes)).count())
                .isEqualTo(new Count(BigInteger.TWO.pow(triangles), Certainty.PROVED));
    }

    @Test
    void aStripWithSidesAndAClosingBarCountsAsItLists() {
        Solution strip = solve(strip(19) + "leftof(p7, p4, p5)\ndistance(p10, p14, 2 * side)\n");
        assertThat(Enumeration.of(strip).count().number())
                .isEqualTo(Enumeration.of(strip).visit())
                .isPositive();
    }
}
