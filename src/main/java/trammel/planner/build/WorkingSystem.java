package trammel.planner.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Problem;
import trammel.plan.Grounds;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Reduction;
import trammel.planner.reduce.Variable;
import trammel.planner.reduce.WholeSystem;

/** A reduction and its guide as one run of the planner sees them: with the senses, shorthands and parts that it adds. */
public final class WorkingSystem {
    public final Reduction reduction;
    public final Guide guide;

    /** Whether the guide is known to be no figure, but only a place to start from. */
    public final boolean inGeneralPosition;

    /** A variable of this run. The formula is what a shorthand stands for, or how to measure a part's turn. */
    private record Added(
            Variable variable, double drawn, @Nullable Expr formula) {}

    private final List<Added> added = new ArrayList<>();
    private List<Equation> equations;
    private final Map<Variable, List<Equation>> extended = new HashMap<>();
    private final List<Axis> axes;
    private final List<RigidPart> parts = new ArrayList<>();
    private final Map<Node, List<RigidPart>> partsAt = new HashMap<>();
    private final Set<Equation> solved = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Whether the plan may assume relations that hold only on the drawn branch, to spare a numeric step. */
    public boolean takesShortcuts;

    private @Nullable Guide forOtherDimensions;
    private boolean sought;

    public WorkingSystem(Guide guide, boolean inGeneralPosition) {
        this.inGeneralPosition = inGeneralPosition;
        this.reduction = guide.reduction();
        this.guide = guide;
        this.equations = reduction.equations();
        this.axes = new ArrayList<>(reduction.axes());
    }

    public Problem problem() {
        return reduction.problem();
    }

    public double size() {
        return guide.size();
    }

    public int variableCount() {
        return reduction.variables().size() + added.size();
    }

    /** The variable that a name in an expression stands for; null for a dimension or a name of the plan. */
    public @Nullable Variable variable(Expr.Name name) {
        return name.number() < 0 ? null : variable(name.number());
    }

    public Variable variable(int id) {
        int own = id - reduction.variables().size();
        return own < 0 ? reduction.variables().get(id) : added.get(own).variable();
    }

    public double drawn(Variable variable) {
        int own = variable.id() - reduction.variables().size();
        return own < 0 ? guide.of(variable) : added.get(own).drawn();
    }

    public @Nullable Expr formula(Variable variable) {
        int own = variable.id() - reduction.variables().size();
        return own < 0 ? null : added.get(own).formula();
    }

    /** A variable's value in terms of those of the reduction. */
    public Expr measure(Variable variable) {
        return Objects.requireNonNullElse(formula(variable), variable.ref());
    }

    public Variable addSense(String label, Axis axis) {
        return add(new Variable(variableCount(), Variable.Kind.SENSE, label, axis), 1, null);
    }

    Variable addShorthand(Expr formula, double drawn) {
        return add(new Variable(variableCount(), Variable.Kind.SHORTHAND, "sum", null), drawn, formula);
    }

    private Variable add(Variable variable, double drawn, @Nullable Expr formula) {
        added.add(new Added(variable, drawn, formula));
        return variable;
    }

    /** Adds a part whose turn this expression measures. */
    public RigidPart addPart(Map<Node, String> names, Expr turn) {
        Axis axis = Axis.ofPart(variableCount(), "part" + (parts.size() + 1) + "_turn");
        double drawn = turn.valueBy(name -> drawn(variable(name.number())));
        add(axis.heading(), drawn, turn);
        axes.add(axis);
        RigidPart part = new RigidPart(names, axis);

        parts.add(part);
        names.keySet().forEach(node -> partsAt.computeIfAbsent(node, key -> new ArrayList<>(2))
                .add(part));
        return part;
    }

    /** Adds an equation of the last part: one that is linear once its axis is known, or with no axis an angle. */
    public Equation addEquation(Expr expr, @Nullable Axis axis) {
        return add(new Equation(expr, Equation.Role.INVARIANT, axis, axis == null, Grounds.NONE, this::variable));
    }

    /** Adds a linear equation in the plane's own coordinates. */
    public Equation addRelation(Expr expr, Grounds grounds) {
        return add(new Equation(expr, Equation.Role.ABSOLUTE, null, false, grounds, this::variable));
    }

    /** As {@link WholeSystem#forOtherDimensions()}, but made only once. */
    public @Nullable Guide forOtherDimensions() {
        forOtherDimensions = sought ? forOtherDimensions : new WholeSystem(guide).forOtherDimensions();
        sought = true;
        return forOtherDimensions;
    }

    private Equation add(Equation equation) {
        equations = extended.isEmpty() ? new ArrayList<>(equations) : equations;
        equations.add(equation);
        for (Variable variable : equation.sought()) {
            extended.computeIfAbsent(variable, key -> new ArrayList<>(key.equations()))
                    .add(equation);
        }
        return equation;
    }

    public List<Equation> equations() {
        return Collections.unmodifiableList(equations);
    }

    public List<Equation> equationsOf(Variable variable) {
        return extended.isEmpty() ? variable.equations() : extended.getOrDefault(variable, variable.equations());
    }

    public List<Axis> axes() {
        return Collections.unmodifiableList(axes);
    }

    public List<RigidPart> parts() {
        return Collections.unmodifiableList(parts);
    }

    public List<RigidPart> partsAt(Node node) {
        return parts.isEmpty() ? List.of() : partsAt.getOrDefault(node, List.of());
    }

    /** Whether a step in the plane solved an equation, so that it holds by construction. */
    boolean isSolved(Equation equation) {
        return solved.contains(equation);
    }

    void markSolved(Equation equation) {
        solved.add(equation);
    }
}
