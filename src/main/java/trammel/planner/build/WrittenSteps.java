package trammel.planner.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Vec;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.plan.Reason;
import trammel.planner.build.Move.Rank;
import trammel.planner.reduce.Carrier;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.DrawnSteps;
import trammel.planner.reduce.Reduction;
import trammel.planner.reduce.Variable;

/** Takes each step that the user wrote as soon as its arguments exist, and tells the planner what it gives. */
public final class WrittenSteps {
    private static final Reason WRITTEN = Reason.of(Reason.Basis.WRITTEN);

    private final Reduction system;
    private final Figure sketch;
    private final Steps steps;
    private final Deque<Definition> ready = new ArrayDeque<>();

    /** By the name that each is waiting for. */
    private final Map<String, List<Definition>> waiting = new HashMap<>();

    private int seen;

    WrittenSteps(Reduction system, Figure sketch, Steps steps) {
        this.system = system;
        this.sketch = sketch;
        this.steps = steps;
        ready.addAll(system.problem().definitions());
    }

    /** Takes one step that is ready; false if none is. */
    boolean advance(Propagation propagation) {
        for (; seen < steps.definitions().size() && !waiting.isEmpty(); seen++) {
            for (String name : steps.definitions().get(seen).names()) {
                ready.addAll(waiting.getOrDefault(name, List.of()));
                waiting.remove(name);
            }
        }
        seen = steps.definitions().size();
        while (!ready.isEmpty()) {
            Definition definition = ready.remove();
            String missing = firstMissing(definition);
            if (missing == null) {
                take(withStart(definition), propagation);
                return true;
            }
            waiting.computeIfAbsent(missing, name -> new ArrayList<>()).add(definition);
        }
        return false;
    }

    private @Nullable String firstMissing(Definition definition) {
        for (String name : definition.inputs()) {
            if (!steps.has(name)) {
                Shape shape = system.problem().shape(name);
                return shape == null || !shape.isMadeOfPoints()
                        ? name
                        : shape.frame().stream()
                                .map(Shape::name)
                                .filter(point -> !steps.has(point))
                                .findFirst()
                                .orElseThrow();
            }
        }
        return null;
    }

    /** A block of declared unknowns starts from their guesses. */
    private Definition withStart(Definition definition) {
        if (!Multifunctions.of(definition).isBlock() || !definition.drawn().isEmpty()) {
            return definition;
        }
        return definition.withDrawn(definition.names().stream()
                .map(name -> sketch.layout().indexOf(name) < 0 ? 1 : sketch.value(name))
                .toList());
    }

    private void take(Definition definition, Propagation propagation) {
        steps.add(definition, DrawnSteps.drawn(definition, system.problem(), sketch), WRITTEN);
        Shape shape = system.problem().shape(definition.name());
        if (Multifunctions.of(definition).degree() > 1 && (shape == null || steps.choices() > 0)) {
            steps.mayRepeat(Plan.Repeats.POSSIBLE);
        }
        for (String name : Multifunctions.outputs(definition)) {
            offer(propagation, system.number(name), Expr.name(name));
        }
        if (shape != null && shape.sort() == Sort.CIRCLE) {
            offer(propagation, system.node(shape).x(), shape.field(0));
            offer(propagation, system.node(shape).y(), shape.field(1));
            offer(propagation, system.radius(shape), shape.radius());
        } else if (shape != null) {
            Runnable action =
                    shape.sort() == Sort.POINT ? () -> place(shape, propagation) : () -> lay(shape, propagation);
            propagation.offerFirst(() -> new Move(Rank.EXACT, action));
        }
    }

    private static void offer(Propagation propagation, @Nullable Variable variable, Expr value) {
        if (variable != null) {
            propagation.offerFirst(() -> propagation.frame.knows(variable)
                    ? null
                    : new Move(Rank.EXACT, () -> propagation.bind(variable, value.times(variable.scale()), WRITTEN)));
        }
    }

    private void place(Shape point, Propagation propagation) {
        if (!propagation.frame.isPlaced(system.node(point))) {
            propagation.placed(system.node(point), point.name(), false);
        }
    }

    private void lay(Shape line, Propagation propagation) {
        Frame frame = propagation.frame;
        Direction direction = system.direction(line);
        if (!frame.knows(direction.axis().heading())) {
            Vec along = line.span().times(frame.orient(direction.sense()));
            propagation.bind(
                    direction.axis().heading(), Vec.of(1, 0).angleTo(along).plus(-direction.offset()), WRITTEN);
        }
        Carrier carrier = system.carrier(line);
        if (carrier.offset() != null && !frame.knows(carrier.offset())) {
            propagation.bind(carrier.offset(), carrier.direction().unit().cross(line.at()), WRITTEN);
        }
    }
}
