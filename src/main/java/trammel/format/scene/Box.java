package trammel.format.scene;

import java.util.List;

/** A rectangle with its sides along the axes. */
public record Box(double left, double bottom, double right, double top) {
    public static final Box EMPTY = new Box(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public static Box around(Xy centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public static Box of(List<Xy> positions) {
        Box box = EMPTY;
        for (Xy position : positions) {
            box = box.with(position);
        }
        return box;
    }

    public boolean isEmpty() {
        return left > right;
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    /** Its longer side; zero if it is empty. */
    public double size() {
        return isEmpty() ? 0 : Math.max(width(), height());
    }

    public Xy centre() {
        return new Xy(left / 2 + right / 2, bottom / 2 + top / 2);
    }

    public Box with(Xy at) {
        return with(new Box(at.x(), at.y(), at.x(), at.y()));
    }

    public Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    public Box grown(double margin) {
        return new Box(left - margin, bottom - margin, right + margin, top + margin);
    }

    public boolean contains(Xy at) {
        return at.x() >= left && at.x() <= right && at.y() >= bottom && at.y() <= top;
    }

    /** The two ends of the part of an endless line that lies inside; none if it passes by. */
    public List<Xy> clipLine(Xy through, Xy direction) {
        return clip(through, direction, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The two ends of the part of a segment that lies inside; none if it passes by. */
    public List<Xy> clipSegment(Xy from, Xy to) {
        return contains(from) && contains(to) ? List.of(from, to) : clip(from, to.minus(from), 0, 1);
    }

    private List<Xy> clip(Xy from, Xy step, double least, double most) {
        double[][] slabs = {{from.x(), step.x(), left, right}, {from.y(), step.y(), bottom, top}};
        double enter = least;
        double leave = most;
        for (double[] slab : slabs) {
            if (slab[1] != 0) {
                double first = (slab[2] - slab[0]) / slab[1];
                double second = (slab[3] - slab[0]) / slab[1];
                enter = Math.max(enter, Math.min(first, second));
                leave = Math.min(leave, Math.max(first, second));
            } else if (slab[0] < slab[2] || slab[0] > slab[3]) {
                return List.of();
            }
        }
        return enter <= leave && Double.isFinite(leave - enter)
                ? List.of(from.along(step, enter), from.along(step, leave))
                : List.of();
    }
}
