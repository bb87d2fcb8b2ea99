package trammel.format.scene;

import trammel.geometry.FormatTolerance;

/**
 * How a figure lies on a page whose pixels count from the top left corner.
 *
 * @param window the part of the plane that the page shows
 * @param scale pixels to a millimetre
 */
public record View(Box window, double scale) {
    /** The view of a box, made as large as fits in so many pixels. An empty box or a single spot gets a unit of room. */
    public static View fitting(Box box, double width, double height) {
        Xy centre = box.isEmpty() ? Xy.ZERO : box.centre();
        double far = Math.max(Math.abs(centre.x()), Math.abs(centre.y()));
        // Below this, what looks like extent is only the rounding of the coordinates.
        if (box.size() <= Math.max(FormatTolerance.COORDINATE_ROUNDING * far, FormatTolerance.SMALLEST_EXTENT)) {
            double room = Math.max(1, FormatTolerance.ROOM_AROUND_SPOT * far);
            return new View(Box.around(centre, room, room), Math.min(width, height) / 4 / room);
        }
        return new View(box, 1 / Math.max(box.width() / width, box.height() / height));
    }

    public double width() {
        return window.width() * scale;
    }

    public double height() {
        return window.height() * scale;
    }

    public Xy toPage(Xy at) {
        return new Xy((at.x() - window.left()) * scale, (window.top() - at.y()) * scale);
    }

    /** The same scale and centre on a page of another size. */
    public View resized(double width, double height) {
        return new View(Box.around(window.centre(), width / scale, height / scale), scale);
    }
}
