package trammel.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, worked with the mouse and the keys as a user would. Nothing is ever downloaded for it. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("patience", 90));

    /** Held, or its level would be collected with it. Selenium warns of each Chromium newer than itself. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;
    private int clicks;

    /** Skips the calling tests if Chromium or its driver is not on the PATH. */
    Browser(Path downloads) {
        Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<Path> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            String why = "The browser tests are skipped: they need chromium and chromedriver on the PATH"
                    + " (on Debian, the packages chromium and chromium-driver).";
            System.err.println(why);
            assumeTrue(false, why);
        }
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get().toFile())
                .addArguments(
                        "--headless=new",
                        "--window-size=1400,1000",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run")
                .addArguments(
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.get().toFile())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(PATIENCE).scriptTimeout(PATIENCE);
    }

    private static Optional<Path> onPath(String... names) {
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
        return Stream.of(names)
                .flatMap(name -> Arrays.stream(folders).map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    void open(Served served) {
        clicks = 0;
        driver.get(served.server.address());
        settle();
    }

    /** Leaves the page, and returns the errors that it logged. */
    List<String> leave() {
        driver.get("about:blank");
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Waits until every request has been answered and drawn. */
    void settle() {
        until("document.querySelector('header').dataset.busy === 'false'");
    }

    /** Waits until a JavaScript expression has held for two frames running. */
    void until(String condition) {
        driver.executeAsyncScript("const done = arguments[0]; let held = 0; (function look() { held = (" + condition
                + ") ? held + 1 : 0; held > 2 ? done() : requestAnimationFrame(look); })();");
    }

    Object evaluate(String expression, Object... arguments) {
        return driver.executeScript("return " + expression, arguments);
    }

    /** Waits for it to exist. */
    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    long count(String selector) {
        return (Long) evaluate("document.querySelectorAll(arguments[0]).length", selector);
    }

    String text() {
        return find("#text").getDomProperty("value");
    }

    /** The pixel at the middle of an element. */
    Point middle(String selector) {
        find(selector);
        return point(evaluate(
                "(box => [box.x + box.width / 2, box.y + box.height / 2].map(Math.round))"
                        + "(document.querySelector(arguments[0]).getBoundingClientRect())",
                selector));
    }

    /** The pixel of a position in millimetres. */
    Point pixel(double x, double y) {
        return point(evaluate(
                "import('./canvas.js').then(({ view, surface }) => { const box = surface.getBoundingClientRect();"
                        + " const [x, y] = view.toPage(arguments[0], arguments[1]);"
                        + " return [box.x + x, box.y + y].map(Math.round); })",
                x,
                y));
    }

    private static Point point(Object pair) {
        List<?> at = (List<?>) pair;
        return new Point(((Number) at.get(0)).intValue(), ((Number) at.get(1)).intValue());
    }

    /** The pixel at the middle of an object of the figure. */
    Point object(String name) {
        return middle("#marks [data-name='" + name + "']:is(.determined, .free, .candidate):not(.annotation, .arrow)");
    }

    private Actions at(Point pixel) {
        return new Actions(driver, Duration.ZERO).moveToLocation(pixel.x, pixel.y);
    }

    void hover(Point pixel) {
        at(pixel).perform();
        settle();
    }

    void click(Point pixel) {
        clicks++;
        at(pixel).click().perform();
        settle();
    }

    void click(String selector) {
        clicks++;
        find(selector).click();
        settle();
    }

    void doubleClick(Point pixel) {
        clicks += 2;
        at(pixel).doubleClick().perform();
        settle();
    }

    void clickWithShift(Point pixel) {
        clicks++;
        at(pixel).keyDown(Keys.SHIFT).click().keyUp(Keys.SHIFT).perform();
        settle();
    }

    /** How often the mouse has been clicked since the page was opened. */
    int clicks() {
        return clicks;
    }

    /** Saves a picture of the page in each theme, if {@code -Dscreenshots=FOLDER} asks for them. */
    void screenshot(String name) throws IOException {
        String folder = System.getProperty("screenshots");
        for (String theme : folder == null ? List.<String>of() : List.of("dark", "light")) {
            driver.executeCdpCommand(
                    "Emulation.setEmulatedMedia",
                    Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
            Files.write(Path.of(folder, name + "-" + theme + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        }
    }

    /** Presses the button and moves, without letting go. */
    void pull(Point from, Point to) {
        at(from).clickAndHold()
                .moveToLocation((from.x + to.x) / 2, (from.y + to.y) / 2)
                .moveToLocation(to.x, to.y)
                .perform();
        settle();
    }

    void letGo() {
        new Actions(driver).release().perform();
        settle();
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        settle();
    }

    void pressWithControl(String key) {
        new Actions(driver)
                .keyDown(Keys.CONTROL)
                .sendKeys(key)
                .keyUp(Keys.CONTROL)
                .perform();
        settle();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
