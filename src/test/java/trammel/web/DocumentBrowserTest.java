package trammel.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import trammel.Sketch;
import trammel.format.freecad.Fixtures;
import trammel.format.input.InputFile;
import trammel.format.input.InputSketch;

class DocumentBrowserTest extends InChromium {
    @Test
    void exportsTheDocumentWithAParameterThatWasSet() throws IOException, InterruptedException {
        file = Files.write(folder.resolve("flange.FCStd"), Fixtures.flange());
        Supplier<InputSketch> disc = () -> InputFile.open("flange.FCStd", file).single("Disc", "");
        served = new Served(new Subject(
                "flange.FCStd [Disc]",
                disc.get().source(),
                file,
                false,
                () -> disc.get().source(),
                new Subject.Document("FCStd", disc)));
        browser.open(served);
        assertThat(browser.find(".slider:last-child label").getText()).startsWith("width");
        browser.find(".slider:last-child .value").sendKeys(Keys.chord(Keys.CONTROL, "a"), "30", Keys.ENTER);
        browser.settle();

        browser.click("#export summary");
        assertThat(browser.find("[data-format=slvs]").isDisplayed()).isFalse();
        browser.click("[data-format=FCStd]");
        browser.until("document.querySelector('#toast').textContent === 'Bore has moved with the edit'");
        Path download = downloads.resolve("flange.FCStd");
        for (int tries = 0; tries < 1200 && download.toFile().length() == 0; tries++) {
            Thread.sleep(50);
        }
        assertThat(Sketch.read(download, "Bore").dimensions()).containsEntry("size", 20.0);
        assertThat(file).hasBinaryContent(Fixtures.flange());
    }
}
