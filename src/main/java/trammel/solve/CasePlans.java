package trammel.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.plan.Assumption;
import trammel.plan.Kernel;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.planner.Planned;
import trammel.planner.Planner;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Reducer;
import trammel.planner.reduce.SketchFiller;
import trammel.planner.reduce.Variable;
import trammel.tree.Dependence;
import trammel.tree.Machine;
import trammel.tree.Program;

/** Makes the plan for each kind of case that {@link Cases} searches. Each gives null where the case is out of reach. */
final class CasePlans {
    private CasePlans() {}

    /** A plan that assumes nothing, with a guide in no special position. Each seed gives another guide. */
    static Planned inGeneral(Problem problem, Figure sketch, int seed) {
        Figure general = SketchFiller.shaken(problem, sketch, seed, seed == 0 ? Tolerance.GENERAL_POSITION : 0.3);
        return new Planner(Reducer.reduce(problem, general, Reducer.Mode.CAUTIOUS), general, List.of()).finish();
    }

    /** For the figures in which an assumption is false: one further constraint for each way in which it can be. */
    static List<Constraint> waysToFail(Assumption assumption) {
        if (assumption instanceof Assumption.Apart apart) {
            return List.of(coincident(apart.a(), apart.b()));
        }
        return assumption instanceof Assumption.RegularRing ring ? waysRound(ring.hub(), ring.corners()) : List.of();
    }

    /**
     * Each side of a ring turns about the centre by one angle, forwards or back. Either as many go each way, and then two
     * neighbours fold onto each other; or some more go one way, and together make whole turns.
     */
    private static List<Constraint> waysRound(Shape hub, List<Shape> corners) {
        int sides = corners.size();
        List<Constraint> ways = new ArrayList<>();
        for (int i = 0; sides % 2 == 0 && i < sides; i++) {
            ways.add(coincident(corners.get(i), corners.get((i + 2) % sides)));
        }
        Set<Double> angles = new TreeSet<>();
        for (int more = sides; more > 2; more -= 2) {
            for (int turns = 1; 2 * turns < more; turns++) {
                angles.add(360.0 * turns / more);
            }
        }
        angles.forEach(angle -> ways.add(new Constraint(
                Predicates.form("angle", "PPPa"),
                List.of(corners.get(0), hub, corners.get(1)),
                List.of(Expr.of(angle)),
                Place.NOWHERE)));
        return ways;
    }

    private static Constraint coincident(Shape a, Shape b) {
        return new Constraint(Predicates.form("coincident", "PP"), List.of(a, b), List.of(), Place.NOWHERE);
    }

    /** For the figures in which one more constraint holds. */
    static Planned with(Planned.Link link, Constraint further) {
        Problem problem = link.guide().reduction().problem();
        List<Constraint> more = new ArrayList<>(problem.constraints());
        more.add(further);
        return inGeneral(problem.withConstraints(more), link.sketch(), 0);
    }

    /**
     * For the figures below a degenerate stage: it is given every variable that the stages behind that one settle.
     *
     * @param holdsFree whether only figures with the same free values are sought; a proof that there is none must try all
     */
    static @Nullable Planned below(Planned.Link link, Program program, int stage, double[] numbers, boolean holdsFree) {
        Dependence dependence = program.dependence();
        BitSet behind = dependence.behind(stage);
        return given(
                link,
                link.guide(),
                program,
                slot -> Arrays.stream(dependence.ofSlot(slot)).allMatch(behind::get)
                        && (holdsFree || !dependence.isLoose(slot)),
                slot -> numbers[slot]);
    }

    /** For the figures in which the free values are such that a stage degenerates: that is stated as equations. */
    static @Nullable Planned whereDegenerate(Planned.Link link, Machine machine, int stage) {
        Program program = machine.program();
        Plan plan = program.plan();
        Definition step = plan.steps().get(program.stepOf(stage));
        Map<String, Expr> variables = new HashMap<>();
        link.forEachValue((variable, value) -> {
            if (value instanceof Expr.Name name) {
                variables.putIfAbsent(name.name(), variable.ref());
            }
        });
        Kernel kernel = ((Multifunction.Computed) Multifunctions.of(step).meaning())
                .kernel()
                .apply(step);
        List<Expr> equations =
                kernel.degeneracy(new Multifunction.Operands(Multifunctions.operands(step, plan.problem()))).stream()
                        .map(each -> inVariables(each, plan, variables))
                        .toList();
        boolean stated = !equations.isEmpty()
                && equations.stream()
                        .flatMap(each -> each.names().stream())
                        .allMatch(name -> Expr.name(name).number() >= 0
                                || plan.problem().dimensions().indexOf(name) >= 0);
        if (!stated) {
            return null;
        }
        Guide guide = Reducer.reduce(
                plan.problem(), link.sketch(), link.guide().reduction().mode(), equations);
        Dependence dependence = program.dependence();
        return given(
                link,
                guide,
                program,
                slot -> dependence.stageOf(slot) == 0 && !dependence.isLoose(slot),
                machine::value);
    }

    /** An expression in names of the plan, with each replaced by its variable or else by its formula. */
    private static Expr inVariables(Expr expr, Plan plan, Map<String, Expr> variables) {
        return expr.substitute(name -> {
            int index = variables.containsKey(name)
                    ? -1
                    : plan.indexOf(Expr.name(name).owner());
            Definition step = index < 0 ? null : plan.steps().get(index);
            if (step == null
                    || step.function().equals(Multifunctions.FREE)
                    || !(Multifunctions.of(step).meaning() instanceof Multifunction.Formula formula)) {
                return variables.get(name);
            }
            List<Expr> result =
                    formula.result().apply(new Multifunction.Operands(Multifunctions.operands(step, plan.problem())));
            return inVariables(result.get(Multifunctions.outputs(step).indexOf(name)), plan, variables);
        });
    }

    /** Plans in general position, but for the variables whose values read only settled slots. */
    private static @Nullable Planned given(
            Planned.Link link, Guide guide, Program program, IntPredicate settled, IntToDoubleFunction numbers) {
        if (!program.plan().problem().definitions().isEmpty()) {
            // The steps that the user wrote would degenerate again.
            return null;
        }
        List<Variable> given = new ArrayList<>();
        double[] values = new double[link.values().size()];
        link.forEachValue((variable, value) -> {
            if (value.names().stream().mapToInt(program::slotOf).allMatch(slot -> slot >= 0 && settled.test(slot))) {
                values[given.size()] = value.evaluate(name -> numbers.applyAsDouble(program.slotOf(name)));
                given.add(guide.reduction().variables().get(variable.id()));
            }
        });
        return new Planner(
                        guide.shaken(Tolerance.GENERAL_POSITION).with(given, Arrays.copyOf(values, given.size())),
                        link.sketch(),
                        given)
                .finish();
    }
}
