package trammel.format.scene;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A scene set on a page, with a title above it if it has one and a legend below. */
public final class Plate {
    private static final double LEAST_WIDTH = 360;
    private static final double PADDING = 18;
    private static final double ROW = 20;
    private static final double FONT = 11;
    private static final double TITLE_FONT = 14;
    private static final double SAMPLE = 30;

    /** An entry of the legend; one with no role is a remark. */
    private record Entry(String words, @Nullable Role role, boolean construction, Xy at) {}

    private final Scene scene;
    private final String title;
    private final View view;
    private final double header;
    private final List<Entry> entries = new ArrayList<>();
    private Xy cursor;

    /** The title may be empty. */
    public Plate(Scene scene, String title) {
        this.scene = scene;
        this.title = title;
        double width = Math.ceil(Math.max(LEAST_WIDTH, scene.view().width()));
        view = scene.view().resized(width, Math.ceil(scene.view().height()));
        header = title.isEmpty() ? 0 : 32;
        cursor = new Xy(PADDING, header + Math.rint(view.height()) + 16);
        Set<Role> roles = EnumSet.noneOf(Role.class);
        boolean construction = false;
        for (Mark mark : scene.marks()) {
            if (mark.tag().role() != Role.DETERMINED || !(mark instanceof Mark.Annotation)) {
                roles.add(mark.tag().role());
            }
            construction |= mark.tag().construction() && !(mark instanceof Mark.Point || mark instanceof Mark.Label);
        }
        roles.remove(Role.FRAME);
        if (roles.remove(Role.DETERMINED)) {
            add(Role.DETERMINED.words(), Role.DETERMINED, false);
        }
        roles.stream().filter(Role::isFigure).forEach(role -> add(role.words(), role, false));
        if (construction) {
            add("construction", Role.DETERMINED, true);
        }
        roles.stream().filter(role -> !role.isFigure()).forEach(role -> add(role.words(), role, false));
        if (scene.omitted() > 0) {
            add("no room for " + scene.omitted() + " or more constraints", null, false);
        }
    }

    private void add(String words, @Nullable Role role, boolean construction) {
        double length = (role == null ? 0 : SAMPLE) + Texts.width(words, FONT);
        if (cursor.x() + length > width() - PADDING) {
            cursor = new Xy(PADDING, cursor.y() + ROW);
        }
        entries.add(new Entry(words, role, construction, cursor));
        cursor = cursor.plus(new Xy(length + PADDING, 0));
    }

    public int width() {
        return (int) Math.round(view.width());
    }

    public int height() {
        return (int) cursor.y() + 16;
    }

    /** Draws it on a canvas that is already the colour of paper. */
    public void paint(Canvas canvas) {
        Box window = view.window();
        View lowered = new View(
                new Box(window.left(), window.bottom(), window.right(), window.top() + header / view.scale()),
                view.scale());
        new Painter(canvas, lowered, Painter.weightFor(scene, view)).paint(scene.marks());
        // Endless lines and large circles run on under the title and the legend.
        double rule = header + Math.rint(view.height());
        blank(canvas, rule, height());
        canvas.strokes(
                List.of(List.of(new Xy(PADDING, rule + 0.5), new Xy(width() - PADDING, rule + 0.5))),
                Pen.solid(Ink.FAINT, 0.6));
        if (!title.isEmpty()) {
            blank(canvas, 0, header);
            canvas.text(
                    Texts.fitted(title, TITLE_FONT, 0.9 * (width() - 2 * PADDING)),
                    new Xy(width() / 2.0, 20),
                    0,
                    TITLE_FONT,
                    true,
                    Ink.MAIN);
        }
        entries.forEach(entry -> paint(canvas, entry));
    }

    private void blank(Canvas canvas, double from, double to) {
        canvas.polygon(List.of(new Xy(0, from), new Xy(width(), from), new Xy(width(), to), new Xy(0, to)), Ink.PAPER);
    }

    private static void paint(Canvas canvas, Entry entry) {
        Role role = entry.role();
        Xy at = entry.at();
        if (role != null) {
            List<List<Xy>> sample = List.of(List.of(at, at.plus(new Xy(SAMPLE - 7, 0))));
            Pen.forCurve(role, entry.construction()).forEach(pen -> canvas.strokes(sample, pen));
            if (!entry.construction() && role != Role.LOCUS && role != Role.TRACE && role != Role.BAR) {
                Painter.paintPoint(canvas, at.plus(new Xy(2, 0)), role, false, 1);
            }
        }
        double middle = (role == null ? 0 : SAMPLE) + Texts.width(entry.words(), FONT) / 2;
        canvas.text(entry.words(), at.plus(new Xy(middle, 0)), 0, FONT, false, Ink.MUTED);
    }
}
