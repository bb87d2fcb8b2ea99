package trammel.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import trammel.model.Figure;

/** Whole parts, drawn on an empty page in real Chromium. */
class DrawingBrowserTest extends InChromium {
    /** A little off, as a hand is. */
    private static Point near(double x, double y) {
        return browser.pixel(x, y).moveBy(2, -2);
    }

    private static String status() {
        return browser.find("#status").getText();
    }

    private static Point dimension(String start) {
        browser.evaluate(
                "[...document.querySelectorAll('#marks text')].forEach((text) =>"
                        + " text.toggleAttribute('data-wanted', text.textContent.startsWith(arguments[0])))",
                start);
        return browser.middle("[data-wanted]");
    }

    /** With no key but for the numbers, so that every tool costs its click. */
    @Test
    void drawsAFilletedPlateInFewClicksThenWidensSavesAndReopensIt() throws IOException {
        openEmpty();
        browser.screenshot("plate-0");
        browser.click("button[data-tool=centred-rectangle]");
        browser.click(near(0, 0));
        browser.hover(near(22, 14));
        browser.press("60", Keys.TAB, "40");
        browser.screenshot("plate-1");
        browser.click(near(22, 14));
        browser.click("button[data-tool=fillet]");
        browser.hover(near(30, 20));
        browser.press("5");
        browser.screenshot("plate-2");
        for (Point corner : new Point[] {near(30, 20), near(-30, 20), near(-30, -20), near(30, -20)}) {
            browser.click(corner);
        }
        browser.click("button[data-tool=circle]");
        browser.click(near(0, 0));
        browser.hover(near(6, 5));
        browser.press("12");
        browser.click(near(6, 5));
        assertThat(status()).isEqualTo("Fully determined");
        browser.click("button[data-tool=select]");
        browser.doubleClick(dimension("width = 60"));
        browser.screenshot("plate-3");
        browser.press("80", Keys.ENTER);
        browser.click("#save");
        assertThat(browser.clicks()).isLessThanOrEqualTo(35);
        saveAndReopen();
        browser.screenshot("plate-4");
        assertThat(status()).isEqualTo("Fully determined");
        Figure figure = savedFigure();
        for (String fillet : new String[] {"k1", "k2", "k3", "k4"}) {
            assertThat(Math.abs(figure.value(fillet + ".x"))).isCloseTo(35, CLOSE);
            assertThat(Math.abs(figure.value(fillet + ".y"))).isCloseTo(15, CLOSE);
            assertThat(figure.value(fillet + ".r")).isCloseTo(5, CLOSE);
        }
        assertThat(figure.of(figure.layout().shape("c1"))).containsExactly(new double[] {0, 0, 6}, CLOSE);
    }

    @Test
    void drawsASlottedLinkAsAChainAndDimensionsItAfterwards() throws IOException {
        openEmpty();
        browser.press("s");
        browser.click(near(0, 0));
        browser.hover(near(24, 0));
        browser.press("30", Keys.ENTER);
        browser.hover(near(12, 4));
        browser.screenshot("link-1");
        browser.press("8", Keys.ENTER);
        assertThat(status()).isEqualTo("Fully determined");
        browser.press("l");
        browser.click(near(-35, -10));
        browser.hover(near(30, -10));
        assertThat(browser.find("#inferred").getText()).isEqualTo("horizontal");
        browser.click(near(30, -10));
        browser.press("t");
        browser.click(near(30, 10));
        browser.press("l");
        browser.hover(near(-35, 10));
        assertThat(browser.find("#inferred").getText()).isEqualTo("tangent to k3");
        browser.screenshot("link-2");
        browser.click(near(-35, 10));
        browser.press("t");
        browser.hover(near(-35, -10));
        browser.screenshot("link-3");
        browser.click(near(-35, -10));
        assertThat(status()).isEqualTo("4 degrees of freedom");
        browser.press("v");
        browser.click(near(34, 0));
        browser.click(near(37.07, 7.07));
        browser.click("[data-predicate=concentric]");
        browser.press("m");
        browser.click(near(37.07, 7.07));
        browser.screenshot("link-4");
        browser.press("boss=9", Keys.ENTER);
        browser.click(near(-20, 9));
        browser.press("70", Keys.ENTER);
        browser.press("o");
        browser.click(near(-40, 0));
        browser.press("8", Keys.ENTER, Keys.ESCAPE, "f");
        browser.screenshot("link-5");
        assertThat(status()).isEqualTo("Fully determined");
        browser.click("#save");
        assertThat(savedFigure().value("c1.x")).isCloseTo(-40, CLOSE);
        assertThat(savedFigure().value("k4.r")).isCloseTo(9, CLOSE);
    }

