package trammel.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.algebra.expr.TapeBuilder;
import trammel.model.Condition;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Layout;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Vec;
import trammel.plan.Assumption;
import trammel.plan.Guard;
import trammel.plan.Kernel;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.tree.Checks.Check;

/** Turns a plan into a {@link Program}. */
final class Lowering {
    final Plan plan;
    final TapeBuilder tape = new TapeBuilder();
    final Slots slots;
    final Map<String, Integer> inputs = new HashMap<>();
    final Map<Integer, Assumption> vanishing = new HashMap<>();
    final int sizeSlot = tape.input(1);

    private final Problem problem;
    private final List<Stage> stages = new ArrayList<>(List.of(Stage.plain()));
    private final List<Check> checks = new ArrayList<>();

    /** For each kind of check, the slots that have one. */
    private final Map<Condition.Kind, BitSet> checked = new EnumMap<>(Condition.Kind.class);

    Lowering(Plan plan) {
        this.plan = plan;
        this.problem = plan.problem();
        this.slots = new Slots(plan);
    }

    Program program() {
        double[] values = problem.dimensions().values();
        for (int i = 0; i < values.length; i++) {
            slots.put(problem.dimensions().list().get(i).name(), tape.input(values[i]));
        }
        List<Definition> steps = plan.steps();
        for (int step = 0; step < steps.size(); step++) {
            lower(steps.get(step), step);
        }
        for (String name : problem.layout().parameters().keySet()) {
            if (plan.indexOf(name) < 0) {
                slots.put(name, tape.constant(Double.NaN));
            }
        }
        int stepChecks = checks.size();
        for (Guard guard : plan.facts().guards()) {
            // A failure that no choice and no free value has a part in is a proof, so it should be the one met first.
            boolean settled = guard.condition().isEquation()
                    && guard.condition().expr().names().stream()
                            .allMatch(name -> problem.dimensions().indexOf(name) >= 0);
            if (settled) {
                check(List.of(guard.condition()), guard);
            }
        }
        Set<Constraint> guaranteed = plan.facts().guaranteed();
        for (Constraint constraint : problem.allConstraints()) {
            if (constraint.predicate().name().equals(Predicates.PICK)) {
                pick(constraint);
            } else if (!guaranteed.contains(constraint)) {
                check(constraint.conditions(), constraint);
            }
        }
        problem.shapes().forEach(this::checkCentre);
        for (Guard guard : plan.facts().guards()) {
            if (lowerSpares(guard.condition().expr())) {
                if (guard.subject() instanceof Guard.Size size && size.unless() != null) {
                    vanishing.put(tape.lower(guard.condition().expr(), this::slotOf), size.unless());
                }
                check(List.of(guard.condition()), guard);
            }
        }
        int earlyCode = tape.length();
        int earlyChecks = checks.size();
        for (Constraint constraint : problem.constraints()) {
            if (guaranteed.contains(constraint)) {
                check(constraint.conditions(), constraint);
            }
        }
        stages.add(Stage.plain());
        return new Schedule(this, stages.toArray(new Stage[0]), earlyCode).program(checks, stepChecks, earlyChecks);
    }

    int[] figureSlots() {
        Layout layout = problem.layout();
        int[] figure = new int[layout.width()];
        int next = 0;
        for (Shape shape : problem.shapes()) {
            for (int i = 0; i < shape.width(); i++) {
                figure[next++] = tape.lower(shape.field(i), this::slotOf);
            }
        }
        for (String name : layout.numbers()) {
            figure[next++] = slotOf(Expr.name(name));
        }
        return figure;
    }

    private void lower(Definition step, int position) {
        Multifunction function = Multifunctions.of(step);
        List<Expr> operands = Multifunctions.operands(step, problem);

        if (function.name().equals(Multifunctions.FREE) && operands.get(0) instanceof Expr.Constant drawn) {
            slots.put(step, position, input(step.name(), drawn.value()));
        } else if (function.meaning() instanceof Multifunction.Formula formula) {
            Multifunction.Operands in = new Multifunction.Operands(operands);
            List<Expr> result = formula.result().apply(in);
            int[] own = new int[result.size()];
            for (int i = 0; i < own.length; i++) {
                own[i] = tape.lower(result.get(i), this::slotOf);
                if (step.isWritten()) {
                    // The user's formula may have no value, and NaN breaks any check.
                    check(List.of(Condition.notNegative(result.get(i).abs())), step);
                }
            }
            slots.put(step, position, own);
            check(formula.guard().apply(in), step);
        } else {
            openStage(step, position, operands);
        }
    }

