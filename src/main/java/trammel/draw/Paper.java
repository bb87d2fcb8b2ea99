package trammel.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.format.scene.Mark;
import trammel.format.scene.Outlines;
import trammel.format.scene.Role;
import trammel.format.scene.Tag;
import trammel.format.scene.Xy;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;

/** What is drawn already: where it lies, and what joins what. */
record Paper(Problem problem, Figure figure) {
    /** The figure, or with none the sketch. */
    static Paper of(Explorer explorer) {
        return new Paper(explorer.problem(), Objects.requireNonNullElseGet(explorer.figure(), explorer::sketch));
    }

    Shape shape(String name) {
        Shape shape = problem.shape(name);
        if (shape == null) {
            throw new Refusal("there is no object named " + name);
        }
        return shape;
    }

    Xy at(Shape point) {
        return Xy.of(figure, point);
    }

    Track track(Shape curve) {
        Mark mark = Outlines.of(curve, figure, Tag.of(curve.name(), 0, Role.DETERMINED));
        if (mark == null) {
            throw new Refusal(curve + " has no place in this figure");
        }
        return new Track(mark);
    }

    /** The constraints that put other points at the place of this one. */
    List<Constraint> joints(Shape point) {
        return problem.constraints().stream()
                .filter(each -> each.predicate().name().equals("coincident"))
                .filter(each -> each.shapes().contains(point))
                .toList();
    }

    /** One end of a curve. */
    record End(Shape curve, Shape point) {}

    /** The ends that lie at a point, be they that point or coincident with it, in the order of their curves. */
    List<End> endsAt(Shape point) {
        List<Shape> twins = new ArrayList<>(List.of(point));
        joints(point).forEach(joint -> twins.addAll(joint.shapes()));
        List<End> found = new ArrayList<>();
        for (Shape curve : problem.shapes()) {
            curve.ends().stream().filter(twins::contains).forEach(end -> found.add(new End(curve, end)));
        }
        return found;
    }

    /** The direction in which a curve would go on past an end. */
    Xy onward(End end) {
        Xy direction = track(end.curve()).direction(at(end.point()));
        return end.curve().ends().get(1).equals(end.point()) ? direction : direction.times(-1);
    }

    /** The curves that a constraint puts a point on. */
    List<Shape> carriers(Shape point) {
        return problem.constraints().stream()
                .filter(each ->
                        List.of("on", "midpoint").contains(each.predicate().name()))
                .filter(each -> each.shapes().size() == 2 && each.shape(0).equals(point))
                .map(each -> each.shape(1))
                .toList();
    }
}
