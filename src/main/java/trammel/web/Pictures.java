package trammel.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import trammel.draw.Offer;
import trammel.explore.Candidate;
import trammel.explore.Explorer;
import trammel.format.json.Json;
import trammel.format.scene.Box;
import trammel.format.scene.Mark;
import trammel.format.scene.Role;
import trammel.format.scene.Scene;
import trammel.format.scene.SceneBuilder;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.tree.Failure;

/** Makes the scenes of the page, laid out for the scale at which it shows them. */
final class Pictures {
    /** Laying out more than this would not keep up with a gesture, so a larger figure moves without its notes. */
    private static final int MOST_CONSTRAINTS_IN_MOTION = 60;

    private static final int MOST_RIVALS = 12;
    private static final double LARGEST_PAGE = 8192;

    private final Workspace workspace;
    private final Findings findings;
    private final Rivals rivals;
    private final Frames frames = new Frames();

    /** The extent of the last scene, which is the best guess at that of the next. */
    private Box extent = new Box(0, 0, 1, 1);

    Pictures(Workspace workspace, Findings findings, Rivals rivals) {
        this.rivals = rivals;
        this.workspace = workspace;
        this.findings = findings;
    }

    /** What the debugger shows: the whole figure, or the settled part with the candidate on offer and its rivals. */
    SceneBuilder present() {
        Explorer explorer = workspace.explorer();
        int cursor = explorer.cursor();
        Failure failure = explorer.failure();
        if (failure != null && cursor == explorer.reach()) {
            return failed(explorer, failure);
        }
        Figure shown = explorer.isFinished()
                ? Objects.requireNonNull(explorer.figure())
                : explorer.partial(Math.min(cursor + 1, explorer.reach()));
        SceneBuilder builder = of(shown).sketch(explorer.sketch()).markNames(findings.misshapen(), Role.MISSHAPEN);
        if (cursor < explorer.reach()) {
            builder.markNames(List.of(explorer.layers().get(cursor).name()), Role.CANDIDATE);
            explorer.why(explorer.layers().get(cursor).name()).aids().forEach(builder::locus);
        }
        for (Candidate other : rivals.at(cursor)) {
            if (!other.current() && other.number() <= MOST_RIVALS) {
                builder.rival(other.number(), other.partial());
            }
        }
        return builder;
    }

    /** What was placed before the branch failed, and the sketch for the rest, so that the culprits have a place. */
    private SceneBuilder failed(Explorer explorer, Failure failure) {
        Figure placed = explorer.partial(explorer.reach());
        double[] numbers = placed.numbers();
        Arrays.setAll(
                numbers, i -> Double.isNaN(placed.number(i)) ? explorer.sketch().number(i) : placed.number(i));
        List<String> unplaced = explorer.problem().shapes().stream()
                .filter(shape -> !placed.has(shape))
                .map(Shape::name)
                .toList();
        SceneBuilder builder = of(new Figure(placed.layout(), numbers))
                .markNames(unplaced, Role.SKETCH)
                .markLines(List.of(failure.place().line()), Role.CONFLICT);
        if (explorer.reach() < explorer.layers().size()) {
            explorer.why(explorer.layers().get(explorer.reach()).name()).aids().forEach(builder::locus);
        }
        return builder;
    }

    Scene present(Look look) {
        return laidOut(() -> present().from(look.eye()), look.notes(), look.scale());
    }

    /** A dimension as it would be drawn. On a small figure, it keeps clear of the others. */
    List<Mark.Annotation> proposed(Offer offer, Look look) {
        Figure figure = workspace.figureOrSketch();
        double value = offer.measureOn(figure);
        if (!Double.isFinite(value)) {
            return List.of();
        }
        Problem problem = workspace.explorer().problem();
        List<Constraint> all = new ArrayList<>(isSmall() ? problem.constraints() : List.of());
        all.add(offer.constraint().withNumber(Double.parseDouble(Pointing.offered(value))));
        Problem more = problem.withConstraints(all);
        return laidOut(() -> SceneBuilder.of(more, figure), true, look.scale()).marks(Mark.Annotation.class).stream()
                .filter(mark -> mark.tag().line() == 0)
                .toList();
    }

    private boolean isSmall() {
        return workspace.explorer().problem().constraints().size() <= MOST_CONSTRAINTS_IN_MOTION;
    }

    /** One moment of a gesture. */
    Json moving(Figure figure, Look look) {
        return frames.next(laidOut(() -> of(figure).from(look.eye()), look.notes() && isSmall(), look.scale()), look);
    }

    private SceneBuilder of(Figure figure) {
        return SceneBuilder.of(workspace.explorer().problem(), figure)
                .free(findings.free())
                .markLines(findings.redundant(), Role.REDUNDANT)
                .markLines(findings.conflicting(), Role.CONFLICT);
    }

    private Scene laidOut(Supplier<SceneBuilder> builder, boolean notes, double scale) {
        if (!notes || scale == 0) {
            return (notes ? builder.get() : builder.get().geometryOnly()).build();
        }
        // The page that gives a scale depends on the extent, which only building tells.
        Box guess = extent;
        Scene scene = onPage(builder.get(), guess, scale);
        extent = scene.extent();
        boolean near = Math.abs(extent.width() - guess.width()) <= 0.03 * extent.width()
                && Math.abs(extent.height() - guess.height()) <= 0.03 * extent.height();
        return near ? scene : onPage(builder.get(), extent, scale);
    }

    private static Scene onPage(SceneBuilder builder, Box box, double scale) {
        double capped = Math.min(scale, LARGEST_PAGE / box.size());
        return builder.page(pixels(box.width() * capped), pixels(box.height() * capped))
                .build();
    }

    private static double pixels(double length) {
        return length >= 1 ? Math.min(length, LARGEST_PAGE) : 1;
    }
}