    private void openStage(Definition step, int position, List<Expr> operands) {
        Multifunction function = Multifunctions.of(step);
        int[] own = new int[step.names().size() * function.sort().fields().size()];
        Kernel kernel = ((Multifunction.Computed) function.meaning()).kernel().apply(step);
        int[] in = new int[operands.size()];
        int firstStart = kernel instanceof Kernel.Iterative ? in.length - own.length : in.length;
        for (int i = 0; i < in.length; i++) {
            in[i] = tape.lower(operands.get(i), this::slotOf);
            in[i] = i < firstStart ? in[i] : input(step.names().get(i - firstStart), tape.initial(in[i]));
        }
        Stage stage = new Stage(position, kernel, in, tape.slots(), own.length, function.degree());
        Arrays.setAll(own, i -> tape.input(0));
        slots.put(step, position, own);
        stage.placesPoint = function.sort() == Sort.POINT || function.sort() == Sort.SPACE_POINT;
        stage.widens = !function.isBlock();
        stage.preferred = plan.facts().sketchResults().getOrDefault(step.name(), 0);
        stages.add(stage);
    }

    private int slotOf(Expr.Name name) {
        int slot = slots.of(name);
        if (slot < 0) {
            throw new IllegalStateException(name + " is read before it is defined");
        }
        return slot;
    }

    private int input(String name, double value) {
        int slot = tape.input(value);
        inputs.put(name, slot);
        return slot;
    }

    /** A step can give a circle another centre than the point that is named as its centre. */
    private void checkCentre(Shape shape) {
        if (shape.sort() == Sort.CIRCLE && !shape.parts().isEmpty()) {
            Vec gap = new Vec(shape.field(0), shape.field(1)).minus(shape.at());
            List<Shape> both = List.of(shape, shape.parts().get(0));
            check(
                    List.of(Condition.length(gap.x()), Condition.length(gap.y())),
                    new Constraint(Predicates.form("centre", "CP"), both, List.of(), shape.place()));
        }
    }

    /** False if the expression needs a choice that the plan does not make: then there is nothing to guard. */
    private boolean lowerSpares(Expr expr) {
        Deque<String> wanted = new ArrayDeque<>(expr.names());
        while (!wanted.isEmpty()) {
            Definition spare = plan.spare(wanted.peek());
            if (slots.of(Expr.name(wanted.element())) >= 0) {
                wanted.pop();
            } else if (spare == null || !spare.function().equals(Definition.VALUE)) {
                return false;
            } else {
                Set<String> missing = spare.arguments().get(0).names();
                missing.removeIf(name -> slots.of(Expr.name(name)) >= 0);
                missing.forEach(wanted::push);
                if (missing.isEmpty()) {
                    lower(spare, -1);
                }
            }
        }
        return true;
    }

    private void check(List<Condition> conditions, Object source) {
        for (int i = 0; i < conditions.size(); i++) {
            Condition condition = conditions.get(i);
            int slot = tape.lower(condition.expr(), this::slotOf);
            if (!condition.magnitude().is(0)) {
                int larger = tape.apply(Op.MAX, sizeSlot, tape.lower(condition.magnitude(), this::slotOf));
                slot = tape.apply(Op.MUL, slot, tape.apply(Op.DIV, sizeSlot, larger));
            }
            boolean always = slot == TapeBuilder.ZERO && condition.kind() != Condition.Kind.POSITIVE;
            BitSet ofKind = checked.computeIfAbsent(condition.kind(), kind -> new BitSet());
            if (!always && !ofKind.get(slot)) {
                ofKind.set(slot);
                checks.add(new Check(slot, condition.kind(), source));
            }
        }
    }

    private void pick(Constraint pick) {
        String name = pick.shape(0).name();
        int result = (int) pick.number().evaluate(problem.dimensions()::value);
        Stage stage = stageThatBuilds(name);
        int degree = stage == null ? 1 : stage.degree;
        if (result < 1 || result > degree) {
            String has = degree == 1 ? "only one result" : "only " + degree + " results";
            throw new ProblemException(pick.place(), "the step that builds " + name + " has " + has);
        }
        if (stage != null) {
            stage.preferred = result - 1;
            stage.picked = true;
        }
    }

    /** The nearest step with a choice, looking through helpers and through other names for the same thing. */
    private @Nullable Stage stageThatBuilds(String name) {
        Deque<Integer> next = new ArrayDeque<>();
        BitSet seen = new BitSet();
        if (plan.indexOf(name) >= 0) {
            next.add(plan.indexOf(name));
        }
        while (!next.isEmpty()) {
            int step = next.remove();
            Definition definition = plan.steps().get(step);
            if (Multifunctions.of(definition).degree() > 1) {
                return stages.stream()
                        .filter(stage -> stage.step == step)
                        .findFirst()
                        .orElseThrow();
            }
            boolean renames = Set.of("at", "at3", "centre_of", "mkcir").contains(definition.function());
            for (int input : plan.inputsOf(step)) {
                if (!seen.get(input)
                        && (renames || problem.shape(plan.steps().get(input).name()) == null)) {
                    seen.set(input);
                    next.add(input);
                }
            }
        }
        return null;
    }
}
