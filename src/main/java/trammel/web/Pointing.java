package trammel.web;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import trammel.algebra.expr.ExprText;
import trammel.draw.Dimensioning;
import trammel.draw.Literal;
import trammel.draw.Offer;
import trammel.explore.Explanation;
import trammel.explore.Explorer;
import trammel.format.json.Json;
import trammel.format.scene.Mark;
import trammel.format.scene.Role;
import trammel.format.scene.Tag;
import trammel.format.scene.Xy;
import trammel.model.Constraint;
import trammel.model.Dimension;
import trammel.model.Problem;
import trammel.model.Shape;

/** What goes with whatever the user points at or selects. */
final class Pointing {
    private static final int OFFERED_DIGITS = 4;

    private Pointing() {}

    /** An object with the lines and loci that place it, or a dimension with the constraints that use it. */
    static Json atName(Workspace workspace, String name) {
        Explorer explorer = workspace.explorer();
        Problem problem = explorer.problem();
        int dimension = problem.dimensions().indexOf(name);
        if (dimension >= 0) {
            Set<Integer> lines = new TreeSet<>();
            lines.add(problem.dimensions().list().get(dimension).place().line());
            problem.constraints().stream()
                    .filter(constraint -> constraint.numbers().stream()
                            .anyMatch(number -> number.names().contains(name)))
                    .forEach(constraint -> lines.add(constraint.place().line()));
            return answer(workspace, List.of(), List.copyOf(lines), "", List.of());
        }
        Explanation why = explorer.why(name);
        return answer(workspace, List.of(name), why.lines(), why.words(), loci(why))
                .with("layer", explorer.layerOf(name));
    }

    /** What a line declares, or else the objects that its constraint ties and the loci of the last to be placed. */
    static Json atLine(Workspace workspace, int line) {
        Explorer explorer = workspace.explorer();
        Problem problem = explorer.problem();
        for (Constraint constraint : problem.constraints()) {
            if (constraint.place().line() == line) {
                Set<String> names = new LinkedHashSet<>();
                constraint.shapes().forEach(shape -> names.add(shape.name()));
                int last = names.stream().mapToInt(explorer::layerOf).max().orElse(-1);
                List<Mark> loci = last < 0
                        ? List.of()
                        : loci(explorer.why(explorer.layers().get(last).name()));
                return answer(workspace, List.copyOf(names), List.of(line), constraint.text(), loci)
                        .with("layer", last);
            }
        }
        for (Shape shape : problem.shapes()) {
            if (shape.place().line() == line) {
                return atName(workspace, shape.name());
            }
        }
        for (Dimension dimension : problem.dimensions().list()) {
            if (dimension.place().line() == line) {
                return atName(workspace, dimension.name());
            }
        }
        return answer(workspace, List.of(), List.of(), "", List.of());
    }

    private static List<Mark> loci(Explanation why) {
        List<Mark> marks = new ArrayList<>();
        for (double[] at : why.aids()) {
            Tag tag = Tag.of("", 0, Role.LOCUS);
            marks.add(
                    at.length == 4
                            ? new Mark.Line(tag, new Xy(at[0], at[1]), new Xy(at[2], at[3]))
                            : new Mark.Circle(tag, new Xy(at[0], at[1]), Math.abs(at[2])));
        }
        return marks;
    }

    /** While the text has errors, its lines are not those that the figure cites. */
    private static Json answer(
            Workspace workspace, List<String> names, List<Integer> lines, String words, List<Mark> loci) {
        return new Json()
                .with("names", names)
                .with("lines", workspace.faults().isEmpty() ? lines : List.of())
                .with("words", words)
                .with("loci", SceneJson.of(loci));
    }

    /** The constraints that fit some objects, and whether a selected constraint's number can be given a name. */
    static Json offers(Workspace workspace, List<String> names, List<Integer> lines) {
        Explorer explorer = workspace.explorer();
        List<Json> offers = new ArrayList<>();
        for (Offer offer : lines.isEmpty() ? Offer.allFor(explorer, names) : List.<Offer>of()) {
            offers.add(new Json()
                    .with("predicate", offer.predicate().name())
                    .with("value", offer.isDimension() ? value(offer, workspace) : null));
        }
        boolean nameable = names.isEmpty() && lines.size() == 1 && Literal.on(explorer, lines.get(0)) != null;
        return new Json().with("offers", offers).with("nameable", nameable);
    }

    /** The dimensions that some objects can have, each with its picture, and the one that a click at x, y asks for. */
    static Json kinds(Workspace workspace, Form form, Pictures pictures, Look look) {
        Dimensioning dimensioning = new Dimensioning(workspace.explorer(), form.words("names"));
        List<Json> kinds = dimensioning.kinds().stream()
                .map(kind -> new Json()
                        .with("word", kind.word())
                        .with("value", value(kind.offer(), workspace))
                        .with("marks", SceneJson.of(pictures.proposed(kind.offer(), look))))
                .toList();
        Xy place = form.has("x") ? new Xy(form.number("x"), form.number("y")) : null;
        return new Json().with("kinds", kinds).with("chosen", dimensioning.chosenAt(place));
    }

    private static String value(Offer offer, Workspace workspace) {
        return offered(offer.measureOn(workspace.figureOrSketch()));
    }

    /** A present value, with no more digits than one would type. */
    static String offered(double value) {
        return Double.isFinite(value) ? ExprText.rounded(value, OFFERED_DIGITS) : "";
    }
}
