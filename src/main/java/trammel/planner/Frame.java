package trammel.planner;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.algebra.expr.Sums;
import trammel.model.Definition;
import trammel.plan.Multifunctions;

/**
 * What is known so far, in the plane or in the frame of one rigid part. A part's frame starts with the lengths and
 * senses of the plane's, and with none of its places.
 */
final class Frame {
    /** An expression larger than this gets a name of its own. */
    private static final int INLINED = 9;

    private static final int LONGEST = 60;

    final Reduced system;
    final Steps steps;
    final @Nullable Frame plane;

    /** The name of each placed point, in the order placed. */
    final Map<Node, String> placed = new LinkedHashMap<>();

    /** What a part's frame has learnt, in order. The plane keeps its values in the variables themselves. */
    final Map<Variable, Expr> learnt = new LinkedHashMap<>();

    /** The senses that the plan chooses or fixes, rather than measures. */
    final Set<Variable> chosen = new HashSet<>();

    /** The families in which one sense has been fixed. */
    final Set<Axis> oriented = new HashSet<>();

    /** The first placed point of each line, and of each part by its axis. */
    final Map<Object, Node> anchors = new HashMap<>();

    private final @Nullable Node origin;
    private final double turn;

    /** The plane. */
    Frame(Reduced system, Steps steps) {
        this.system = system;
        this.steps = steps;
        this.plane = null;
        this.origin = null;
        this.turn = 0;
    }

    /** A frame that has its origin at a point, and its x axis at a heading of the guide. */
    Frame(Frame plane, Node origin, double turn) {
        this.system = plane.system;
        this.steps = plane.steps;
        this.plane = plane;
        this.origin = origin;
        this.turn = turn;
    }

    boolean isPlane() {
        return plane == null;
    }

    @Nullable
    Expr value(Variable variable) {
        if (plane == null || (variable.isIntrinsic() && variable.inPlane != null)) {
            return variable.inPlane;
        }
        return learnt.get(variable);
    }

    void set(Variable variable, Expr value) {
        if (plane == null) {
            variable.inPlane = value;
        } else {
            learnt.put(variable, value);
        }
    }

    /** The name of a placed point. */
    Expr name(Node node) {
        return Expr.name(Objects.requireNonNull(placed.get(node)));
    }

    boolean knows(Variable variable) {
        return value(variable) != null;
    }

    /** Whether an equation can tell this frame something. A part does not build again what the plane has. */
    boolean admits(Equation equation) {
        boolean invariant = equation.role == Equation.Role.INVARIANT
                || (equation.role == Equation.Role.DERIVED && equation.axis != null && !equation.axis.isFrame());
        return plane == null || (invariant && plane.unknowns(equation) > 0);
    }

    boolean admits(Span span) {
        return plane == null || !plane.placed.containsKey(span.a) || !plane.placed.containsKey(span.b);
    }

    boolean admits(Axis axis) {
        return plane == null || !plane.knows(axis.heading);
    }

    int unknowns(Equation equation) {
        return unknowns(equation.sought);
    }

    int unknowns(Variable[] variables) {
        int count = 0;
        for (Variable variable : variables) {
            count += knows(variable) ? 0 : 1;
        }
        return count;
    }

    boolean isOriented(Axis axis) {
        return oriented.contains(axis.family) || (plane != null && plane.isOriented(axis));
    }

    /** A variable's value in the guide, as seen from this frame. */
    double drawn(Variable variable) {
        if (origin == null || variable.isIntrinsic()) {
            return variable.drawn;
        }
        if (variable.node != null) {
            double dx = variable.node.x.drawn - origin.x.drawn;
            double dy = variable.node.y.drawn - origin.y.drawn;
            double cos = Op.COS.apply(turn, 0);
            double sin = Op.SIN.apply(turn, 0);
            return variable.kind == Variable.Kind.X ? cos * dx + sin * dy : cos * dy - sin * dx;
        }
        return variable.carrier == null
                ? variable.drawn - turn
                : variable.drawn
                        - system.drawn(variable.carrier.direction.unit().cross(origin.at()));
    }

    double[] drawn(Node node) {
        return new double[] {drawn(node.x), drawn(node.y)};
    }

    double drawn(Expr expr) {
        return expr.evaluate(name -> {
            Variable variable = system.variable(name);
            return variable == null ? steps.drawn(name) : drawn(variable);
        });
    }

    /** An expression with what is known put in. */
    Expr substitute(Expr expr) {
        return expr.substitute(name -> {
            Variable variable = system.variable(name);
            return variable == null ? null : value(variable);
        });
    }

    /** An expression as a sum of what is still sought; null if it is not linear in that. */
    @Nullable
    Affine linearise(Expr expr) {
        return Affine.of(expr, name -> {
            Variable variable = system.variable(name.name());
            Expr value = variable == null ? name : value(variable);
            return value == null && variable != null && variable.isSought()
                    ? Affine.of(variable)
                    : Affine.of(value == null ? name : value);
        });
    }

    /** Whether a step that reads this expression would first have to choose a sense. */
    boolean needsChoice(Expr expr) {
        if (expr instanceof Expr.Apply node) {
            return needsChoice(node.left()) || needsChoice(node.right());
        }
        Variable variable = expr instanceof Expr.Name name ? system.variable(name.name()) : null;
        return variable != null && !variable.isSought() && !knows(variable);
    }

