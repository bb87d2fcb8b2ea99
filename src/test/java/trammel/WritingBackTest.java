package trammel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trammel.format.freecad.Fixtures;

class WritingBackTest {
    @Test
    void aFigureGoesBackIntoItsOwnDocumentOnly(@TempDir Path folder) throws IOException {
        Path part = Files.write(folder.resolve("part.FCStd"), Fixtures.flange());
        Path out = folder.resolve("out.FCStd");
        Sketch disc = Sketch.read(part, "Disc");
        Figure wider = disc.compile().solve("width", 30).figure();

        assertThatThrownBy(() -> Sketch.read(part, "Pin").writeBack(wider, out))
                .isInstanceOf(TrammelException.class)
                .hasMessageContaining("not written");
        assertThat(out).doesNotExist();

        assertThat(disc.writeBack(wider, out)).containsExactly("Bore has moved with the edit");
        assertThat(Sketch.read(out, "Bore").dimensions())
                .containsEntry("width", 30.0)
                .containsEntry("size", 20.0);
    }
}
