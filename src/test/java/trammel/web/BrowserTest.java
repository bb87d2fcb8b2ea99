package trammel.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import trammel.model.Figure;

/** The page in real Chromium. */
class BrowserTest extends InChromium {
    private double pixelsBetween(String one, String other) {
        Point a = browser.object(one);
        Point b = browser.object(other);
        return Math.hypot(a.x - b.x, a.y - b.y);
    }

    @Test
    void stepsThroughAnExampleAndTakesARival() throws IOException {
        open(Files.readString(Path.of("plans/four-bar.gcs")));
        assertThat(browser.find("#status").getText()).isEqualTo("Fully determined");
        assertThat(browser.object("knee").y).isLessThan(browser.object("pivot").y);
        browser.click("[data-move=restart]");
        assertThat(browser.find("#where").getText()).startsWith("1 of 5");
        browser.press(Keys.ARROW_RIGHT);
        assertThat(browser.find("#where").getText()).startsWith("2 of 5");
        browser.press("n");
        assertThat(browser.find("#where b").getText()).isEqualTo("knee");
        assertThat(browser.count("#marks .point[data-name=pen]:not(.sketch)")).isZero();
        assertThat(browser.find("#marks .segment.rival").getCssValue("stroke-dasharray"))
                .isNotEqualTo("none");
        assertThat(browser.count("#marks .locus")).isEqualTo(2);
        browser.click(browser.middle("#marks .point.rival"));
        assertThat(browser.find("#candidates .current").getText())
                .isEqualTo("2 · below the line through pin and pivot · 2 figures");
        browser.press(Keys.END);
        assertThat(browser.object("knee").y).isGreaterThan(browser.object("pivot").y);
    }

    @Test
    void dragsAPointToAnotherBranchAndReopensThere() throws IOException {
        open(Served.HINGES);
        Point base = browser.object("ab");
        browser.pull(browser.object("c"), base.moveBy(5, 70));
        assertThat(browser.count("#overlay .place")).isEqualTo(2);
        browser.letGo();
        assertThat(browser.object("c").y).isGreaterThan(browser.object("ab").y);
        saveAndReopen();
        assertThat(browser.object("c").y).isGreaterThan(browser.object("ab").y);
        assertThat(savedFigure().value("c.y")).isCloseTo(-40, CLOSE);
        assertThat(browser.text()).contains("# Two hinged triangles");
    }

    @Test
    void dragsAFreePointAlongItsFreedom() throws IOException {
        open(Served.HINGES.replace("distance(c, d, 40)", ""));
        assertThat(browser.find("#marks .point.free").getDomAttribute("data-name"))
                .isEqualTo("d");
        browser.pull(browser.object("d"), browser.object("b").moveBy(0, -60));
        browser.letGo();
        browser.click("#save");
        assertThat(savedFigure().value("d.x")).isCloseTo(60, within(1.0));
        assertThat(savedFigure().value("d.y")).isCloseTo(30, within(0.1));
    }

    @Test
    void theFigureFollowsASliderWhileItIsHeld() throws IOException {
        open(Served.HINGES);
        browser.until("document.querySelector('.slider small').textContent === '10 to 110'");
        browser.settle();
        Point slider = browser.middle(".slider [type=range]");
        browser.pull(slider, slider.moveBy(30, 0));
        double reach = Double.parseDouble(browser.find(".slider .value").getDomProperty("value"));
        assertThat(reach).isGreaterThan(60);
        assertThat(60 * pixelsBetween("a", "c") / pixelsBetween("a", "b")).isCloseTo(reach, within(0.5));
        assertThat(browser.text()).contains("reach = 50\n");
        browser.letGo();
        browser.click("#save");
        assertThat(Math.hypot(savedFigure().value("c.x"), savedFigure().value("c.y")))
                .isCloseTo(reach, CLOSE);
        browser.click("#undo");
        assertThat(browser.text()).contains("reach = 50\n");
    }

    @Test
    void aLargeFigureIsRepaintedOnlyWhereADragMovesIt() throws IOException {
        StringBuilder field = new StringBuilder("point loose ~ (50, 70)\n");
        for (int i = 0; i < 120; i++) {
            field.append("point p" + i + " ~ (" + i % 12 * 9 + ", " + i / 12 * 6 + ")\nfix(p" + i + ")\n");
        }
        open(field.toString());
        browser.pull(browser.pixel(50, 70), browser.pixel(60, 66));
        browser.evaluate(
                "new MutationObserver((changes) => changes.forEach(({ target }) => (window.touched ??= new Set()).add(target)))"
                        + ".observe(document.querySelector('#marks'), { attributes: true, childList: true, subtree: true })");
        Point target = browser.pixel(20, 62);
        browser.hover(target);
        Point shown = browser.middle("#marks .point.free");
        assertThat(Math.hypot(shown.x - target.x, shown.y - target.y)).isLessThan(1.5);
        assertThat(browser.evaluate("[...window.touched].map((path) => path.getAttribute('class'))"))
                .isEqualTo(List.of("mark free point"));
        browser.letGo();
    }

    @Test
    void playsASweepAndTracesAPoint() throws IOException {
        open(Served.HINGES);
        browser.click(browser.object("d"));
        browser.click("#follow");
        browser.find(".slider button").click();
        assertThat(browser.find("#trace .polyline").getDomAttribute("d").split("L", -1))
                .hasSizeGreaterThan(100);
        browser.until("document.querySelector('.slider .value').value > 60");
        browser.click(".slider button");
        assertThat(browser.find(".slider .value").getDomProperty("value")).isEqualTo("50");
    }

