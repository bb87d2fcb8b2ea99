package trammel.algebra.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.model.Problem;

/** Folding, flat code, text and derivatives, each against direct evaluation of random expressions. */
class ExprPropertiesTest {
    private static final List<String> NAMES = List.of("x", "y", "z");
    private static final double[] CONSTANTS = {0, 1, -1, 2, -2, 0.5, 3, -0.25};
    private static final Op[] ARITHMETIC = {Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.NEG};
    private static final Problem DECLARED = GcsReader.read(Source.of("names", "unknown x\nunknown y\nunknown z\n"));

    @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
    void foldingKeepsTheValue(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        Assume.that(sample.isTame());
        assertClose(folded(sample.tree()).evaluate(sample::value), sample.tree().evaluate(sample::value), sample);
    }

    @Property(tries = 3000, seed = "2", shrinking = ShrinkingMode.OFF)
    void flatCodeComputesTheValue(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        Assume.that(sample.isTame());
        TapeBuilder tape = new TapeBuilder();
        int[] inputs =
                NAMES.stream().mapToInt(name -> tape.input(sample.value(name))).toArray();
        int slot = tape.lower(sample.tree(), name -> inputs[NAMES.indexOf(name.name())]);
        double[] memory = tape.memory();
        Tape.run(tape.code(), 0, tape.length(), memory);
        assertClose(memory[slot], sample.tree().evaluate(sample::value), sample);
    }

    @Property(tries = 1, seed = "3", shrinking = ShrinkingMode.OFF)
    void aLongTapeComputesEachSubexpressionOnce(@ForAll long seed) {
        TapeBuilder tape = new TapeBuilder();
        int[] inputs = NAMES.stream().mapToInt(name -> tape.input(1)).toArray();
        int[][] slots = new int[2][1000];
        int[] lengths = new int[2];
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < slots[pass].length; i++) {
                slots[pass][i] = tape.lower(Sample.of(seed + i).tree(), name -> inputs[NAMES.indexOf(name.name())]);
            }
            lengths[pass] = tape.length();
        }
        assertThat(slots[1]).isEqualTo(slots[0]);
        assertThat(lengths[1]).isEqualTo(lengths[0]).isGreaterThan(1000);
    }

    @Property(tries = 3000, seed = "4", shrinking = ShrinkingMode.OFF)
    void textReadsBackWithTheSameValue(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        Assume.that(sample.isTame());
        Expr expr = folded(sample.tree());
        assertClose(
                GcsReader.expression(expr.text(), DECLARED).evaluate(sample::value),
                expr.evaluate(sample::value),
                sample);
    }

    @Property(tries = 1000, seed = "5")
    void exactNumbersReadBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(Double.isFinite(value) && value != 0);
        assertThat(Double.parseDouble(ExprText.exact(value))).isEqualTo(value);
    }

    @Property(tries = 3000, seed = "6", shrinking = ShrinkingMode.OFF)
    void derivativesEqualFiniteDifferences(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        Assume.that(sample.isTame());
        assertSlopes(sample);
    }

    @ParameterizedTest
    @EnumSource(Op.class)
    void everyOperationHasTheRightDerivative(Op op) {
        Expr x = Expr.name("x");
        Expr y = Expr.name("y");
        Expr tree = Expr.apply(op, x.times(y), op.arity() == 1 ? Expr.ZERO : x.plus(Expr.name("z")));
        List<Sample> samples = new Random(op.name().hashCode())
                .longs(200)
                .mapToObj(seed -> new Sample(tree, Sample.of(seed).values()))
                .filter(Sample::isTame)
                .toList();
        assertThat(samples).hasSizeGreaterThan(30).allSatisfy(ExprPropertiesTest::assertSlopes);
    }

    private static void assertSlopes(Sample sample) {
        Expr expr = folded(sample.tree());
        Equations equations = new Equations(List.of(expr), NAMES);
        Equations.Workspace workspace = equations.workspace();
        workspace.evaluate(sample.values());
        workspace.differentiate();
        for (int entry = 0; entry < equations.rowStart(1); entry++) {
            String name = NAMES.get(equations.column(entry));
            double step = 1e-6;
            double difference = (sample.tree().evaluate(sample.shifted(name, step))
                            - sample.tree().evaluate(sample.shifted(name, -step)))
                    / (2 * step);
            double tolerance = 1e-6 * (1 + Math.abs(difference));
            assertThat(expr.derivative(name).evaluate(sample::value))
                    .as(expr.text())
                    .isCloseTo(difference, within(tolerance));
            assertThat(workspace.slope(entry)).as(expr.text()).isCloseTo(difference, within(tolerance));
        }
    }

    private static void assertClose(double actual, double expected, Sample sample) {
        assertThat(actual).as(sample.tree().text()).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
    }

    private static Expr folded(Expr tree) {
        return tree instanceof Expr.Apply node
                ? Expr.apply(node.op(), folded(node.left()), folded(node.right()))
                : tree;
    }

    /** An expression that has not been folded, and values for its names. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Sample(Expr tree, double[] values) {
        static Sample of(long seed) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            return new Sample(
                    grow(random, 4), random.doubles(NAMES.size(), -2, 2).toArray());
        }

        private static Expr grow(Random random, int depth) {
            if (depth == 0 || random.nextInt(6) == 0) {
                return random.nextInt(3) == 0
                        ? Expr.of(CONSTANTS[random.nextInt(CONSTANTS.length)])
                        : Expr.name(NAMES.get(random.nextInt(NAMES.size())));
            }
            Op[] ops = random.nextBoolean() ? ARITHMETIC : Op.values();
            Op op = ops[random.nextInt(ops.length)];
            Expr left = grow(random, depth - 1);
            Expr right = op.arity() == 1 ? Expr.ZERO : grow(random, op == Op.POW ? 0 : depth - 1);
            return new Expr.Apply(op, left, right);
        }

        double value(String name) {
            return values[NAMES.indexOf(name)];
        }

        ToDoubleFunction<String> shifted(String moved, double step) {
            return name -> value(name) + (name.equals(moved) ? step : 0);
        }

        /** Whether every operation is well clear of its poles, jumps and corners. */
        boolean isTame() {
            return isTame(tree);
        }

        private boolean isTame(Expr expr) {
            if (!(expr instanceof Expr.Apply node)) {
                return true;
            }
            double a = node.left().evaluate(this::value);
            double b = node.right().evaluate(this::value);
            double clearance =
                    switch (node.op()) {
                        case DIV -> b;
                        case ABS, SIGN, SQRT, LOG, ATAN2 -> a;
                        case POW -> node.right() instanceof Expr.Constant ? a : Math.max(a, 0);
                        case MIN, MAX -> a - b;
                        case MOD -> Math.IEEEremainder(a, b);
                        case ASIN, ACOS -> 1 - Math.abs(a);
                        default -> 1;
                    };
            return Math.abs(clearance) > 0.01
                    && Math.abs(node.op().apply(a, b)) < 500
                    && isTame(node.left())
                    && isTame(node.right());
        }
    }
}
