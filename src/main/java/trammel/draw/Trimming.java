package trammel.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trammel.explore.Refusal;
import trammel.explore.Statements;
import trammel.format.gcs.Source;
import trammel.format.gcs.SourceEdits;
import trammel.model.Constraint;
import trammel.model.Shape;

/**
 * Rewrites the text for curves that are cut back from a corner. What was said of a side's whole length is now said of
 * the corner, which stays as a construction point for as long as anything speaks of it.
 */
final class Trimming {
    private final Draft draft;
    private final List<String> added = new ArrayList<>();
    private Source source;

    private Trimming(Draft draft) {
        this.draft = draft;
        this.source = draft.script.before();
    }

    /** Gives each side its new end in place of the old. */
    static void cutBack(Draft draft, List<Paper.End> sides, List<String> ends) {
        Trimming trimming = new Trimming(draft);
        for (int i = 0; i < sides.size(); i++) {
            trimming.shorten(sides.get(i), ends.get(i));
        }
        trimming.source = SourceEdits.append(trimming.source, trimming.added);
        trimming.keepOrDrop(sides);
        draft.script.rebase(trimming.source);
    }

    private void shorten(Paper.End side, String end) {
        Shape curve = side.curve();
        int declared = curve.place().line();
        for (int line : Statements.mentioning(source, curve.name())) {
            String code = Statements.code(source.line(line)).strip();
            String next = line == declared
                    ? Statements.renamed(code, side.point().name(), end)
                    : curve.kind() == Shape.Kind.SEGMENT ? ofTheCorners(code, curve) : unmeasured(code, curve, line);
            source = next.equals(code) ? source : SourceEdits.replace(source, line, next);
        }
    }

    /** The statement with the segment's old ends wherever its length or its middle is meant. */
    private String ofTheCorners(String code, Shape segment) {
        Shape from = segment.parts().get(0);
        Shape to = segment.parts().get(1);
        List<String> arguments = Statements.arguments(code);
        boolean direct = arguments.contains(segment.name());
        String restated =
                switch (direct ? Statements.head(code) : "") {
                    case "length" -> Script.call("distance", from, to, arguments.get(1));
                    case "midpoint" ->
                        Script.call("midpoint", arguments.get(1 - arguments.indexOf(segment.name())), from, to);
                    case "equal" -> "length(" + arguments.get(0) + ") = length(" + arguments.get(1) + ")";
                    case "ratio" ->
                        "length(" + arguments.get(0) + ") = (" + arguments.get(2) + ") * length(" + arguments.get(1)
                                + ")";
                    case "fix" -> {
                        added.add(Script.call("fix", to));
                        yield Script.call("fix", from);
                    }
                    default -> code;
                };
        return lengthOf(segment)
                .matcher(restated)
                .replaceAll(Matcher.quoteReplacement(Script.call("distance", from, to)));
    }

    /** No statement can say of the corners what one says of an arc's own length. */
    private static String unmeasured(String code, Shape arc, int line) {
        boolean direct = Statements.arguments(code).contains(arc.name());
        if ((direct && Set.of("length", "fix").contains(Statements.head(code)))
                || lengthOf(arc).matcher(code).find()) {
            throw new Refusal("a fillet would shorten " + arc + ", whose length is held by line " + line);
        }
        return code;
    }

    private static Pattern lengthOf(Shape curve) {
        return Pattern.compile("\\b(?i:length)\\s*\\(\\s*" + Pattern.quote(curve.name()) + "\\s*\\)");
    }

    private void keepOrDrop(List<Paper.End> sides) {
        List<Shape> corners = sides.stream().map(Paper.End::point).distinct().toList();
        Set<Integer> own = new TreeSet<>();
        Set<Integer> mentions = new TreeSet<>();
        for (Shape corner : corners) {
            own.add(corner.place().line());
            mentions.addAll(Statements.mentioning(source, corner.name()));
            draft.paper.joints(corner).stream()
                    .filter(joint -> corners.containsAll(joint.shapes()))
                    .map(Constraint::place)
                    .forEach(place -> own.add(place.line()));
        }
        if (corners.stream().allMatch(this::isDeclared) && own.containsAll(mentions)) {
            source = Statements.without(source, mentions);
            return;
        }
        for (Paper.End side : sides) {
            // A constraint at the corner, such as a right angle there, may hold it on its sides already.
            if (draft.paper.problem().constraints().stream().noneMatch(each -> holdsOn(each, corners, side.curve()))) {
                draft.script.state("on", side.point(), side.curve());
            }
        }
        for (Shape corner : corners) {
            if (isDeclared(corner) && !corner.isConstruction()) {
                source = Construction.marked(source, corner, true);
            }
        }
    }

    private static boolean holdsOn(Constraint constraint, List<Shape> corners, Shape side) {
        return Set.of("on", "tangent", "perpendicular")
                        .contains(constraint.predicate().name())
                && constraint.shapes().contains(side)
                && corners.stream().anyMatch(constraint.shapes()::contains);
    }

    private boolean isDeclared(Shape point) {
        return Statements.declares(source, point);
    }
}
