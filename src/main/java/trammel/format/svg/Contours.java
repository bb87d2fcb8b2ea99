package trammel.format.svg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.format.scene.Box;
import trammel.format.scene.Mark;
import trammel.format.scene.Xy;
import trammel.geometry.FormatTolerance;

/** Joins the curves that meet end to end, since a cutter tells inside from outside only for a closed path. */
final class Contours {
    record Piece(Mark curve, boolean reversed) {
        Xy at(double fraction) {
            double along = reversed ? 1 - fraction : fraction;
            if (curve instanceof Mark.Curve bent) {
                List<Xy> stroke = bent.strokes().get(0);
                return stroke.get((int) Math.round(along * (stroke.size() - 1)));
            }
            return curve instanceof Mark.Segment segment
                    ? segment.from().towards(segment.to(), along)
                    : ((Mark.Arc) curve).at(along);
        }
    }

    record Contour(List<Piece> pieces, boolean closed) {}

    private record Cell(long x, long y) {}

    private final List<Mark> curves;
    private final Xy corner;
    private final double tolerance;
    private final boolean[] used;

    /** The curve ends in each cell: twice the curve's index for its start, and one more for its end. */
    private final Map<Cell, Deque<Integer>> ends = new HashMap<>();

    private Contours(List<Mark> curves, Box page) {
        this.curves = curves;
        corner = new Xy(page.left(), page.bottom());
        tolerance = Math.max(FormatTolerance.ENDS_JOIN * page.size(), 4 * Math.ulp(corner.length()));
        used = new boolean[curves.size()];
        for (int end = 0; end < 2 * curves.size(); end++) {
            ends.computeIfAbsent(cell(leaving(end).at(0)), key -> new ArrayDeque<>(2))
                    .add(end);
        }
    }

    static List<Contour> of(List<Mark> curves, Box page) {
        Contours joiner = new Contours(curves, page);
        List<Contour> contours = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            if (!joiner.used[i]) {
                contours.add(joiner.grownFrom(i));
            }
        }
        return contours;
    }

    private Contour grownFrom(int index) {
        used[index] = true;
        Deque<Piece> pieces = new ArrayDeque<>(List.of(leaving(2 * index)));
        while (!isClosed(pieces)) {
            Piece next = take(pieces.getLast().at(1));
            if (next != null) {
                pieces.addLast(next);
                continue;
            }
            Piece previous = take(pieces.getFirst().at(0));
            if (previous == null) {
                break;
            }
            pieces.addFirst(new Piece(previous.curve(), !previous.reversed()));
        }
        return new Contour(List.copyOf(pieces), isClosed(pieces));
    }

    private boolean isClosed(Deque<Piece> pieces) {
        return cell(pieces.getFirst().at(0)).equals(cell(pieces.getLast().at(1)))
                || pieces.getFirst().at(0).distanceTo(pieces.getLast().at(1)) <= tolerance;
    }

    /** An unused curve that leaves a position, now marked as used; null if there is none. */
    private @Nullable Piece take(Xy from) {
        Cell middle = cell(from);
        for (int i = 0; i < 9; i++) {
            Deque<Integer> near = ends.get(new Cell(middle.x() + i % 3 - 1, middle.y() + i / 3 - 1));
            while (near != null && !near.isEmpty()) {
                int end = near.remove();
                if (!used[end / 2]) {
                    used[end / 2] = true;
                    return leaving(end);
                }
            }
        }
        return null;
    }

    private Piece leaving(int end) {
        return new Piece(curves.get(end / 2), end % 2 == 1);
    }

    private Cell cell(Xy at) {
        return new Cell(Math.round((at.x() - corner.x()) / tolerance), Math.round((at.y() - corner.y()) / tolerance));
    }
}
