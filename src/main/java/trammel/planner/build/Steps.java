package trammel.planner.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Unknown;
import trammel.model.Vec;
import trammel.plan.Assumption;
import trammel.plan.Freedom;
import trammel.plan.Grounds;
import trammel.plan.Guard;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.plan.Reason;
import trammel.planner.reduce.DrawnSteps;
import trammel.planner.reduce.Guide;

/** The plan as it grows: its definitions with their names and reasons, and what is to be known about them. */
public final class Steps {
    private final Problem problem;
    private final DrawnSteps drawn;
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Reason> reasons = new ArrayList<>();
    private final List<Guard> guards = new ArrayList<>();
    private final List<Assumption> assumptions = new ArrayList<>();
    private final Set<Constraint> guaranteed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Freedom> freedoms = new HashMap<>();
    private final Map<String, Expr> measures = new LinkedHashMap<>();
    private final Map<String, Integer> results = new HashMap<>();
    private final Set<String> written = new HashSet<>();
    private final Set<String> senses = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private int missing;
    private boolean unclear;
    private boolean loose;
    private boolean iterates;
    private int choices;
    private boolean readsDimensions;
    private Plan.Repeats repeats = Plan.Repeats.NEVER;

    Steps(Guide guide) {
        this.problem = guide.reduction().problem();
        this.drawn = new DrawnSteps(problem, guide.dimensions());
        problem.definitions().forEach(definition -> written.addAll(definition.names()));
        for (Shape shape : problem.shapes()) {
            missing += shape.width() > 0 && !written.contains(shape.name()) ? 1 : 0;
        }
        for (Unknown unknown : problem.unknowns()) {
            missing += written.contains(unknown.name()) ? 0 : 1;
        }
        missing += written.size();
    }

    /** The coordinates of a point of the plan. */
    public static Vec point(String name) {
        return name.equals(Shape.ORIGIN.name()) ? Vec.ZERO : new Vec(Expr.field(name, ".x"), Expr.field(name, ".y"));
    }

    /** Runs a trial. If it answers false, the helpers, guards and assumptions that it added are dropped whole. */
    public boolean attempt(BooleanSupplier trial) {
        int steps = definitions.size();
        int guarded = guards.size();
        int assumed = assumptions.size();
        if (trial.getAsBoolean()) {
            return true;
        }
        definitions.subList(steps, definitions.size()).clear();
        reasons.subList(steps, reasons.size()).clear();
        guards.subList(guarded, guards.size()).clear();
        assumptions.subList(assumed, assumptions.size()).clear();
        return false;
    }

    /** Whether the whole figure and every written step is defined. */
    public boolean isComplete() {
        return missing == 0;
    }

    /** Whether the guide hardly tells the result of some step. */
    public boolean isUnclear() {
        return unclear;
    }

    /** Whether reading some step's result from the guide took the guide to have the problem's dimensions. */
    public boolean readsDimensions() {
        return readsDimensions;
    }

    List<Definition> definitions() {
        return definitions;
    }

    /** Whether a step can read this name. */
    public boolean has(String name) {
        Shape shape = problem.shape(name);
        if (shape != null && shape.isMadeOfPoints()) {
            for (Shape point : shape.frame()) {
                if (!has(point.name())) {
                    return false;
                }
            }
            return true;
        }
        return drawn.has(name)
                || (shape != null && shape.isFrame())
                || problem.dimensions().indexOf(name) >= 0;
    }

    /** Whether it is left to the planner to define this name of the figure. */
    boolean isWanted(String name) {
        return !written.contains(name) && !drawn.has(name);
    }

    /** A new name for a helper. */
    String helper(String label) {
        String name = uses.containsKey(label) ? "_" + label + (1 + uses.merge(label, 1, Integer::sum)) : "_" + label;
        while (!isWanted(name) || problem.layout().has(name)) {
            name = "_" + label + (1 + uses.merge(label, 1, Integer::sum));
        }
        drawn.put(name);
        return name;
    }

    double drawn(Expr.Name name) {
        return drawn.of(name);
    }

    /** Whether an expression is a sense or its opposite, and so its own inverse. */
    public boolean isSense(Expr expr) {
        Expr plain = expr instanceof Expr.Apply node && node.op() == Op.NEG ? node.left() : expr;
        return plain instanceof Expr.Name name && senses.contains(name.name());
    }