    @Test
    void drawsAFourBarLinkageAndTurnsItsCrank() throws IOException {
        openEmpty();
        browser.press("g", "l");
        browser.click(near(0, 0));
        browser.hover(near(30, 0));
        browser.press("40", Keys.ENTER, Keys.ESCAPE, "g");
        browser.click(near(0, 0));
        browser.hover(near(6, 12));
        browser.press("=crank=12", Keys.ENTER);
        browser.hover(near(35, 26));
        browser.press("35");
        browser.screenshot("bars-1");
        browser.press(Keys.ENTER);
        browser.click(near(40, 0));
        browser.press("m");
        browser.click(browser.object("s4"));
        browser.press("25", Keys.ENTER, Keys.ESCAPE);
        assertThat(status()).isEqualTo("1 degree of freedom");
        browser.pull(browser.object("p2"), browser.pixel(-10, 10));
        browser.screenshot("bars-2");
        browser.letGo();
        browser.press("m");
        browser.click(browser.object("s1"));
        browser.click(browser.object("s2"));
        assertThat(Double.parseDouble(browser.find("#fields [name=angle]").getDomProperty("value")))
                .isBetween(133.0, 137.0);
        browser.screenshot("bars-3");
        browser.press("turn=90", Keys.ENTER, Keys.ESCAPE, "f");
        browser.screenshot("bars-4");
        assertThat(status()).isEqualTo("Fully determined");
        assertThat(browser.text()).contains("construction segment s1(origin, p1)\n", "\nsegment s2(origin, p2)\n");
        browser.click("#save");
        assertThat(savedFigure().value("p2.y")).isCloseTo(12, CLOSE);
        assertThat(savedFigure().value("p3.y")).isGreaterThan(20);
    }

    @Test
    void drawsPicksAndSnapsToTheCurves() throws IOException {
        openEmpty();
        browser.press("e");
        browser.click(near(0, 0));
        browser.click(browser.pixel(20, 0));
        browser.hover(browser.pixel(5, 12));
        browser.screenshot("curves-1");
        browser.press(Keys.ENTER, "b");
        browser.click(near(-40, -20));
        browser.click(near(-20, -40));
        browser.click(near(10, -15));
        browser.click(near(40, -35));
        browser.hover(near(45, -10));
        browser.screenshot("curves-2");
        browser.press(Keys.ENTER, "l");
        browser.click(near(-40, 30));
        browser.hover(near(-12, 9.6));
        assertThat(browser.find("#inferred").getText()).isEqualTo("on e1");
        browser.click(near(-12, 9.6));
        browser.press(Keys.ESCAPE, Keys.ESCAPE);
        browser.click(near(16, 7.2));
        browser.click(browser.object("s1"));
        browser.screenshot("curves-3");
        browser.click("[data-predicate=perpendicular]");
        assertThat(browser.text())
                .contains("ellipse e1(origin, p1, p2)\n", "spline b1(p3, p4, p5, p6)\n")
                .endsWith("on(p8, e1)\nperpendicular(s1, e1)\n");
        browser.click("button[data-tool=parabola]");
        for (Point click : new Point[] {near(30, 15), near(30, 19), near(18, 30), near(44, 30)}) {
            browser.click(click);
        }
        browser.press("b");
        for (Point click : new Point[] {near(-10, 25), near(10, 22), near(12, 45), near(-12, 42), near(-10, 25)}) {
            browser.click(click);
        }
        browser.screenshot("curves-4");
        assertThat(browser.text()).contains("\nparabola k1(").endsWith(" periodic\n");
        saveAndReopen();
        assertThat(browser.count("#marks .polyline:not(.sketch)")).isEqualTo(4);
    }

    @Test
    void shiftHoldsOffSnappingAndInference() throws IOException {
        openEmpty();
        browser.press("l");
        browser.clickWithShift(near(0, 0));
        browser.clickWithShift(near(30, 0));
        assertThat(browser.text().lines()).hasSize(3).last().isEqualTo("segment s1(p1, p2)");
        browser.pressWithControl("z");
        assertThat(browser.text()).isEmpty();
        browser.click(near(10, 10));
        assertThat(browser.text()).as("the chain has ended with its point").isEmpty();
    }

    @Test
    void aBoxTakesWhatItEnclosesOrDrawnLeftwardsWhatItTouches() throws IOException {
        open(Served.HINGES);
        browser.pull(browser.pixel(-4, -5), browser.pixel(35, 44));
        browser.screenshot("box");
        browser.letGo();
        assertThat(browser.find("#offers code").getDomProperty("textContent")).isEqualTo("ac, a, c");
        browser.press(Keys.ESCAPE);
        browser.pull(browser.pixel(50, 27), browser.pixel(5, 22));
        browser.letGo();
        browser.press("g");
        assertThat(browser.text())
                .contains("\nsegment ab(a, b)\nconstruction segment ac(a, c)\nconstruction segment bc(b, c)\n");
    }
}
