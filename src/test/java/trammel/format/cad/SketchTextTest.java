package trammel.format.cad;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import trammel.format.cad.Shape.Point;

class SketchTextTest {
    private final SketchText text = new SketchText(List.of(Vec.ZERO, new Vec(10, 0, 0)));

    @Test
    void laysOutWarningsObjectsValuesAndConstraints() {
        Point a = text.point("a", new Vec(-0.0, 1e-9, 7), false);
        Point b = text.point("b", new Vec(1200, 0.5, 0), true);
        text.measure("length", List.of(text.segment("s", a, b, false)), text.value(text.userName("my width"), 40));
        text.omit("2", Unrepresentable.leftOut("too odd"));
        text.omit("5", Unrepresentable.leftOut("too odd"));

        assertThat(text.build("some/folder/part.FCStd", "Sketch", "Profile").text())
                .isEqualTo("""
                # part.FCStd: Sketch (Profile)
                # warning: constraints 2, 5 are left out: too odd
                point a ~ (0, 1e-9)
                construction point b ~ (1200, 0.5)
                segment s(a, b)

                my_width = 40  # "my width"

                length(s, my_width)
                """);
    }

    @Test
    void namesAreValidDistinctAndNoWordsOfTheLanguage() {
        text.point("g1", Vec.ZERO, false);
        List<String> wishes = List.of("Width", "vão", "幅", "2nd", "a-b", "a b", "g1", "origin", "pi", "in", "arc", "?");

        assertThat(wishes.stream().map(text::userName))
                .containsExactly(
                        "Width", "vão", "幅", "_2nd", "a_b", "a_b_2", "g1_2", "origin_2", "pi_2", "in_2", "arc_2", "_");
        assertThat(text.build("f", "s", "s").warnings())
                .contains("the dimension \"pi\" is called pi_2, as its own name is taken");
    }

    @Test
    void theLanguageAcceptsEveryName() {
        for (String wish : List.of(
                "Length",
                "length",
                "sin",
                "M",
                "Line",
                "Arc",
                "Unknown",
                "Construction",
                "IN",
                "e",
                "π",
                "PI",
                "चौड़ाई",
                "\u0301x",
                "x".repeat(300))) {
            Amount value = text.value(text.userName(wish), 2);
            text.measure("radius", List.of(text.circle("c", Shape.ORIGIN, 2, false)), value.plus(1));
        }
        Mutator.assertParses(text.build("f", "s", "s"));
    }

    @Test
    void freeTextStaysInsideItsComment() {
        String hostile = "x\nfix(a)\r\u2028\u0085\033[2J";
        text.warn(hostile);
        text.comment(hostile);
        ImportedSketch sketch = text.build(hostile, hostile, hostile + "y");

        assertThat(sketch.text().split("\\R")).allMatch(line -> line.isEmpty() || line.startsWith("# "));
        assertThat(sketch.text() + sketch.name() + sketch.label() + sketch.warnings())
                .doesNotContain("\033");
    }

    @Property(seed = "1", tries = 300)
    void numbersReadBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        if (Double.isFinite(value)) {
            assertThat(Literals.number(value)).matches("-?\\d+(\\.\\d+)?(e[-+]\\d+)?");
            assertThat(Double.parseDouble(Literals.number(value))).isEqualTo(value);
        }
    }
}
