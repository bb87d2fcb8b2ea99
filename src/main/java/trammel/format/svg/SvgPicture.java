package trammel.format.svg;

import trammel.format.scene.Plate;
import trammel.format.scene.Scene;

/** The annotated picture of a scene, with its legend. */
public final class SvgPicture {
    private SvgPicture() {}

    public static String of(Scene scene) {
        return of(scene, "");
    }

    /** With a title above the figure, unless that is empty. */
    public static String of(Scene scene, String title) {
        Plate plate = new Plate(scene, title);
        SvgCanvas canvas = new SvgCanvas();
        plate.paint(canvas);
        return canvas.document(plate.width(), plate.height(), title);
    }
}