    void markSense(String name) {
        senses.add(name);
    }

    public void mayRepeat(Plan.Repeats how) {
        repeats = how.compareTo(repeats) > 0 ? how : repeats;
    }

    public void guard(Guard guard) {
        guards.add(guard);
    }

    public boolean hasGuard(Class<? extends Guard.Subject> kind) {
        return guards.stream().anyMatch(guard -> kind.isInstance(guard.subject()));
    }

    /** Notes what the plan now takes for granted on every branch. */
    public Grounds assume(Assumption assumption) {
        if (!(assumption instanceof Assumption.Steady && isShortcut())) {
            assumptions.add(assumption);
        }
        return Grounds.of(assumption);
    }

    public boolean isShortcut() {
        return assumptions.stream().anyMatch(Assumption.Steady.class::isInstance);
    }

    /** Whether a numeric step has been taken. */
    public boolean iterates() {
        return iterates;
    }

    /** The grounds of the helpers that some expressions read, and of those that lead to them. */
    public Grounds groundsOfHelpers(List<Expr> expressions) {
        Set<String> read = new HashSet<>();
        expressions.forEach(each -> each.visitNames(name -> read.add(name.owner())));
        Grounds all = Grounds.NONE;
        for (int i = definitions.size() - 1; i >= 0; i--) {
            Definition step = definitions.get(i);
            if (problem.shape(step.name()) == null && step.names().stream().anyMatch(read::contains)) {
                all = all.and(reasons.get(i).grounds());
                read.addAll(step.inputs());
            }
        }
        return all;
    }

    /** Notes that a constraint holds by construction. None does where results are settled after their step. */
    void guarantee(Constraint constraint) {
        if (!problem.setting().isFitted()) {
            guaranteed.add(constraint);
        }
    }

    public void addFreedom(String name, Expr measure, Freedom freedom) {
        freedoms.put(name, freedom);
        loose |= !freedom.gauge();
        addMeasure(name, measure);
    }

    /** Whether a free value has been taken that does more than shift or turn a whole part. */
    public boolean isLoose() {
        return loose;
    }

    public void addMeasure(String name, Expr measure) {
        measures.put(name, measure);
    }

    /** How to measure each free value, and each number of a numeric step, on the variables of the reduction. */
    public Map<String, Expr> measures() {
        return Collections.unmodifiableMap(measures);
    }

    /** How many steps with a choice the planner has made. */
    public int choices() {
        return choices;
    }

    /** Adds a step of the planner's. Its drawn numbers are written into it where no drawn object can tell them. */
    public void add(
            List<String> names,
            String function,
            List<Expr> arguments,
            double @Nullable [] at,
            String note,
            Reason reason) {
        Multifunction multifunction = Objects.requireNonNull(Multifunctions.named(function));
        boolean hidden = multifunction.isBlock()
                || (multifunction.degree() > 1 && !arguments.isEmpty() && problem.shape(names.get(0)) == null);
        choices += multifunction.degree() > 1 ? 1 : 0;
        iterates |= function.equals(Multifunctions.NUMERIC);
        List<Double> shown = hidden && at != null ? Arrays.stream(at).boxed().toList() : List.of();

        add(new Definition(names, function, arguments, shown, Place.NOWHERE, note), at, reason);
    }

    /** Adds a step, and reads which result {@code at} is. Without it, the first result is taken. */
    void add(Definition definition, double @Nullable [] at, Reason reason) {
        reasons.add(reason);
        double side = drawn.take(definition, at);
        if (!Double.isNaN(side)) {
            unclear |= Math.abs(side) < Tolerance.CLEAR_SIDE;
            readsDimensions |= !definition.arguments().isEmpty()
                    && Multifunctions.of(definition).sort() == Sort.NUMBER;
        }
        if (side < 0) {
            results.put(definition.name(), 1);
        }
        for (String name : definition.names()) {
            boolean owed = written.contains(name)
                    || problem.shape(name) != null
                    || problem.layout().indexOf(name) >= 0;
            missing -= owed ? 1 : 0;
        }
        definitions.add(definition);
    }

    Plan plan(List<Assumption> ofReduction) {
        List<Assumption> all = new ArrayList<>(ofReduction);
        all.addAll(assumptions);
        return new Plan(
                problem, definitions, reasons, new Plan.Facts(results, guaranteed, guards, freedoms, repeats, all));
    }
}
