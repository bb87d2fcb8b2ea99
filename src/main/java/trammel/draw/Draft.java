package trammel.draw;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trammel.algebra.expr.ExprText;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.format.scene.Mark;
import trammel.format.scene.Role;
import trammel.format.scene.SceneBuilder;
import trammel.format.scene.Tag;
import trammel.format.scene.Xy;
import trammel.model.Problem;
import trammel.model.Shape;

/** What a tool makes of a gesture: the objects and constraints that it must write, and those that it guesses. */
final class Draft {
    private static final int DECIMALS_UNSEEN = 9;

    final Gesture gesture;
    final Script script;
    final Paper paper;
    final List<Guess> guesses = new ArrayList<>();

    /** The number that each field of the tool stands at. */
    final Map<String, Double> readings = new LinkedHashMap<>();

    /** The last curve that was declared. */
    String curve = "";

    /** The point from which a chain can go on; empty if it has met one that was there. */
    String end = "";

    private final Map<String, Xy> borrowed = new LinkedHashMap<>();
    private final List<Mark> guides = new ArrayList<>();
    private boolean construction;
    private int decimals;

    Draft(Explorer explorer, Gesture gesture) {
        this.gesture = gesture;
        this.script = new Script(explorer);
        this.paper = script.paper;
        this.construction = gesture.has(Gesture.Option.CONSTRUCTION);
        this.decimals = gesture.pixel() > 0 ? decimalsFor(gesture.pixel() / 10) : DECIMALS_UNSEEN;
    }

    private static int decimalsFor(double step) {
        return (int) Math.max(0, Math.ceil(-Math.log10(step)));
    }

    int clicks() {
        return gesture.clicks().size();
    }

    Spot spot(int click) {
        return Spot.of(gesture.clicks().get(click), paper);
    }

    /** A click snaps to nothing once a size that it would have given is typed. */
    Spot spot(int click, String... fields) {
        Click given = gesture.clicks().get(click);
        boolean overruled =
                List.of(fields).stream().anyMatch(field -> !typed(field).isEmpty());
        return Spot.of(overruled ? given.bare() : given, paper);
    }

    String typed(String field) {
        return gesture.typed().getOrDefault(field, "").strip();
    }

    /** What a field says, or else what the pointer does. */
    Value number(String field, double present) {
        Value value = script.read(typed(field), field, present);
        if (!Double.isFinite(value.number())) {
            throw new Refusal("the " + field + " has no value here");
        }
        readings.put(field, value.number());
        return value;
    }

    /** The same, for a number that must be positive. */
    Value size(String field, double present) {
        Value value = number(field, present);
        if (!(value.number() > 0)) {
            throw new Refusal("the " + field + " must be more than 0");
        }
        decimals = value.isTyped() ? Math.max(decimals, decimalsFor(value.number() / 500)) : decimals;
        return value;
    }

    static void requireApart(Xy one, Xy other) {
        if (!(one.distanceTo(other) > 0)) {
            throw new Refusal("these two clicks must be in different places");
        }
    }

    /** The name of a spot's point, which is declared unless it is there already. */
    String point(Spot spot) {
        Shape old = spot.point();
        if (old != null) {
            return borrow(old);
        }
        String name = point(spot.at());
        for (Shape carrier : spot.curves()) {
            guesses.add(
                    spot.middle()
                            ? new Guess(
                                    Script.call("midpoint", name, carrier),
                                    2,
                                    "midpoint of " + carrier,
                                    carrier.name(),
                                    List.of())
                            : Guess.of(Script.call("on", name, carrier), "on " + carrier, carrier.name()));
        }
        return name;
    }

    String borrow(Shape point) {
        if (!point.isFrame()) {
            borrowed.put(point.name(), paper.at(point));
        }
        return point.name();
    }

    String point(Xy at) {
        String name = script.freshName("p");
        declare(pointAt(name, at));
        return name;
    }

    private String pointAt(String name, Xy at) {
        return "point " + name + " ~ (" + tidy(at.x()) + ", " + tidy(at.y()) + ")";
    }

    private String tidy(double number) {
        if (!Double.isFinite(number)) {
            throw new Refusal("these clicks make no such shape");
        }
        return ExprText.exact(BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue());
    }

    String segment(String from, String to) {
        return curve("segment", "s", "", from, to);
    }

    String circle(String centre, double radius) {
        return curve("circle", "c", " ~ " + tidy(radius), centre);
    }

    String arc(String centre, String from, String to, boolean clockwise) {
        return curve("arc", "k", "", centre, clockwise ? to : from, clockwise ? from : to);
    }

    String curve(String keyword, String prefix, String tail, String... points) {
        curve = script.freshName(prefix);
        declare(Script.call(keyword + " " + curve, (Object[]) points) + tail);
        return curve;
    }

    /** Makes the objects that follow construction geometry, or leaves that to the gesture again. */
    void aids(boolean aids) {
        construction = aids || gesture.has(Gesture.Option.CONSTRUCTION);
    }

    private void declare(String declaration) {
        script.declarations.add((construction ? "construction " : "") + declaration);
    }

    /** Shows a line in the preview alone. */
    void guide(Xy from, Xy to) {
        guides.add(new Mark.Segment(new Tag("", 0, Role.FREE, true, 0), from, to));
    }

    /** The new objects as they are drawn. */
    List<Mark> marks() {
        List<String> lines = new ArrayList<>(script.declarations);
        borrowed.forEach((name, at) -> lines.add(pointAt(name, at)));
        Problem alone = GcsReader.read(Source.of("preview", String.join("\n", lines)));
        List<Mark> marks = new ArrayList<>(guides);
        marks.addAll(
                SceneBuilder.of(alone, alone.sketch()).geometryOnly().build().marks());
        return marks;
    }
}
