package trammel.format.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;

/**
 * The stated distances between points that no curve shows. Drawn as bars, they turn a scatter of points into the
 * linkage or truss that it is.
 */
final class Bars {
    private final Set<Constraint> bars = new LinkedHashSet<>();

    Bars(Problem problem) {
        Set<Shape> onCurves = new HashSet<>();
        problem.shapes().forEach(shape -> onCurves.addAll(shape.parts()));
        for (Constraint constraint : problem.constraints()) {
            if (constraint.predicate().name().equals("on")) {
                onCurves.add(constraint.shape(0));
            }
        }
        for (Constraint constraint : problem.constraints()) {
            if (constraint.predicate().name().equals("distance")
                    && constraint.predicate().signature().equals("PPk")
                    && (problem.setting().spatial()
                            ? !constraint.shapes().contains(Shape.ORIGIN)
                            : constraint.shapes().stream()
                                    .anyMatch(point -> !point.isFrame() && !onCurves.contains(point)))) {
                bars.add(constraint);
            }
        }
    }

    boolean contains(Constraint constraint) {
        return bars.contains(constraint);
    }

    /** The bars whose ends a figure places, and which have an end among the given objects. */
    List<Mark> in(Figure figure, Set<String> touching, Role role, int choice) {
        List<Mark> marks = new ArrayList<>();
        for (Constraint bar : bars) {
            Xy from = Outlines.position(bar.shape(0), figure);
            Xy to = Outlines.position(bar.shape(1), figure);
            if (from.isFinite()
                    && to.isFinite()
                    && bar.shapes().stream().anyMatch(end -> touching.contains(end.name()))) {
                marks.add(new Mark.Segment(new Tag("", bar.place().line(), role, false, choice), from, to));
            }
        }
        return marks;
    }
}
