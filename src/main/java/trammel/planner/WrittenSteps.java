package trammel.planner;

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
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Vec;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.planner.Move.Rank;

/** Takes each step that the user wrote as soon as its arguments exist, and tells the planner what it gives. */
final class WrittenSteps {
    private final Reduced system;
    private final Figure guide;
    private final Steps steps;
    private final Deque<Definition> ready = new ArrayDeque<>();

    /** By the name that each is waiting for. */
    private final Map<String, List<Definition>> waiting = new HashMap<>();

    private int seen;

    WrittenSteps(Reduced system, Figure guide, Steps steps) {
        this.system = system;
        this.guide = guide;
        this.steps = steps;
        ready.addAll(system.problem.definitions());
    }

    /**
     * States what the written steps mean, so that rank and iteration see them. It matters only where the planner has
     * to supply more than single steps.
     */
    static void stateMeanings(Reduced system, Figure guide) {
        Problem problem = system.problem;
        Steps trial = new Steps(problem);
        for (Shape shape : problem.shapes()) {
            if (shape.width() > 0 && trial.isWanted(shape.name())) {
                trial.assume(shape.name(), guide.of(shape));
            }
        }
        problem.unknowns().forEach(each -> trial.assume(each.name(), guide.value(each.name())));
        for (Definition definition : problem.definitions()) {
            trial.add(definition, drawn(definition, problem, guide));
            List<Expr> outputs = new ArrayList<>();
            for (String name : Multifunctions.outputs(definition)) {
                if (problem.layout().indexOf(name) < 0) {
                    system.numbers.put(name, system.add(Variable.Kind.NUMBER, name, trial.drawn(name)));
                }
                outputs.add(Expr.name(name));
            }
            for (Expr meaning : meaning(definition, problem, outputs)) {
                system.state(system.translate(meaning), Equation.Role.WRITTEN);
            }
        }
    }

    private static List<Expr> meaning(Definition definition, Problem problem, List<Expr> outputs) {
        List<Expr> operands = Multifunctions.operands(definition, problem);
        Multifunction.Meaning meaning = Multifunctions.of(definition).meaning();
        if (meaning instanceof Multifunction.Computed computed) {
            operands.addAll(outputs);
            return computed.equations().apply(definition, new Multifunction.Operands(operands));
        }
        List<Expr> result = ((Multifunction.Formula) meaning).result().apply(new Multifunction.Operands(operands));
        Shape line = problem.shape(definition.name());
        if (line != null && line.sort() == Sort.LINE) {
            Multifunction.Operands given = new Multifunction.Operands(result);
            return List.of(line.offset(given.vec(0)), line.span().angleTo(given.vec(2)));
        }
        List<Expr> gaps = new ArrayList<>();
        for (int i = 0; i < result.size(); i++) {
            gaps.add(outputs.get(i).minus(result.get(i)));
        }
        return gaps;
    }

    /** What the user drew of a step's result, or null. */
    private static double @Nullable [] drawn(Definition definition, Problem problem, Figure guide) {
        Shape shape = problem.shape(definition.name());
        if (shape != null && shape.isDrawn()) {
            return guide.of(shape);
        }
        return definition.drawn().isEmpty()
                ? null
                : definition.drawn().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Takes one step that is ready; false if none is. */
    boolean advance(Propagation propagation) {
        for (; seen < steps.definitions.size() && !waiting.isEmpty(); seen++) {
            for (String name : steps.definitions.get(seen).names()) {
                ready.addAll(waiting.getOrDefault(name, List.of()));
                waiting.remove(name);
            }
        }
        seen = steps.definitions.size();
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
                Shape shape = system.problem.shape(name);
                List<Shape> ends = shape != null && shape.kind() == Shape.Kind.SEGMENT ? shape.parts() : List.of();
                return ends.isEmpty()
                        ? name
                        : ends.get(steps.has(ends.get(0).name()) ? 1 : 0).name();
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
                .map(name -> guide.layout().indexOf(name) < 0 ? 1 : guide.value(name))
                .toList());
    }

    private void take(Definition definition, Propagation propagation) {
        steps.add(definition, drawn(definition, system.problem, guide));
        Shape shape = system.problem.shape(definition.name());
        if (Multifunctions.of(definition).degree() > 1 && (shape == null || steps.plannedAny())) {
            steps.mayRepeat(Plan.Repeats.POSSIBLE);
        }
        for (String name : Multifunctions.outputs(definition)) {
            offer(propagation, system.numbers.get(name), Expr.name(name));
        }
        if (shape != null && shape.sort() == Sort.CIRCLE) {
            offer(propagation, system.node(shape).x, shape.field(0));
            offer(propagation, system.node(shape).y, shape.field(1));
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
                    : new Move(Rank.EXACT, () -> propagation.bind(variable, value)));
        }
    }

    private void place(Shape point, Propagation propagation) {
        if (!propagation.frame.placed.containsKey(system.node(point))) {
            propagation.placed(system.node(point), point.name(), false);
        }
    }

    private void lay(Shape line, Propagation propagation) {
        Frame frame = propagation.frame;
        Direction direction = system.direction(line);
        if (!frame.knows(direction.axis().heading)) {
            Vec along = line.span().times(frame.orient(direction.sense()));
            propagation.bind(
                    direction.axis().heading, Vec.of(1, 0).angleTo(along).plus(-direction.offset));
        }
        Carrier carrier = system.carrier(line);
        if (carrier.offset != null && !frame.knows(carrier.offset)) {
            propagation.bind(carrier.offset, carrier.direction.unit().cross(line.at()));
        }
    }
}