    @Test
    void drawsAndDimensionsATriangleThenSavesAndReopensIt() throws IOException {
        openEmpty();
        assertThat(browser.find("#blank").isDisplayed()).isTrue();
        Point corner = browser.middle("#figure").moveBy(-150, 90);
        browser.click("button[data-tool=segment]");
        for (Point click : new Point[] {corner, corner.moveBy(250, 20), corner.moveBy(220, -180), corner}) {
            browser.click(click);
        }
        browser.press(Keys.ESCAPE);
        browser.click(browser.object("s1"));
        browser.click("[data-predicate=horizontal]");
        for (String[] side : new String[][] {{"s1", "40"}, {"s2", "30"}, {"s3", "5 cm"}}) {
            browser.click(browser.object(side[0]));
            browser.click("[data-predicate=length]");
            browser.press(side[1], Keys.ENTER);
        }
        saveAndReopen();
        assertThat(browser.count(".slider")).isEqualTo(3);
        assertThat(browser.find("#status").getText()).isEqualTo("2 degrees of freedom, only as a whole");
        Figure figure = savedFigure();
        assertThat(figure.value("p3.x") - figure.value("p1.x")).isCloseTo(40, CLOSE);
        assertThat(figure.value("p3.y") - figure.value("p1.y")).isCloseTo(30, CLOSE);
    }

    @Test
    void pointingAtAnObjectAStepOrALineLightsUpTheOthers() throws IOException {
        open(Served.HINGES);
        for (Point at : new Point[] {
            browser.object("c"), browser.middle("#layers [data-name=c]"), browser.middle(".row:nth-child(5)")
        }) {
            browser.hover(browser.middle("h1"));
            assertThat(browser.count(".pointed")).isZero();
            browser.hover(at);
            assertThat(browser.count("#loci .circle")).isEqualTo(2);
            assertThat(browser.count(
                            "#glow .point[data-name=c], #layers .pointed[data-name=c], .row.pointed:nth-child(12)"))
                    .isEqualTo(3);
        }
    }

    @Test
    void theGalleryLoadsAsItScrolls() throws IOException {
        StringBuilder chain = new StringBuilder("point p0 ~ (0, 0)\npoint p1 ~ (5, 9)\nfix(p0)\nfix(p1)\n");
        for (int i = 2; i < 9; i++) {
            chain.append("point p" + i + " ~ (" + 5 * i + ", " + i % 2 * 9 + ")\n");
            chain.append("distance(p" + (i - 2) + ", p" + i + ", 10)\ndistance(p" + (i - 1) + ", p" + i + ", 11)\n");
        }
        open(chain.toString());
        browser.click("#tabs [data-tab=gallery]");
        browser.click("#thumbnails button:nth-child(2)");
        assertThat(browser.find("#thumbnails .current").getText()).isEqualTo("2");
        assertThat(browser.count("#thumbnails button")).isLessThan(128);
        browser.until(
                "(document.querySelector('#more').scrollIntoView(), /all/.test(document.querySelector('#more').textContent))");
        assertThat(browser.count("#thumbnails button")).isEqualTo(128);
    }

    @Test
    void errorsShowInPlaceAndMarkupStaysText() throws IOException {
        open("# <img src=x onerror=alert(1)> </textarea><i>\npoint a ~ (0, 0)\n");
        browser.find("#text").sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "<img src=y>");
        assertThat(browser.find("#faults button").getText()).startsWith("Line 3: ");
        assertThat(browser.find(".row.faulty .wrong").getText()).isEqualTo("<");
        assertThat(browser.find(".row .comment").getText()).isEqualTo("# <img src=x onerror=alert(1)> </textarea><i>");
        assertThat(browser.count("img")).as("the logo alone").isEqualTo(1);
    }

    @Test
    void aChangedFileReloadsUnlessThereIsUnsavedWork() throws IOException {
        open(Served.HINGES);
        Files.writeString(file, Served.HINGES + "# first\n");
        browser.until("document.querySelector('#text').value.includes('# first')");
        browser.find("#text").sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "# mine");
        Files.writeString(file, Served.HINGES + "# second\n");
        browser.pressWithControl("s");
        assertThat(browser.find("#clash").isDisplayed()).isTrue();
        assertThat(browser.text()).endsWith("# mine");
        assertThat(file).content().endsWith("# second\n");
        browser.click("#overwrite");
        assertThat(file).content().contains("# mine");
    }

    @Test
    void exportsAPicture() throws IOException, InterruptedException {
        open(Served.HINGES);
        browser.click("#export summary");
        browser.click("[data-format=svg]");
        Path picture = downloads.resolve("sketch.svg");
        for (int tries = 0; tries < 1200 && picture.toFile().length() == 0; tries++) {
            Thread.sleep(50);
        }
        assertThat(picture).content().startsWith("<svg").contains("reach = 50");
    }

    @Test
    void turnsAFigureInSpaceAndKeepsItUpright() throws IOException {
        open(Files.readString(Path.of("plans/stewart-platform.gcs")));
        browser.screenshot("space-0");
        assertThat(browser.find("button[data-tool=circle]").isDisplayed()).isFalse();
        assertThat(browser.object("p").y).isLessThan(browser.object("b2").y);
        assertThat(browser.object("b2").x).isGreaterThan(browser.object("b5").x);
        Point corner = browser.object("b5");
        browser.pull(corner, corner.moveBy(450, 0));
        browser.letGo();
        browser.screenshot("space-1");
        assertThat(browser.object("b2").x).isLessThan(browser.object("b5").x);
        assertThat(browser.object("p").y).isLessThan(browser.object("b2").y);
    }
}
