package trammel.format.scene;

import java.util.List;

/** What a picture format must be able to draw. Positions are pixels from the top left corner. */
public interface Canvas {
    /** From the middle of a line of text down to its baseline, as a fraction of the font size. */
    double BASELINE = 0.35;

    /** The width of the rim of paper around text. */
    double HALO = 3;

    /** Draws polylines. */
    void strokes(List<List<Xy>> strokes, Pen pen);

    /** Draws an arc that runs counter-clockwise as seen, with headings in radians; a full turn is a circle. */
    void arc(Xy centre, double radius, double start, double sweep, Pen pen);

    void disc(Xy centre, double radius, Ink ink);

    void polygon(List<Xy> corners, Ink ink);

    /** Draws text centred on a position and turned counter-clockwise, with a rim of paper around it. */
    void text(String text, Xy at, double angle, double size, boolean bold, Ink ink);
}
