package trammel.format.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Draws marks on a canvas. How each role looks is decided here and in {@link Pen}, once for all formats. */
public final class Painter {
    /** Beyond this radius in pixels, renderers draw arcs badly or slowly. */
    private static final double LARGEST_ARC = 10_000;

    private final Canvas canvas;
    private final View view;
    private final double weight;

    /** Lines and points are {@code weight} times as heavy as usual. */
    public Painter(Canvas canvas, View view, double weight) {
        this.canvas = canvas;
        this.view = view;
        this.weight = weight;
    }

    /** The weight at which the points of a scene stay apart in a view. */
    public static double weightFor(Scene scene, View view) {
        long points = scene.marks().stream()
                .filter(mark -> mark instanceof Mark.Point && mark.tag().role().isFigure())
                .count();
        double room =
                (scene.extent().width() * view.scale() + 20) * (scene.extent().height() * view.scale() + 20);
        return Math.max(0.35, Math.min(1, Math.sqrt(room / (points + 1)) / 32));
    }

    /** Draws annotation lines, then curves, then points, then text. */
    public void paint(List<Mark> marks) {
        List<Mark.Label> labels = new ArrayList<>();
        List<Mark.Annotation> annotations = new ArrayList<>();
        List<Mark.Point> points = new ArrayList<>();
        List<Mark> curves = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Label label) {
                labels.add(label);
            } else if (mark instanceof Mark.Annotation annotation) {
                annotations.add(annotation);
            } else if (mark instanceof Mark.Point point) {
                points.add(point);
            } else {
                curves.add(mark);
            }
        }
        paintCurves(curves, role -> !role.isFigure());
        paintPoints(points, role -> role.compareTo(Role.LOCUS) <= 0);
        annotations.forEach(this::paintLines);
        paintCurves(curves, Role::isFigure);
        paintPoints(points, role -> role.compareTo(Role.LOCUS) > 0);
        for (Mark.Annotation annotation : annotations) {
            annotation.labels().forEach(label -> paintText(label, ink(annotation)));
        }
        for (Mark.Label label : labels) {
            boolean minor = label.size() < Labels.POINT_FONT && label.tag().role() == Role.DETERMINED;
            paintText(label, minor ? Ink.MUTED : Pen.ink(label.tag().role()));
        }
    }

    private void paintCurves(List<Mark> curves, Predicate<Role> wanted) {
        for (Role role : Role.values()) {
            if (wanted.test(role)) {
                for (boolean construction : new boolean[] {true, false}) {
                    List<Mark> alike = curves.stream()
                            .filter(mark ->
                                    mark.tag().role() == role && mark.tag().construction() == construction)
                            .toList();
                    // Each pen goes over all the curves before the next, so that hollow lines join cleanly.
                    for (Pen pen : Pen.forCurve(role, construction)) {
                        Map<Boolean, List<Mark>> endless =
                                alike.stream().collect(Collectors.partitioningBy(Outlines::isEndless));
                        // An endless line crosses the whole page, and at full weight would outshout the figure.
                        paintWith(
                                endless.getOrDefault(true, List.of()),
                                pen.scaled(role == Role.DETERMINED && !construction ? 0.55 : 1));
                        paintWith(endless.getOrDefault(false, List.of()), pen.scaled(Math.max(0.6, weight)));
                    }
                }
            }
        }
    }

    private void paintWith(List<Mark> curves, Pen pen) {
        Box window = view.window().grown(4 / view.scale());
        List<List<Xy>> strokes = new ArrayList<>();
        for (Mark curve : curves) {
            Mark.Arc arc = Outlines.round(curve);
            if (arc != null && arc.radius() * view.scale() < LARGEST_ARC) {
                if (window.grown(arc.radius()).contains(arc.centre())) {
                    canvas.arc(view.toPage(arc.centre()), arc.radius() * view.scale(), arc.start(), arc.sweep(), pen);
                }
            } else if (curve instanceof Mark.Polyline lone && lone.points().size() == 1) {
                canvas.disc(view.toPage(lone.points().get(0)), pen.width(), pen.ink());
            } else {
                Outlines.visible(curve, window, view.scale()).forEach(stroke -> strokes.add(toPage(stroke)));
            }
        }
        if (!strokes.isEmpty()) {
            canvas.strokes(strokes, pen);
        }
    }

    private void paintPoints(List<Mark.Point> points, Predicate<Role> wanted) {
        Set<List<Object>> painted = new HashSet<>();
        for (Mark.Point point : points) {
            Role role = point.tag().role();
            if (wanted.test(role) && view.window().contains(point.at())) {
                Xy at = view.toPage(point.at());
                if (painted.add(List.of(role, Math.round(at.x()), Math.round(at.y())))) {
                    paintPoint(canvas, at, role, point.tag().construction(), role.isMarked() ? 1 : weight);
                }
            }
        }
    }

    static void paintPoint(Canvas canvas, Xy at, Role role, boolean construction, double weight) {
        Ink ink = construction && role == Role.DETERMINED ? Ink.MUTED : Pen.ink(role);
        switch (role) {
            case FRAME -> {
                canvas.arc(at, 5.5, 0, Mark.Arc.TURN, Pen.solid(Ink.MUTED, 0.7));
                canvas.strokes(
                        List.of(
                                List.of(at.plus(new Xy(-9, 0)), at.plus(new Xy(9, 0))),
                                List.of(at.plus(new Xy(0, -9)), at.plus(new Xy(0, 9)))),
                        Pen.solid(Ink.MUTED, 0.7));
            }
            case FREE, RIVAL -> {
                canvas.disc(at, 4 * weight, ink);
                canvas.disc(at, 2.5 * weight, Ink.PAPER);
            }
            case HIGHLIGHTED -> {
                canvas.disc(at, 8, Ink.HIGHLIGHT);
                canvas.disc(at, 3.2, ink);
            }
            default -> canvas.disc(at, (role.isMarked() ? 4.6 : role == Role.DETERMINED ? 2.9 : 2.3) * weight, ink);
        }
    }

    private void paintLines(Mark.Annotation annotation) {
        Role role = annotation.tag().role();
        List<List<Xy>> strokes = annotation.strokes().stream().map(this::toPage).toList();
        if (role == Role.HIGHLIGHTED) {
            canvas.strokes(strokes, Pen.solid(Ink.HIGHLIGHT, 6));
        }
        canvas.strokes(strokes, Pen.solid(ink(annotation), role.isMarked() ? 1.5 : annotation.dimension() ? 0.7 : 1));
        for (Mark.Arrow arrow : annotation.arrows()) {
            Xy tip = view.toPage(arrow.tip());
            Xy way = new Xy(arrow.direction().x(), -arrow.direction().y());
            Xy base = tip.along(way, -Mark.Arrow.LENGTH);
            canvas.polygon(List.of(tip, base.along(way.left(), 2.2), base.along(way.left(), -2.2)), ink(annotation));
        }
    }

    private void paintText(Mark.Label label, Ink ink) {
        canvas.text(
                label.text(),
                view.toPage(label.at()),
                label.angle(),
                label.size(),
                label.tag().role().isMarked(),
                ink);
    }

    private static Ink ink(Mark.Annotation annotation) {
        Role role = annotation.tag().role();
        return role.isMarked() ? Pen.ink(role) : annotation.dimension() ? Ink.DIMENSION : Ink.GLYPH;
    }

    private List<Xy> toPage(List<Xy> stroke) {
        return stroke.stream().map(view::toPage).toList();
    }
}
