package trammel.format.png;

import java.io.IOException;
import trammel.format.scene.Plate;
import trammel.format.scene.Scene;

/** The annotated picture of a scene as a PNG on light paper, at two dots to a pixel. It needs no display. */
public final class PngPicture {
    private PngPicture() {}

    /** With no title; see {@link #of(Scene, String)}. */
    public static byte[] of(Scene scene) throws IOException {
        return of(scene, "");
    }

    /**
     * With a title above the figure, unless that is empty.
     *
     * @throws IOException if this Java cannot draw, with a message for the user that says what it lacks
     */
    public static byte[] of(Scene scene, String title) throws IOException {
        // This class names nothing of the desktop module, so that it loads where that is missing.
        if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
            throw new IOException(
                    "cannot draw a PNG: this Java runtime has no java.desktop module; use a full JRE, or write .svg instead");
        }
        if (System.getProperty("java.awt.headless") == null) {
            System.setProperty("java.awt.headless", "true");
        }
        return RasterCanvas.png(new Plate(scene, title));
    }
}
