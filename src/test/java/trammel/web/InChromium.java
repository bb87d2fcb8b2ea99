package trammel.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.model.Figure;
import trammel.solve.Solver;

/** Tests that open a file of their own on the page, which must log no error. */
abstract class InChromium {
    static final Offset<Double> CLOSE = within(1e-6);

    @TempDir
    static Path downloads;

    static Browser browser;

    @TempDir
    Path folder;

    Path file;
    Served served;

    @BeforeAll
    static void launch() {
        browser = new Browser(downloads);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void leaveWithoutErrors() {
        try {
            assertThat(browser.leave()).isEmpty();
        } finally {
            served.close();
        }
    }

    void open(String text) throws IOException {
        file = Files.writeString(folder.resolve("sketch.gcs"), text);
        served = Served.file(file);
        browser.open(served);
    }

    void saveAndReopen() throws IOException {
        browser.click("#save");
        assertThat(browser.find("#unsaved").isDisplayed()).isFalse();
        assertThat(browser.leave()).isEmpty();
        served.close();
        served = Served.file(file);
        browser.open(served);
    }

    Figure savedFigure() throws IOException {
        return Solver.compile(GcsReader.read(Source.of("saved", Files.readString(file))))
                .solution()
                .figure();
    }

    /** Opens a file that does not exist yet. */
    void openEmpty() throws IOException {
        file = folder.resolve("new.gcs");
        served = Served.file(file);
        browser.open(served);
    }
}
