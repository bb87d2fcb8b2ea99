package trammel.web;

import java.util.ArrayList;
import java.util.List;
import trammel.format.json.Json;
import trammel.format.scene.Mark;
import trammel.format.scene.Scene;

/** The pictures of a gesture. A page that still shows the last one is sent only the marks that have moved since. */
final class Frames {
    /** A mark that has moved by less than this many pixels stays as the page has it. */
    private static final double UNSEEN = 0.01;

    /** What the page has, if that is bare geometry. */
    private List<SceneJson.Piece> shown = List.of();

    private int serial;

    Json next(Scene scene, Look look) {
        List<SceneJson.Piece> pieces = new ArrayList<>();
        boolean bare = true;
        for (Mark mark : scene.marks()) {
            bare &= !(mark instanceof Mark.Label || mark instanceof Mark.Annotation);
            pieces.addAll(SceneJson.pieces(mark));
        }
        boolean follows = bare && look.frame() == serial && hasTheSameMarks(pieces);
        Json frame = new Json().with("frame", ++serial);
        if (!follows) {
            shown = bare ? pieces : List.of();
            return frame.with("scene", SceneJson.of(scene));
        }
        List<Integer> moved = new ArrayList<>();
        List<double[]> places = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (hasMoved(shown.get(i), pieces.get(i), look.scale())) {
                shown.set(i, pieces.get(i));
                moved.add(i);
                places.add(pieces.get(i).at());
            }
        }
        return frame.with("moved", moved).with("to", places).with("extent", SceneJson.of(scene.extent()));
    }

    private boolean hasTheSameMarks(List<SceneJson.Piece> pieces) {
        boolean same = !shown.isEmpty() && shown.size() == pieces.size();
        for (int i = 0; same && i < pieces.size(); i++) {
            same = shown.get(i).tag().equals(pieces.get(i).tag())
                    && shown.get(i).kind().equals(pieces.get(i).kind());
        }
        return same;
    }

    /** Some numbers of an arc or a line are no lengths, so any change of theirs counts. */
    private static boolean hasMoved(SceneJson.Piece from, SceneJson.Piece to, double scale) {
        boolean lengths = scale > 0 && !to.kind().equals("arc") && !to.kind().equals("line");
        boolean moved = from.at().length != to.at().length;
        for (int i = 0; !moved && i < to.at().length; i++) {
            moved = Math.abs(from.at()[i] - to.at()[i]) > (lengths ? UNSEEN / scale : 0);
        }
        return moved;
    }
}
