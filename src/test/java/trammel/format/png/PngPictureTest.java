package trammel.format.png;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import trammel.format.scene.Ink;
import trammel.format.scene.Plate;
import trammel.format.scene.Scene;
import trammel.format.scene.Sketches;
import trammel.format.scene.Xy;

class PngPictureTest {
    /** Prints what a user would be told. */
    static final class Drawer {
        private Drawer() {}

        public static void main(String[] arguments) {
            try {
                System.out.println(
                        PngPicture.of(Sketches.builder("point a ~ (0, 0)").build()).length + " bytes");
            } catch (IOException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void drawsThePointWhereTheViewPutsIt() throws IOException {
        Scene scene = Sketches.builder(Sketches.plate(1, 0)).build();
        byte[] png;
        try {
            png = PngPicture.of(scene);
        } catch (IOException e) {
            assumeTrue(false, e.getMessage());
            return;
        }
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(image.getWidth()).isEqualTo(2 * new Plate(scene, "").width());
        Xy centre = scene.view().toPage(new Xy(25, 20)).times(2);
        assertThat(image.getRGB((int) centre.x(), (int) centre.y()) & 0xffffff).isEqualTo(Ink.MAIN.light());
        assertThat(image.getRGB(1, 1) & 0xffffff).isEqualTo(Ink.PAPER.light());
        assertThat(PngPicture.of(scene)).isEqualTo(png);
    }

    @Test
    void saysSoWhenJavaHasNoDesktopModule() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "--limit-modules",
                        "java.base",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Drawer.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("cannot draw a PNG: this Java runtime has no java.desktop module");
    }
}
