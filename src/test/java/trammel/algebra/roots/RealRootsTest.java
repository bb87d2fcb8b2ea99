package trammel.algebra.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;

/** Systems whose roots are known. */
class RealRootsTest {
    private static final Expr X = Expr.name("x");
    private static final Expr Y = Expr.name("y");

    @Test
    void twoCirclesCrossTouchOrMiss() {
        assertRoots(search(circle(0, 0, 5), circle(8, 0, 5)), 1e-14, 4, 4);
        assertRoots(search(circle(0, 0, 5), circle(6, 8, 5)), 1e-6, 3);
        assertRoots(search(circle(0, 0, 5), circle(10.0001, 0, 5)), 0);
        assertRoots(search(circle(1, 2, 5), circle(1, 2, 4)), 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 4e-6, 1e-6, 1e-7, 1e-9, 1e-11})
    void circlesThatBarelyCrossDoSoTwice(double overlap) {
        assertRoots(search(circle(0, 0, 5), circle(10 - 2 * overlap, 0, 5)), 1e-12, 5 - overlap, 5 - overlap);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-1, 1e-2, 4e-3, 1e-3, 2e-4})
    void simpleRootsThatLieCloseStayApart(double gap) {
        Expr cubic = X.plus(-1).times(X.plus(gap - 1)).times(X.plus(-gap - 1));
        assertRoots(search(cubic), 1e-12, 1 - gap, 1, 1 + gap);
        assertRoots(search(cubic.plus(Y), Y), 1e-12, 1 - gap, 1, 1 + gap);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
    void aBlockMuchSmallerThanTheFigureKeepsItsRootsApart(double size) {
        assertRoots(search(circle(0, 0, 5 * size), circle(8 * size, 0, 5 * size)), 1e-12 * size, 4 * size, 4 * size);
        assertRoots(search(circle(0, 0, 5 * size), circle(10.01 * size, 0, 5 * size)), 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aMultipleRootCountsOnce(int multiplicity) {
        assertRoots(search(power(X.plus(-2), multiplicity).times(X.plus(1))), 1e-4, -1, 2);
    }

    @Test
    void aMultipleRootCountsOnceWhenRoundingScattersIt() {
        assertRoots(
                search(power(X, 3)
                        .minus(X.squared().times(2.1))
                        .plus(X.times(1.47))
                        .plus(-0.343)),
                1e-4,
                0.7);
    }

    @Test
    void aRoughCopyOfADoubleRootIsNotAnotherRoot() {
        Equations equations = new Equations(List.of(X.plus(-2).squared().times(X.plus(1))), List.of("x"));
        assertRoots(RealRoots.besides(new double[] {2.00002}, equations.workspace(), new double[1], 1), 1e-14, -1);
        assertRoots(RealRoots.besides(new double[] {Double.NaN}, equations.workspace(), new double[1], 1), 1e-7, -1, 2);
    }

    @Test
    void findsAllRootsOfAPolynomial() {
        Expr product = IntStream.rangeClosed(1, 7).mapToObj(k -> X.plus(-k)).reduce(Expr.ONE, Expr::times);
        assertRoots(search(product), 1e-12, 1, 2, 3, 4, 5, 6, 7);
        assertRoots(search(power(X, 6).plus(-1e6)), 1e-12, -10, 10);
    }

    @Test
    void findsRootsFarBeyondTheScale() {
        assertRoots(search(X.squared().plus(-1e14)), 1e-8, -1e7, 1e7);
        assertRoots(search(X.plus(-1).times(X.plus(-1e5))), 1e-9, 1, 1e5);
        assertRoots(search(X.times(Y).plus(-1), Y.plus(-1e-6)), 1e-8, 1e6);
    }

    @Test
    void aPlainNumberInAHugeFigureKeepsItsOwnRoots() {
        for (int sign : new int[] {-1, 1}) {
            Equations equations = new Equations(List.of(X.squared().plus(sign * 0.0009)), List.of("x"));
            RealRoots.Found found = RealRoots.of(equations.workspace(), new double[] {0.5}, 1e6);
            assertRoots(found, 1e-15, sign < 0 ? new double[] {-0.03, 0.03} : new double[0]);
        }
    }

    @Test
    void equalTrianglesOnEqualBarsMoveButOnUnequalBarsDoNot() {
        assertThat(trianglesOnBars(3).certainty().because()).contains("continuum");
        for (double bar : new double[] {3.001, 3.00001, 3.0000001}) {
            RealRoots.Found found = trianglesOnBars(bar);
            assertThat(found.certainty().doubt()).isNull();
            assertThat(found.roots()).hasSize(8);
        }
    }

    /** A triangle of sides 3, 4 and 5, joined to a fixed one by two bars of length 3 and a third. */
    private static RealRoots.Found trianglesOnBars(double third) {
        List<String> names = List.of("ax", "ay", "bx", "by", "cx", "cy");
        List<Expr> v = names.stream().<Expr>map(Expr::name).toList();
        List<Expr> rows = List.of(
                bar(v.get(0), v.get(1), 3),
                bar(v.get(2).plus(-4), v.get(3), 3),
                bar(v.get(4), v.get(5).plus(-3), third),
                bar(v.get(2).minus(v.get(0)), v.get(3).minus(v.get(1)), 4),
                bar(v.get(4).minus(v.get(0)), v.get(5).minus(v.get(1)), 3),
                bar(v.get(4).minus(v.get(2)), v.get(5).minus(v.get(3)), 5));
        return RealRoots.of(new Equations(rows, names).workspace(), new double[6], 5);
    }

    @Test
    void linearSystemsHaveOneRootOrNone() {
        assertRoots(search(X.plus(Y).plus(-3), X.minus(Y).plus(-1)), 1e-15, 2);
        assertRoots(search(X.plus(Y).plus(-3), X.plus(Y).plus(-1)), 0);
        assertRoots(
                search(circle(0, 0, 1).minus(circle(4, 0, 1)), circle(0, 0, 1).minus(circle(0, 2, 1))), 1e-14, 2);
    }

    @Test
    void anAsymptoteIsNoRoot() {
        assertRoots(search(X.squared().times(Y).plus(-1), Y), 0);
        assertRoots(search(Expr.ONE.over(X)), 0);
        assertThat(search(X.apply(Op.EXP)).roots()).isEmpty();
    }

    @Test
    void anglesCountModulo360() {
        assertRoots(search(X.plus(10).apply(Op.SIN).plus(-0.5)), 1e-12, 20, 140);
        assertRoots(search(X.apply(Op.SIN).plus(-1)), 1e-5, 90);
        assertRoots(search(X.plus(Y).apply(Op.COS), Y.apply(Op.SIN).plus(-0.5)), 1e-12, -120, -60, 60, 120);
    }

    @Test
    void dropsTheRootsThatSquaringAndClearingDenominatorsAdd() {
        assertRoots(search(X.plus(2).apply(Op.SQRT).minus(X)), 1e-14, 2);
        assertRoots(search(X.plus(-1).abs().minus(X.times(0.5))), 1e-14, 2.0 / 3, 2);
        assertRoots(search(X.plus(Expr.of(6).over(X)).plus(-5)), 1e-14, 2, 3);
        assertRoots(
                search(X.squared().plus(-1).over(X.plus(-1)).minus(X.squared()).plus(5)), 1e-14, -2, 3);
        assertRoots(search(Expr.apply(Op.MAX, X, X.times(-2)).plus(-4)), 1e-14, -2, 4);
        assertRoots(search(Expr.apply(Op.MIN, X.squared(), X.plus(6)).plus(-1)), 1e-14, -5, -1, 1);
        assertRoots(search(power(X, 1.5).plus(-8)), 1e-14, 4);
        assertRoots(search(power(X, -2).plus(-4)), 1e-14, -0.5, 0.5);
        assertRoots(search(X.minus(X.apply(Op.SIGN).times(3))), 1e-14, -3, 3);
    }

    @Test
    void aTranscendentalEquationGivesItsRootsWithADoubt() {
        RealRoots.Found found = search(X.apply(Op.EXP).minus(X.times(3)));
        assertThat(found.certainty().because()).contains("not polynomial", "exp");
        assertThat(found.roots()).hasSize(2).allSatisfy(x -> assertThat(Math.exp(x[0]))
                .isCloseTo(3 * x[0], within(1e-14)));
    }

    @Test
    void aContinuumIsNeverCalledComplete() {
        assertThat(search(circle(1, 2, 3), circle(1, 2, 3).times(2)).certainty().because())
                .contains("continuum");
        assertThat(search(X.plus(Y), X.plus(Y).times(3)).certainty().because()).contains("continuum");
        assertThat(search(X.abs().minus(X)).certainty().because()).contains("continuum");
    }

    @Test
    void findsTheIsolatedRootBesideAContinuum() {
        RealRoots.Found found =
                search(circle(0, 0, 1).times(X.plus(-3)), circle(0, 0, 1).times(Y.plus(-2)));
        assertThat(found.certainty().because()).contains("continuum");
        assertThat(found.roots()).singleElement().satisfies(x -> assertThat(x)
                .containsExactly(new double[] {3, 2}, within(1e-13)));
    }

    @Test
    void aRealPointOnAComplexCurveIsNotPassedOverInSilence() {
        RealRoots.Found found =
                search(circle(1, 1, 0).times(X.plus(-3)), circle(1, 1, 0).times(Y.plus(-2)));
        assertThat(found.certainty().doubt()).isNotNull();
    }

    @Test
    void aBlockOverTheBudgetSaysSo() {
        List<String> names = IntStream.range(0, 24).mapToObj(i -> "x" + i).toList();
        List<Expr> rows =
                names.stream().map(x -> Expr.name(x).squared().plus(-1)).toList();
        RealRoots.Found found = RealRoots.of(new Equations(rows, names).workspace(), new double[24], 1);
        assertThat(found.certainty().because()).contains("too large");
        assertThat(found.roots()).isNotEmpty();
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> search(circle(0, 0, 5), circle(8, 0, 5)))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    /** The search is complete, and the first unknown takes these values, in rising order. */
    private static void assertRoots(RealRoots.Found found, double tolerance, double... expected) {
        assertThat(found.certainty().doubt()).isNull();
        assertThat(found.roots().stream().mapToDouble(x -> x[0]).sorted().toArray())
                .containsExactly(expected, within(tolerance));
    }

    private static RealRoots.Found search(Expr... rows) {
        List<String> unknowns = List.of("x", "y").subList(0, rows.length);
        return RealRoots.of(new Equations(List.of(rows), unknowns).workspace(), new double[rows.length], 1);
    }

    private static Expr circle(double x, double y, double radius) {
        return bar(X.plus(-x), Y.plus(-y), radius);
    }

    private static Expr bar(Expr dx, Expr dy, double length) {
        return dx.squared().plus(dy.squared()).plus(-length * length);
    }

    private static Expr power(Expr base, double exponent) {
        return Expr.apply(Op.POW, base, Expr.of(exponent));
    }
}
