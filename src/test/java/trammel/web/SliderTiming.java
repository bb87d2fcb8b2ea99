package trammel.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;

/**
 * Measures in Chromium how long the first slider, and a drag, take from the input event to the new figure, laid out on the page. It
 * judges nothing, and runs only when named: {@code mvn test -Dtest=SliderTiming -Dsketches=A.gcs,B.gcs}.
 */
class SliderTiming {
    private static final String MOVES = """
            (async () => {
              const { scene } = await import('./canvas.js');
              const thumb = document.querySelector('.slider [type=range]');
              const [start, step] = [thumb.valueAsNumber, Number(thumb.step)];
              const times = [];
              let shown = () => {};
              scene.listen(() => shown());
              for (let i = 0; i < 250; i++) {
                await new Promise(requestAnimationFrame);
                await new Promise((painted) => setTimeout(painted, 5));
                thumb.value = start + step * (1 + (i % 10));
                const before = performance.now();
                await new Promise((resolve) => { shown = resolve; thumb.dispatchEvent(new Event('input')); });
                document.querySelector('#marks').getBBox();
                times.push(performance.now() - before);
              }
              return times;
            })()""";

    /** With the button held on a point, which is led round a small circle. */
    private static final String DRAGS = """
            (async () => {
              const { scene, surface } = await import('./canvas.js');
              const times = [];
              let shown = () => {};
              scene.listen(() => shown());
              for (let i = 0; i < 250; i++) {
                await new Promise(requestAnimationFrame);
                await new Promise((painted) => setTimeout(painted, 5));
                const move = { pointerId: 1, clientX: arguments[0] + 12 * Math.cos(i / 4), clientY: arguments[1] + 12 * Math.sin(i / 4) };
                const before = performance.now();
                await new Promise((resolve) => { shown = resolve; surface.dispatchEvent(new PointerEvent('pointermove', move)); });
                document.querySelector('#marks').getBBox();
                times.push(performance.now() - before);
              }
              return times;
            })()""";

    /** The middle one of the points that can move, or else of all. */
    private static final String HANDLE = """
            import('./canvas.js').then(({ scene }) => {
              const points = scene.value.marks.filter((mark) => mark.kind === 'point' && /free|determined/.test(mark.role));
              const free = points.filter((mark) => mark.role === 'free');
              return (free.length > 0 ? free[free.length >> 1] : points[points.length >> 1]).at;
            })""";

    /** What any request costs this browser on this machine. */
    private static final String EMPTY_REQUESTS = """
            (async () => {
              const times = [];
              for (let i = 0; i < 100; i++) {
                const before = performance.now();
                await (await fetch('api/poll', { method: 'POST' })).json();
                times.push(performance.now() - before);
              }
              return times;
            })()""";

    @Test
    void measure(@TempDir Path downloads) throws IOException {
        try (Browser browser = new Browser(downloads)) {
            for (String sketch :
                    System.getProperty("sketches", "plans/four-bar.gcs").split(",", -1)) {
                try (Served served = Served.text(Files.readString(Path.of(sketch)))) {
                    browser.open(served);
                    browser.until(
                            "[...document.querySelectorAll('.slider small')].slice(0, 4).every((note) => note.textContent)");
                    browser.settle();
                    List<?> all = (List<?>) browser.evaluate(MOVES);
                    report(sketch + ", first 100 moves", all.subList(0, 100));
                    report(sketch + ", next 150 moves", all.subList(100, all.size()));
                    report(sketch + ", a request that does nothing", (List<?>) browser.evaluate(EMPTY_REQUESTS));
                    browser.open(served);
                    List<?> at = (List<?>) browser.evaluate(HANDLE);
                    Point point = browser.pixel(((Number) at.get(0)).doubleValue(), ((Number) at.get(1)).doubleValue());
                    browser.pull(point, point.moveBy(12, 0));
                    List<?> drags = (List<?>) browser.evaluate(DRAGS, point.x, point.y);
                    browser.press(Keys.ESCAPE);
                    browser.letGo();
                    report(sketch + ", a drag, first 100 moves", drags.subList(0, 100));
                    report(sketch + ", a drag, next 150 moves", drags.subList(100, drags.size()));
                    String name = browser.find(".slider").getDomAttribute("data-name");
                    double value =
                            Double.parseDouble(browser.find(".slider .value").getDomProperty("value"));
                    browser.leave();
                    report(sketch + ", the server's answer over a bare socket", answers(served, name, value));
                }
            }
        }
    }

    private static List<Double> answers(Served served, String name, double value) {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            long before = System.nanoTime();
            served.post("slide", "name", name, "value", value * (1.01 + 0.001 * i), "scale", 5);
            times.add((System.nanoTime() - before) / 1e6);
        }
        return times;
    }

    private static void report(String what, List<?> times) {
        double[] sorted = times.stream()
                .mapToDouble(time -> ((Number) time).doubleValue())
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 95th percentile %.1f ms%n",
                what,
                sorted[sorted.length / 2],
                sorted[sorted.length * 95 / 100]);
    }
}
