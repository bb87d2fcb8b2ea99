package trammel.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import trammel.format.json.Json;
import trammel.format.scene.Box;
import trammel.format.scene.Mark;
import trammel.format.scene.Scene;
import trammel.format.scene.Tag;
import trammel.format.scene.Xy;

/** A scene as the page draws it. */
final class SceneJson {
    private SceneJson() {}

    static Json of(Scene scene) {
        return new Json()
                .with("marks", of(scene.marks()))
                .with("extent", of(scene.extent()))
                .with("page", of(scene.view().window()))
                .with("scale", scene.view().scale())
                .with("omitted", scene.omitted());
    }

    static double[] of(Box box) {
        return new double[] {box.left(), box.bottom(), box.right(), box.top()};
    }

    /** A piece of geometry as the page has it. A curve has one for each branch. */
    @SuppressWarnings("ArrayRecordComponent") // never compared as a whole
    record Piece(Tag tag, String kind, double... at) {}

    static List<Json> of(List<? extends Mark> marks) {
        List<Json> all = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Label || mark instanceof Mark.Annotation) {
                all.add(note(mark));
            } else {
                pieces(mark).forEach(piece -> all.add(tagged(mark, piece.kind(), piece.at())));
            }
        }
        return all;
    }

    /** None for a label or an annotation. */
    static List<Piece> pieces(Mark mark) {
        Tag tag = mark.tag();
        if (mark instanceof Mark.Point point) {
            return List.of(new Piece(tag, "point", flat(point.at())));
        } else if (mark instanceof Mark.Segment segment) {
            return List.of(new Piece(tag, "segment", flat(segment.from(), segment.to())));
        } else if (mark instanceof Mark.Line line) {
            return List.of(new Piece(tag, "line", flat(line.through(), line.direction())));
        } else if (mark instanceof Mark.Circle circle) {
            return List.of(new Piece(
                    tag, "circle", circle.centre().x(), circle.centre().y(), circle.radius()));
        } else if (mark instanceof Mark.Arc arc) {
            return List.of(
                    new Piece(tag, "arc", arc.centre().x(), arc.centre().y(), arc.radius(), arc.start(), arc.sweep()));
        } else if (mark instanceof Mark.Polyline polyline) {
            return List.of(new Piece(tag, "polyline", flat(polyline.points())));
        } else if (mark instanceof Mark.Curve curve) {
            return curve.strokes().stream()
                    .map(stroke -> new Piece(tag, "polyline", flat(stroke)))
                    .toList();
        }
        return List.of();
    }

    private static Json note(Mark mark) {
        if (mark instanceof Mark.Label label) {
            return tagged(mark, "label").with("labels", List.of(label(label)));
        }
        Mark.Annotation note = (Mark.Annotation) mark;
        return tagged(mark, "annotation")
                .with("dimension", note.dimension())
                .with("strokes", note.strokes().stream().map(SceneJson::flat).toList())
                .with(
                        "arrows",
                        note.arrows().stream()
                                .map(arrow -> flat(arrow.tip(), arrow.direction()))
                                .toList())
                .with("labels", note.labels().stream().map(SceneJson::label).toList());
    }

    private static Json tagged(Mark mark, String kind, double... at) {
        Tag tag = mark.tag();
        return new Json()
                .with("kind", kind)
                .with("name", tag.name())
                .with("line", tag.line())
                .with("role", tag.role().name().toLowerCase(Locale.ROOT))
                .with("at", at)
                .with("construction", tag.construction() ? true : null)
                .with("choice", tag.choice() > 0 ? tag.choice() : null);
    }

    private static Json label(Mark.Label label) {
        return new Json()
                .with("text", label.text())
                .with("at", flat(label.at()))
                .with("anchor", flat(label.anchor()))
                .with("angle", label.angle())
                .with("size", label.size());
    }

    private static double[] flat(Xy... positions) {
        return flat(List.of(positions));
    }

    private static double[] flat(List<Xy> positions) {
        double[] numbers = new double[2 * positions.size()];
        for (int i = 0; i < positions.size(); i++) {
            numbers[2 * i] = positions.get(i).x();
            numbers[2 * i + 1] = positions.get(i).y();
        }
        return numbers;
    }
}
