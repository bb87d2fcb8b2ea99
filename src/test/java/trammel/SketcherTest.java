package trammel;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JPanel;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's example sketcher, compiled and worked with the mouse and the keys, with no window. */
class SketcherTest {
    private static final Path SOURCE = Path.of("docs/Sketcher.java");
    private static final int MIDDLE = 450;

    private JPanel panel;

    @Test
    void itIsShortAndUsesThePublicPackageAlone() throws Exception {
        assertThat(Files.readAllLines(SOURCE))
                .hasSizeLessThan(200)
                .noneMatch(line -> line.matches(".*\\btrammel\\.[a-z]+\\..*"));
    }

    @Test
    void itDrawsDragsConstrainsAndShowsAConflict(@TempDir Path classes) throws Exception {
        String[] options = {
            "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString(), SOURCE.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();
        try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Sketch.class.getClassLoader())) {
            panel = (JPanel)
                    loader.loadClass("Sketcher").getConstructor(Sketch.class).newInstance(Sketch.parse(""));
            panel.setSize(2 * MIDDLE, 2 * MIDDLE);
            pull(MouseEvent.BUTTON1, 20, 20, 60, 22);
            pull(MouseEvent.BUTTON3, 60, 22, 70, 60);
            assertThat(panel.toString()).startsWith("Degrees of freedom: 6").contains("segment s2(p2, p3)");
            clickAndType(20, 20, 'f');
            clickAndType(40, 21, 'h');
            pull(MouseEvent.BUTTON1, 60, 20, 80, 35);
            assertThat(shown().point("p2").distanceTo(new Point(80, 20))).isLessThan(1e-6);
            clickAndType(40, 20, 'l');
            assertThat(colourAt(40, 20)).isEqualTo(Color.BLACK);
            assertThat(colourAt(75, 40)).isEqualTo(Color.BLUE);
            clickAndType(40, 20, 'v');
            assertThat(panel.toString())
                    .startsWith("In conflict: [horizontal(s1), ")
                    .contains("vertical(s1)]");
            assertThat(colourAt(40, 20)).isEqualTo(Color.RED);
            clickAndType(5, 5, 'x');
            assertThat(panel.toString()).startsWith("Degrees of freedom: 2");
            clickAndType(20, 20, 'h');
            assertThat(panel.toString()).as("a point cannot be level").contains("horizontal takes");
        }
    }

    private Figure shown() {
        return Sketch.parse(panel.toString().split("\n", 2)[1])
                .compile()
                .solve()
                .figure();
    }

    private void mouse(int what, int button, int x, int y) {
        int mask = InputEvent.getMaskForButton(button);
        panel.dispatchEvent(
                new MouseEvent(panel, what, 0, mask, MIDDLE + 5 * x, MIDDLE - 5 * y, 0, 0, 1, false, button));
    }

    private void pull(int button, int x1, int y1, int x2, int y2) {
        mouse(MouseEvent.MOUSE_PRESSED, button, x1, y1);
        mouse(MouseEvent.MOUSE_DRAGGED, button, x2, y2);
        mouse(MouseEvent.MOUSE_RELEASED, button, x2, y2);
    }

    private void clickAndType(int x, int y, char key) {
        mouse(MouseEvent.MOUSE_PRESSED, MouseEvent.BUTTON1, x, y);
        mouse(MouseEvent.MOUSE_RELEASED, MouseEvent.BUTTON1, x, y);
        panel.getKeyListeners()[0].keyTyped(new KeyEvent(panel, KeyEvent.KEY_TYPED, 0, 0, KeyEvent.VK_UNDEFINED, key));
    }

    private Color colourAt(int x, int y) {
        BufferedImage image = new BufferedImage(2 * MIDDLE, 2 * MIDDLE, BufferedImage.TYPE_INT_RGB);
        panel.paint(image.createGraphics());
        return new Color(image.getRGB(MIDDLE + 5 * x, MIDDLE - 5 * y));
    }
}