    boolean needsChoice(Affine row) {
        for (Expr factor : row.factors) {
            if (needsChoice(factor)) {
                return true;
            }
        }
        return needsChoice(row.constant);
    }

    /** Keeps sums along a chain from growing without end. */
    Expr shortened(Expr expr) {
        if (expr.size() <= LONGEST) {
            return expr;
        }
        if (!needsChoice(expr)) {
            return step("sum", Definition.VALUE, List.of(expr), drawn(expr), "");
        }
        Variable shorthand = system.add(Variable.Kind.SHORTHAND, "sum", drawn(expr));
        shorthand.formula = expr;
        return shorthand.ref;
    }

    /** An expression in names of the plan alone. The senses and shorthands that it needs become steps. */
    Expr resolve(Expr expr) {
        if (needsChoice(expr)) {
            NavigableMap<Integer, Variable> wanted = new TreeMap<>();
            Deque<Expr> unread = new ArrayDeque<>(List.of(expr));
            while (!unread.isEmpty()) {
                unread.pop().forEachName(name -> {
                    Variable variable = system.variable(name);
                    if (variable != null && !knows(variable) && wanted.put(variable.id, variable) == null) {
                        unread.push(variable.formula == null ? Expr.ZERO : variable.formula);
                    }
                });
            }
            wanted.values().forEach(this::supply);
        }
        return Sums.collect(substitute(expr));
    }

    private void supply(Variable variable) {
        if (variable.formula != null) {
            Expr value = resolve(variable.formula);
            set(
                    variable,
                    value.size() <= INLINED
                            ? value
                            : step(variable.label, Definition.VALUE, List.of(value), variable.drawn, ""));
        } else if (variable.axis != null && !isOriented(variable.axis)) {
            oriented.add(variable.axis.family);
            chosen.add(variable);
            set(variable, Expr.ONE);
        } else {
            chosen.add(variable);
            nameSense(variable, "sense", List.of());
        }
    }

    /** Defines a sense as the sign of something known. */
    void measure(Variable sense, Expr signed) {
        if (signed instanceof Expr.Constant) {
            set(sense, signed.apply(Op.SIGN));
        } else {
            nameSense(sense, Definition.VALUE, List.of(signed.apply(Op.SIGN)));
        }
    }

    private void nameSense(Variable sense, String function, List<Expr> arguments) {
        Expr name = step(sense.label, function, arguments, 1, Notes.ofSense(sense));
        steps.markSense(((Expr.Name) name).name());
        set(sense, name);
    }

    /**
     * The sense of a direction whose heading is about to be taken from two points. In a family with no sense fixed
     * yet, this one is.
     */
    Expr orient(Variable sense) {
        Expr value = resolve(sense.ref);
        oriented.add(Objects.requireNonNull(sense.axis).family);
        return value;
    }

    /** Adds a step that defines one helper number, and gives its name. */
    Expr step(String label, String function, List<Expr> arguments, double drawn, String note) {
        String name = helper(label);
        define(name, function, arguments, new double[] {drawn}, note);
        return Expr.name(name);
    }

    /** Adds a step that gives a variable its value, and gives its name. */
    Expr step(Variable variable, String function, List<Expr> arguments) {
        String name = nameFor(variable);
        String note = Notes.of(variable, !isPlane(), function.equals(Multifunctions.FREE));
        define(name, function, arguments, new double[] {drawn(variable)}, note);
        return Expr.name(name);
    }

    void define(String name, String function, List<Expr> arguments, double @Nullable [] at, String note) {
        List<Expr> resolved = new ArrayList<>(arguments.size());
        arguments.forEach(argument -> resolved.add(resolve(argument)));
        steps.add(List.of(name), function, resolved, at, note);
    }

    String helper(String label) {
        return steps.helper(isPlane() ? label : label + "_own");
    }

    /** An unknown keeps the user's name for it. */
    String nameFor(Variable variable) {
        if (variable.kind == Variable.Kind.NUMBER) {
            return isOwed(variable) ? variable.label : helper(variable.label.replace('.', '_'));
        }
        return helper(
                variable.node == null ? variable.label : variable.label + (variable == variable.node.x ? "_x" : "_y"));
    }

    private boolean isOwed(Variable number) {
        return isPlane()
                && steps.isWanted(number.label)
                && system.problem.layout().indexOf(number.label) >= 0;
    }

    /** The value to record for a variable: the expression itself if it is short, or else a new name for it. */
    Expr named(Variable variable, Expr value) {
        Expr resolved = resolve(value);
        boolean plain = resolved.size() == 1;
        boolean own = variable.kind == Variable.Kind.NUMBER && isOwed(variable);
        // A heading keeps its drawn value only under a name, and later steps read their branch from it.
        boolean stale = variable.kind == Variable.Kind.HEADING
                && !(resolved instanceof Expr.Constant)
                && !(plain && drawn(resolved) == drawn(variable));
        return own || stale || resolved.size() > INLINED
                ? step(variable, Definition.VALUE, List.of(resolved))
                : resolved;
    }
}
