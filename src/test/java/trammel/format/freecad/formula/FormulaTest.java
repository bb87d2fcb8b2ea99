package trammel.format.freecad.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trammel.algebra.expr.Expr;

class FormulaTest {
    /** Knows one parameter, x. Any other name is a placement, and a range has 1, 2 and x. */
    private record WithX(double x) implements Scope {
        @Override
        public Value resolve(Path path) {
            Value value = path.parts().get(0).name().equals("x")
                    ? new Scalar(Expr.name("x"), x, Unit.NONE)
                    : Transform.IDENTITY;
            for (Part part : path.parts().subList(1, path.parts().size())) {
                value = value.member(part.name());
            }
            return value;
        }

        @Override
        public boolean has(String name) {
            return name.equals("x");
        }

        @Override
        public List<Value> cells(String from, String to) {
            return List.of(Scalar.ONE, Scalar.TWO, new Scalar(Expr.name("x"), x, Unit.NONE));
        }
    }

    private static Scalar at(double x, String source) {
        return Formula.parse(source, false).evaluate(new WithX(x)).scalar();
    }

    /** The values are those that FreeCAD 1.1 gives. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -2 ^ 2 + 2 ^ 3 ^ 2                                          | 68
            -7 % 3 + mod(-7; 3)                                         | 1
            round(-2.5) + trunc(-1.9) + ceil(-1.9) + floor(-1.1)        | -7
            1,5 + max(1,5; 2) + min(3, 4)                               | 6.5
            1' 2" + 0.3 in                                              | 363.22
            1 / 2 mm / s + 2 (cm ^ 2) + 2 cm ^ 2 + 10 mm / mm           | 410.5
            pi rad / 4 + 100 gon + 30 M + 3600″                         | 136.5
            2 kg / m ^ 3 * 1 l + 1 bar + 1 kN / 1 MPa                   | 1100.002
            cos(60) + sin(pi rad / 2) + atan2(1; 1) / 1 deg             | 46.5
            sinh(1) + cosh(1) - e + tanh(0)                             | 0
            hypot(1; 2; 2) + cath(7; 3; 2) + cbrt(-8) + log10(1000)     | 10
            stddev(1; 2; 4) + count(A1:A3; 7) + average(first:last)     | 7.527525231651947
            4 > 3 ? 8 : 4 == 2 ? 2 : 1                                  | 8
            (3 >= 3) + (2 != 2) + True + and(1; 0) + or(0; 5) + not(0)  | 4
            <<a>> + <<b>> == <<ab>> ? 1 : 2                             | 1
            parsequant(<<%d in>> % 2) + parsequant(str(2.5 mm))         | 53.3
            list(4; 5; 6)[-1] + tuple(1; 2)[0] + hiddenref(x)           | 10
            vlineproj(vector(1; 2; 3); vector(2; 3; 4); vector(3; 4; 5)).x      | 0.28
            vlinesegdist(vector(1; 2; 3); vector(2; 3; 4); vector(3; 4; 5)).y   | 1
            vplanedist(vector(1; 2; 3); vector(2; 3; 4); vector(3; 4; 5))       | -1.697056274847714
            vangle(vector(1; 0; 0); vcross(vector(1; 2; 3); vector(1; 0; 0)))   | 90
            (vscalex(create(<<vector>>; 1; 4; 0); 3) * 2).Length                | 10
            (mrotate(placement(vector(1; 2; 3); rotation(10; 20; 30)); vector(1; 1; 0); 40) * vector(4; 5; 6)).x | 10.782573980266548
            (minvert(mscale(matrix(1; 2); 2; 3; 4)) * vector(4; 5; 6)).x                   | -1.3333333333333333
            (placement(vector(1; 2; 3); rotationz(30); vector(5; 0; 0)) * vector(1; 1; 1)).x | 2.035898384862245
            rotation(10; 20; 30).Angle + rotation(10; 20; 30).Yaw                          | 10.6251263439989698
            """)
    void computesAsFreeCadDoes(String source, double expected) {
        assertThat(at(3, source).value()).isCloseTo(expected, within(1e-9));
    }

    @Test
    void olderVersionsGroupAChainOfConditionsFromTheLeft() {
        Value old = Formula.parse("4 > 3 ? 8 : 4 == 2 ? 2 : 1", true).evaluate(new WithX(0));
        assertThat(old.scalar().value()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "round(x) + ceil(x / 2) - floor(x * 3) * trunc(x)",
                "mod(x; 2) + x % -3",
                "x > 1 ? x * 2 : (x <= -2 ? 7 : x ^ 2)",
                "x == 2 ? 1 : (x != -1.5 ? 2 : 3)",
                "x ? cbrt(x) : tanh(x + 1)",
                "stddev(A1:A3) + max(A1:A3; 0)",
                "(rotationz(x * 10) * vector(x; 1; 0)).y"
            })
    void whatIsCarriedOverFollowsTheParameter(String source) {
        Expr carried = at(3, source).expr();
        for (double x = -4; x <= 4; x += 0.25) {
            double now = x;
            assertThat(carried.evaluate(name -> now)).isCloseTo(at(x, source).value(), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x == 3 ? 5 : 1 / (x - 3)", "str(x) == <<3>> ? 5 : 6", "list(0; <<a>>; 2; 5)[x]"})
    void aChoiceThatCannotBeMadeAnewHasNoValueOnceItWouldChange(String source) {
        Expr carried = at(3, source).expr();
        assertThat(carried.evaluate(name -> 3)).isEqualTo(5);
        assertThat(Double.isFinite(carried.evaluate(name -> 2))).isFalse();
    }

    @Test
    void nestedRoundingIsRefusedBeforeItFillsTheMemory() {
        assertThatThrownBy(() -> at(3, "round(".repeat(40) + "x" + ")".repeat(40)))
                .hasMessage("is too intricate to be written out");
    }

    @Test
    void anyTextGivesAValueOrAReason() {
        List<String> tokens = List.of(
                ("x 1 0 2,5 1e999 mm ' ( ) ( ) [ ] ; : ? . # + - * / ^ % == < << >> <<%s>> <<%5.2f>> <<%.2d>> A1:B2 Box .Base"
                                + " vector( rotation( matrix( list( str( sum( stddev( create( parsequant( minvert( (mm^-3)")
                        .split(" ", -1));
        Random random = new Random(17);
        int values = 0;
        for (int round = 0; round < 50_000; round++) {
            StringBuilder source = new StringBuilder();
            random.ints(1 + random.nextInt(7), 0, tokens.size()).forEach(i -> source.append(tokens.get(i)));
            try {
                Formula.parse(source.toString(), round % 2 == 0).evaluate(new WithX(3));
                values++;
            } catch (FormulaException why) {
                assertThat(why.reason()).isNotBlank();
            }
        }
        assertThat(values).isGreaterThan(1000);
    }
}
