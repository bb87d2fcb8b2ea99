package trammel.format.freecad;

import static trammel.format.freecad.Geometry.CURVE;
import static trammel.format.freecad.Geometry.END;
import static trammel.format.freecad.Geometry.START;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import trammel.format.cad.Amount;
import trammel.format.cad.Nurbs;
import trammel.format.cad.Shape;
import trammel.format.cad.Shape.Point;
import trammel.format.cad.Shape.Spline;
import trammel.format.cad.SketchText;
import trammel.format.freecad.SavedConstraint.Alignment;
import trammel.format.freecad.SavedConstraint.Ref;

/** Declares splines. To the sketcher each weight is a freedom, so it is an unknown unless the spline cannot move. */
final class Splines {
    private final SketchText text;
    private final Set<Integer> blocked = new HashSet<>();

    /** By element and pole, the radius of the circle that stands for the weight. */
    private final Map<Integer, Map<Integer, Double>> radii = new HashMap<>();

    Splines(SketchText text, List<Geometry> own, List<SavedConstraint> constraints) {
        this.text = text;
        for (SavedConstraint c : constraints) {
            int first = c.first().element();
            if (c.active() && c.type() == SavedConstraint.Type.BLOCK) {
                blocked.add(first);
            } else if (c.active()
                    && c.alignment() == Alignment.POLE
                    && first >= 0
                    && first < own.size()
                    && !text.negligible(own.get(first).radius())) {
                radii.computeIfAbsent(c.second().element(), spline -> new HashMap<>())
                        .put(c.index(), own.get(first).radius());
            }
        }
    }

    /** The spline, and those of its ends that are poles. */
    Map<Ref, Shape> declare(int element, Geometry geometry, Nurbs curve) {
        String name = Elements.name(element);
        Map<Ref, Shape> shapes = new HashMap<>();
        List<Point> poles = new ArrayList<>();
        List<Amount> weights = new ArrayList<>();
        List<Double> drawn = weights(element, curve);
        for (int i = 0; i < curve.poles().size(); i++) {
            int end = i == 0 && curve.knots().isClamped(true)
                    ? START
                    : i == curve.poles().size() - 1 && curve.knots().isClamped(false) ? END : CURVE;
            // An edge of a solid may use only a stretch of its spline.
            boolean isEnd = end != CURVE
                    && text.negligible(
                            geometry.at(end).minus(curve.poles().get(i)).length());
            String suffix = isEnd ? Elements.suffix(geometry, end) : "_p" + (i + 1);
            poles.add(text.point(name + suffix, curve.poles().get(i), geometry.construction() || !isEnd));
            if (isEnd) {
                shapes.put(new Ref(element, end), poles.get(i));
            }
            double weight = drawn.get(i);
            boolean fixed = element < 0 || blocked.contains(element);
            weights.add(fixed ? Amount.of(weight) : text.unknown(name + "_w" + (i + 1), weight));
        }
        Spline spline = text.spline(name, poles, weights, curve, geometry.construction());
        shapes.put(new Ref(element, CURVE), spline);
        return shapes;
    }

    /** The circles tell the weights that the sketch was solved with: Open CASCADE saves any that are all alike as ones. */
    private List<Double> weights(int element, Nurbs curve) {
        Map<Integer, Double> measured = radii.getOrDefault(element, Map.of());
        double scale = curve.weights().stream().allMatch(weight -> weight == 1)
                ? measured.values().stream().findFirst().orElse(1.0)
                : 1;
        return IntStream.range(0, curve.weights().size())
                .mapToObj(i -> measured.getOrDefault(i, scale * curve.weights().get(i)))
                .toList();
    }
}
