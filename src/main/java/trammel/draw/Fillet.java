package trammel.draw;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.ExprText;
import trammel.explore.Refusal;
import trammel.format.scene.Mark;
import trammel.format.scene.Xy;
import trammel.geometry.AnalysisTolerance;
import trammel.model.Shape;
import trammel.model.Sort;

/** Rounds the corner between two segments or arcs. With no radius typed, it equals the fillet before it. */
final class Fillet {
    /** The share of the shorter side that a fillet takes if nothing tells its size. */
    private static final double USUAL_SHARE = 0.2;

    private Fillet() {}

    static void draw(Draft draft) {
        Paper paper = draft.paper;
        List<Paper.End> sides = sidesAt(draft.spot(0).point(), paper);
        Paper.End first = sides.get(0);
        Paper.End second = sides.get(1);
        Xy corner = paper.at(first.point());
        Xy u = paper.onward(first).times(-1);
        Xy v = paper.onward(second).times(-1);
        if (Math.abs(u.cross(v)) < AnalysisTolerance.CLEAR_MOVE) {
            throw new Refusal(first.curve() + " and " + second.curve() + " meet smoothly already");
        }
        Shape model = draft.typed("radius").isEmpty() ? paper.problem().shape(draft.gesture.previous()) : null;
        model = model != null && model.kind() == Shape.Kind.ARC ? model : null;
        double slope = Math.abs(u.cross(v)) / (1 + u.dot(v));
        double usual = USUAL_SHARE * slope * Math.min(length(first, paper), length(second, paper));
        Value radius = draft.size(
                "radius", model != null ? paper.figure().of(model)[2] : Double.parseDouble(ExprText.rounded(usual, 2)));
        Track one = paper.track(first.curve());
        Track other = paper.track(second.curve());
        Xy centre = one.crossing(
                Math.copySign(radius.number(), one.direction(corner).cross(v)),
                other,
                Math.copySign(radius.number(), other.direction(corner).cross(u)),
                corner);
        for (Paper.End side : sides) {
            if (!covers(
                    paper.track(side.curve()).mark(), paper.track(side.curve()).foot(centre))) {
                throw new Refusal("a fillet of radius " + ExprText.rounded(radius.number(), Script.DIGITS)
                        + " does not fit on " + side.curve());
            }
        }
        draft.aids(first.curve().isConstruction() && second.curve().isConstruction());
        String start = draft.point(one.foot(centre));
        String end = draft.point(other.foot(centre));
        String arc = draft.arc(draft.point(centre), start, end, u.cross(v) > 0);
        Trimming.cutBack(draft, sides, List.of(start, end));
        draft.script.state("tangent", first.curve(), arc, start);
        draft.script.state("tangent", second.curve(), arc, end);
        draft.script.measure(radius, "radius", arc);
        if (model != null) {
            draft.script.state("equal", model, arc);
            draft.curve = model.name();
        }
    }

    /** Construction geometry that ends there too is passed over, unless the corner is made of it. */
    private static List<Paper.End> sidesAt(@Nullable Shape corner, Paper paper) {
        List<Paper.End> all = corner == null ? List.of() : paper.endsAt(corner);
        List<Paper.End> sides = all.size() == 2
                ? all
                : all.stream().filter(end -> !end.curve().isConstruction()).toList();
        if (sides.size() != 2
                || sides.get(0).curve().equals(sides.get(1).curve())
                || sides.stream().anyMatch(end -> !List.of(Sort.LINE, Sort.CIRCLE)
                        .contains(end.curve().sort()))) {
            throw new Refusal("a fillet needs a corner at which just two segments or arcs end");
        }
        return sides;
    }

    private static double length(Paper.End side, Paper paper) {
        List<Shape> ends = side.curve().ends();
        return paper.at(ends.get(0)).distanceTo(paper.at(ends.get(1)));
    }

    /** Whether a position on a segment's line or an arc's circle lies between its ends, with some of it left over. */
    private static boolean covers(Mark mark, Xy at) {
        double share = Double.NaN;
        if (mark instanceof Mark.Segment segment) {
            Xy span = segment.to().minus(segment.from());
            share = span.dot(at.minus(segment.from())) / span.dot(span);
        } else if (mark instanceof Mark.Arc arc) {
            double turn = at.minus(arc.centre()).heading() - arc.start();
            share = (turn - Mark.Arc.TURN * Math.floor(turn / Mark.Arc.TURN)) / arc.sweep();
        }
        return share > AnalysisTolerance.JOINS && share < 1 - AnalysisTolerance.JOINS;
    }
}
