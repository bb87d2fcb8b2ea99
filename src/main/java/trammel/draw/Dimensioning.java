package trammel.draw;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.ExprText;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.format.scene.Xy;
import trammel.model.Predicate;
import trammel.model.Predicates;
import trammel.model.Shape;
import trammel.model.Sort;

/** The one dimension tool: which dimensions one or two objects can have, the likeliest first. */
public final class Dimensioning {
    /** The sine of the widest angle between lines whose distance is meant, rather than their angle. */
    private static final double NEARLY_PARALLEL = 0.03;

    /** A dimension, and the word by which the user tells it from the others. */
    public record Kind(String word, Offer offer) {}

    private final Explorer explorer;
    private final Paper paper;
    private final List<Kind> kinds = new ArrayList<>();

    public Dimensioning(Explorer explorer, List<String> names) {
        this.explorer = explorer;
        this.paper = Paper.of(explorer);
        List<Shape> picked = names.stream().distinct().map(paper::shape).toList();
        if (picked.stream().allMatch(Shape::isFrame)) {
            return;
        }
        if (picked.size() == 1) {
            ofOne(picked.get(0));
        } else if (picked.size() == 2) {
            boolean inOrder = picked.get(0).sort().compareTo(picked.get(1).sort()) <= 0;
            ofTwo(picked.get(inOrder ? 0 : 1), picked.get(inOrder ? 1 : 0));
        }
    }

    public List<Kind> kinds() {
        return kinds;
    }

    private void add(String word, String predicate, String signature, Shape... shapes) {
        kinds.add(new Kind(word, new Offer(Predicates.form(predicate, signature), List.of(shapes))));
    }

    private void ofOne(Shape shape) {
        switch (shape.kind()) {
            case SEGMENT -> {
                add("length", "length", "Sk", shape);
                offsets(shape.parts().get(0), shape.parts().get(1));
            }
            case CIRCLE -> {
                add("diameter", "diameter", "Ck", shape);
                add("radius", "radius", "Ck", shape);
            }
            case ARC -> {
                add("radius", "radius", "Ck", shape);
                add("diameter", "diameter", "Ck", shape);
                add("length", "length", "Ak", shape);
            }
            case ELLIPSE, HYPERBOLA -> {
                add(
                        "radius",
                        "distance",
                        "PPk",
                        shape.parts().get(0),
                        shape.parts().get(1));
                add(
                        "across",
                        "distance",
                        "PPk",
                        shape.parts().get(0),
                        shape.parts().get(2));
            }
            case PARABOLA ->
                add(
                        "focal length",
                        "distance",
                        "PPk",
                        shape.parts().get(0),
                        shape.parts().get(1));
            default -> {}
        }
    }

    /** Points come before lines, and lines before circles. A circle stands for its centre first, and then its rim. */
    private void ofTwo(Shape first, Shape second) {
        Shape one = centreOr(first);
        Shape other = centreOr(second);
        if (one.sort() == Sort.POINT
                && other.sort() == Sort.POINT
                && paper.at(one).distanceTo(paper.at(other)) > 0) {
            add("distance", "distance", "PPk", one, other);
            offsets(one, other);
        } else if (one.sort() == Sort.POINT && other.sort() == Sort.LINE) {
            add("distance", "distance", "PLk", one, other);
        } else if (one.sort() == Sort.LINE && other.sort() == Sort.POINT) {
            add("distance", "distance", "PLk", other, one);
        } else if (one.sort() == Sort.LINE && other.sort() == Sort.LINE) {
            ofLines(one, other);
        }
        if (second.sort() == Sort.CIRCLE) {
            String letter = first.sort() == Sort.POINT ? "P" : first.sort() == Sort.LINE ? "L" : "C";
            add("gap", "distance", letter + "Ck", first, second);
        }
    }

    private static Shape centreOr(Shape shape) {
        boolean hasCentre = shape.sort() == Sort.CIRCLE || Predicate.accepts('D', shape.kind());
        return hasCentre && !shape.parts().isEmpty() ? shape.parts().get(0) : shape;
    }

    /** In the order that makes each positive. Between points that are level or upright, there is only the distance. */
    private void offsets(Shape one, Shape other) {
        Xy span = paper.at(other).minus(paper.at(one));
        if (Math.abs(span.unit().x() * span.unit().y()) > NEARLY_PARALLEL / 10) {
            add("dx", "dx", "PPk", span.x() > 0 ? one : other, span.x() > 0 ? other : one);
            add("dy", "dy", "PPk", span.y() > 0 ? one : other, span.y() > 0 ? other : one);
        }
    }

    private void ofLines(Shape one, Shape other) {
        double turn =
                paper.track(one).direction(Xy.ZERO).cross(paper.track(other).direction(Xy.ZERO));
        if (Math.abs(turn) < NEARLY_PARALLEL) {
            add("distance", "distance", "LLk", one, other);
            return;
        }
        for (Shape corner : one.ends()) {
            for (Paper.End end : paper.endsAt(corner)) {
                if (end.curve().equals(other) && kinds.isEmpty()) {
                    add("angle", "angle", "PPPa", farEnd(one, corner), corner, farEnd(other, end.point()));
                }
            }
        }
        // A corner's angle stops at 180, but a turn can go all the way round.
        add(kinds.isEmpty() ? "angle" : "turn", "angle", "LLa", turn > 0 ? one : other, turn > 0 ? other : one);
    }

    private static Shape farEnd(Shape segment, Shape near) {
        return segment.parts().get(1 - segment.parts().indexOf(near));
    }

    /** The kind that a click beside the objects asks for: dx above or below two points, dy to their left or right. */
    public int chosenAt(@Nullable Xy place) {
        List<String> words = kinds.stream().map(Kind::word).toList();
        if (place == null || !words.contains("dx")) {
            return 0;
        }
        List<Shape> ends = kinds.get(words.indexOf("dx")).offer().shapes();
        Xy from = paper.at(ends.get(0)).minus(place);
        Xy to = paper.at(ends.get(1)).minus(place);
        boolean within = from.x() * to.x() < 0;
        boolean level = from.y() * to.y() < 0;
        return within == level ? 0 : words.indexOf(within ? "dx" : "dy");
    }

    /** Adds a dimension, unless the constraints so far decide it. */
    public void add(int kind, String typed) {
        if (kind >= kinds.size()) {
            throw new Refusal("these objects have no such dimension");
        }
        Offer offer = kinds.get(kind).offer();
        double present = offer.measureOn(paper.figure());
        if (Double.isFinite(present)
                && new Vetting(explorer, new Script(explorer)).isImplied(offer.statement(ExprText.exact(present)))) {
            throw new Refusal("this " + kinds.get(kind).word() + " is " + ExprText.rounded(present, Script.DIGITS)
                    + " by the other constraints; change or delete one of them");
        }
        offer.accept(explorer, typed);
    }
}
