package trammel.planner.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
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
import trammel.plan.Grounds;
import trammel.plan.Multifunctions;
import trammel.plan.Reason;
import trammel.planner.reduce.Axis;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Stated;
import trammel.planner.reduce.Variable;

/**
 * What is known so far, in the plane or in the frame of one rigid part. A part's frame starts with the lengths and
 * senses of the plane's, and with none of its places.
 */
public final class Frame {
    /** An expression larger than this gets a name of its own. */
    private static final int INLINED = 9;

    private static final int LONGEST = 60;

    public final WorkingSystem system;
    public final Steps steps;
    final @Nullable Frame plane;

    private final Map<Node, String> placed = new LinkedHashMap<>();
    private final BitSet placedIds = new BitSet();

    /** The value of each variable that is known here, in names of the plan, in the order learnt. */
    private final Map<Variable, Expr> learnt = new LinkedHashMap<>();

    /** The same for the plane, by id, since it is asked far more often. */
    private @Nullable Expr[] inPlane = {};

    /** What each value rests on, unless it is the name of a step that has its own reason. */
    private final Map<Variable, Grounds> grounds = new HashMap<>();

    private @Nullable Grounds[] groundsInPlane = {};

    /** The senses that the plan chooses or fixes, rather than measures. */
    private final Set<Variable> chosen = new HashSet<>();

    /** The families in which one sense has been fixed. */
    private final Set<Axis> oriented = new HashSet<>();

    private final Map<Object, Node> anchors = new HashMap<>();

    private final @Nullable Node origin;
    private final double turn;

    /** The plane. */
    public Frame(WorkingSystem system, Steps steps) {
        this.system = system;
        this.steps = steps;
        this.plane = null;
        this.origin = null;
        this.turn = 0;
    }

    /** A frame that has its origin at a point, and its x axis at a heading of the guide. */
    public Frame(Frame plane, Node origin, double turn) {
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
    public Expr value(Variable variable) {
        if (plane == null) {
            return variable.id() < inPlane.length ? inPlane[variable.id()] : null;
        }
        Expr shared = variable.isIntrinsic() ? plane.value(variable) : null;
        return shared != null ? shared : learnt.get(variable);
    }

    public void set(Variable variable, Expr value, Grounds why) {
        if (plane == null) {
            inPlane = variable.id() < inPlane.length ? inPlane : Arrays.copyOf(inPlane, system.variableCount() + 16);
            inPlane[variable.id()] = value;
        } else {
            learnt.put(variable, value);
        }
        setGrounds(variable, why);
    }

    private void setGrounds(Variable variable, Grounds why) {
        if (plane == null) {
            groundsInPlane = variable.id() < groundsInPlane.length
                    ? groundsInPlane
                    : Arrays.copyOf(groundsInPlane, inPlane.length);
            groundsInPlane[variable.id()] = why;
        } else if (why != Grounds.NONE) {
            grounds.put(variable, why);
        }
    }

    /** The plane's value of each variable of the reduction, by id; null where it has none. */
    public List<@Nullable Expr> values() {
        return Collections.unmodifiableList(Arrays.asList(
                Arrays.copyOf(inPlane, system.reduction.variables().size())));
    }

    /** What a part's frame has learnt, in order. */
    public Map<Variable, Expr> learnt() {
        return Collections.unmodifiableMap(learnt);
    }

    /** What a variable's value rests on; nothing if it has none yet. */
    public Grounds groundsOf(Variable variable) {
        Grounds own = plane != null
                ? grounds.get(variable)
                : variable.id() < groundsInPlane.length ? groundsInPlane[variable.id()] : null;
        return own != null ? own : plane != null && variable.isIntrinsic() ? plane.groundsOf(variable) : Grounds.NONE;
    }

    /** What an equation rests on once the known values are put in. */
    public Grounds groundsOf(Equation equation) {
        Grounds all = equation.grounds();
        for (int i = 0; i < equation.sought().size(); i++) {
            all = all.and(groundsOf(equation.sought().get(i)));
        }
        return all;
    }

    /** What the known values in an expression rest on. */
    public Grounds groundsOf(Expr expr) {
        if (!expr.hasNumbered()) {
            return Grounds.NONE;
        }
        return expr instanceof Expr.Apply node
                ? groundsOf(node.left()).and(groundsOf(node.right()))
                : groundsOf(system.variable(((Expr.Name) expr).number()));
    }

    /** Why a span has its length. */
    public Grounds groundsOf(Span span) {
        return span.length() == null ? Grounds.NONE : span.sizeGrounds().and(groundsOf(span.length()));
    }

    /** Why a direction has its heading. */
    Grounds groundsOf(Direction direction) {
        return direction.grounds().and(groundsOf(direction.axis().heading()));
    }

    public boolean isPlaced(@Nullable Node node) {
        return node != null && placedIds.get(node.id());
    }

    /** Whether a span holds a point at a known distance from one that is placed. */
    public boolean isBar(Span span, Node node) {
        Variable length = span.length();
        return length != null && isPlaced(span.other(node)) && knows(length);
    }

    /** The height of a triangle over its longest side, as a share of that; NaN unless dimensions give all its sides. */
    public double statedSpread(Node first, Node second, Node third) {
        double a = stated(first, second),
                b = stated(second, third),
                c = stated(first, third),
                longest = Math.max(a, Math.max(b, c));
        return Math.sqrt(Math.max(0, (a + b + c) * (a + b - c) * (a - b + c) * (b - a + c))) / (2 * longest * longest);
    }

    private double stated(Node a, Node b) {
        Span span = a.spanTo(b);
        Variable length = span == null ? null : span.length();
        Expr value = length == null ? null : value(length);
        return value == null ? Double.NaN : Stated.value(system.problem(), value);
    }

    /** The name of each placed point, in the order placed. */
    public Map<Node, String> placed() {
        return Collections.unmodifiableMap(placed);
    }

    void place(Node node, String name) {
        placed.put(node, name);
        placedIds.set(node.id());
    }

    /** From now on, what is derived from a point's coordinates starts from that point. */
    void restOn(Node node, Grounds point) {
        for (int i = 0; i < node.coordinates().size(); i++) {
            setGrounds(node.coordinates().get(i), point);
        }
    }

    /** The first placed point of a line, or of a part by its axis; null if it has none. */
    public @Nullable Node anchor(Object carrierOrAxis) {
        return anchors.get(carrierOrAxis);
    }

    /** Gives the anchor that there was. */
    @Nullable
    Node setAnchorIfNone(Object carrierOrAxis, Node node) {
        return anchors.putIfAbsent(carrierOrAxis, node);
    }

    /** Notes that no further sense of an axis's family may be fixed. False if that was so already. */
    public boolean markOriented(Axis axis) {
        return oriented.add(axis.family());
    }

    /** Whether a name stands for a sense, be it a variable or a step. */
    public boolean isSense(Expr.Name name) {
        Variable variable = system.variable(name);
        return variable != null ? variable.kind() == Variable.Kind.SENSE : steps.isSense(name);
    }

    boolean isChosen(Variable sense) {
        return chosen.contains(sense);
    }

    /** Fixes a sense, which a guard then holds to be the figure's own. */
    void choose(Variable sense, Expr value) {
        chosen.add(sense);
        set(sense, value, Grounds.NONE);
    }

    /** Takes over the senses that were chosen or fixed in a part's frame. */
    public void adoptSenses(Frame part) {
        chosen.addAll(part.chosen);
        oriented.addAll(part.oriented);
    }

    /** The name of a placed point. */
    public Expr name(Node node) {
        return Expr.name(Objects.requireNonNull(placed.get(node)));
    }

    public boolean knows(Variable variable) {
        return value(variable) != null;
    }

    /** Whether an equation can tell this frame something. A part does not build again what the plane has. */
    public boolean admits(Equation equation) {
        boolean invariant = equation.role() == Equation.Role.INVARIANT
                || (equation.role() == Equation.Role.DERIVED
                        && equation.axis() != null
                        && !equation.axis().isFrame());
        return plane == null || (invariant && plane.unknowns(equation) > 0);
    }

    public boolean admits(Span span) {
        return plane == null || !plane.isPlaced(span.a()) || !plane.isPlaced(span.b());
    }

    public boolean admits(Axis axis) {
        return plane == null || !plane.knows(axis.heading());
    }

    public int unknowns(Equation equation) {
        return unknowns(equation.sought());
    }

    public int unknowns(List<Variable> variables) {
        int count = 0;
        for (int i = 0; i < variables.size(); i++) {
            count += knows(variables.get(i)) ? 0 : 1;
        }
        return count;
    }

    public boolean isOriented(Axis axis) {
        return oriented.contains(axis.family()) || (plane != null && plane.isOriented(axis));
    }

    /** A variable's value in the guide, as seen from this frame. */
    public double drawn(Variable variable) {
        if (origin == null || variable.isIntrinsic()) {
            return system.drawn(variable);
        }
        if (variable.node() != null) {
            double dx = system.drawn(variable.node().x()) - system.drawn(origin.x());
            double dy = system.drawn(variable.node().y()) - system.drawn(origin.y());
            double cos = Op.COS.apply(turn, 0);
            double sin = Op.SIN.apply(turn, 0);
            return variable.kind() == Variable.Kind.X ? cos * dx + sin * dy : cos * dy - sin * dx;
        }
        return variable.carrier() == null
                ? system.drawn(variable) - turn
                : system.drawn(variable)
                        - system.guide.of(variable.carrier().direction().unit().cross(origin.at()));
    }

    public double[] drawn(Node node) {
        return origin == null ? system.guide.of(node) : new double[] {drawn(node.x()), drawn(node.y())};
    }

    public double drawn(Expr expr) {
        return expr.valueBy(name -> name.number() < 0 ? steps.drawn(name) : drawn(system.variable(name.number())));
    }

    /** An expression with what is known put in. */
    public Expr substitute(Expr expr) {
        return expr.replaceNumbered(name -> value(system.variable(name.number())));
    }

    /** An expression as a sum of what is still sought; null if it is not linear in that. */
    @Nullable
    public Affine linearise(Expr expr) {
        return Affine.of(expr, this, Variable::isSought);
    }

    /** Whether a step that reads this expression would first have to choose a sense. */
    public boolean needsChoice(Expr expr) {
        if (!expr.hasNumbered()) {
            return false;
        }
        if (expr instanceof Expr.Apply node) {
            return needsChoice(node.left()) || needsChoice(node.right());
        }
        Variable variable = system.variable(((Expr.Name) expr).number());
        return !variable.isSought() && !knows(variable);
    }

    public boolean needsChoice(Affine row) {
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
            return step("sum", Definition.VALUE, List.of(expr), drawn(expr), "", Reason.of(Reason.Basis.SHORTHAND));
        }
        return system.addShorthand(expr, drawn(expr)).ref();
    }

    /** An expression in names of the plan alone. The senses and shorthands that it needs become steps. */
    public Expr resolve(Expr expr) {
        if (needsChoice(expr)) {
            NavigableMap<Integer, Variable> wanted = new TreeMap<>();
            Deque<Expr> unread = new ArrayDeque<>(List.of(expr));
            while (!unread.isEmpty()) {
                unread.pop().visitNumbered(name -> {
                    Variable variable = system.variable(name);
                    if (variable != null && !knows(variable) && wanted.put(variable.id(), variable) == null) {
                        unread.push(Objects.requireNonNullElse(system.formula(variable), Expr.ZERO));
                    }
                });
            }
            wanted.values().forEach(this::supply);
        }
        return Sums.collect(substitute(expr));
    }

    private void supply(Variable variable) {
        Expr formula = system.formula(variable);
        if (formula != null) {
            Expr value = resolve(formula);
            set(
                    variable,
                    value.size() <= INLINED
                            ? value
                            : step(
                                    variable.label(),
                                    Definition.VALUE,
                                    List.of(value),
                                    system.drawn(variable),
                                    "",
                                    Reason.of(Reason.Basis.SHORTHAND)),
                    Grounds.NONE);
        } else if (variable.axis() != null && !isOriented(variable.axis())) {
            oriented.add(variable.axis().family());
            choose(variable, Expr.ONE);
        } else {
            chosen.add(variable);
            nameSense(variable, "sense", List.of(), Reason.of(Reason.Basis.CHOICE));
        }
    }

    /** Defines a sense as the sign of something known. */
    void measure(Variable sense, Expr signed, Grounds why) {
        if (signed instanceof Expr.Constant) {
            set(sense, signed.apply(Op.SIGN), why);
        } else {
            nameSense(sense, Definition.VALUE, List.of(signed.apply(Op.SIGN)), new Reason(Reason.Basis.MEASURED, why));
        }
    }

    private void nameSense(Variable sense, String function, List<Expr> arguments, Reason reason) {
        Expr.Name name = step(sense.label(), function, arguments, 1, Notes.ofSense(sense), reason);
        steps.markSense(name.name());
        set(sense, name, Grounds.NONE);
    }

    /**
     * The sense of a direction whose heading is about to be taken from two points. In a family with no sense fixed
     * yet, this one is.
     */
    public Expr orient(Variable sense) {
        Expr value = resolve(sense.ref());
        oriented.add(Objects.requireNonNull(sense.axis()).family());
        return value;
    }

    /** Adds a step that defines one helper number, and gives its name. */
    public Expr.Name step(
            String label, String function, List<Expr> arguments, double drawn, String note, Reason reason) {
        String name = helper(label);
        define(name, function, arguments, new double[] {drawn}, note, reason);
        return Expr.name(name);
    }

    /** Adds a step that gives a variable its value, and gives its name. */
    public Expr.Name step(Variable variable, String function, List<Expr> arguments, Reason reason) {
        String name = nameFor(variable);
        String note = Notes.of(variable, !isPlane(), function.equals(Multifunctions.FREE));
        define(name, function, arguments, new double[] {drawn(variable)}, note, reason);
        return Expr.name(name);
    }

    /** Adds a step that defines a helper, and gives its name. Its drawn numbers are worked out if they are not given. */
    public Expr.Name helper(
            String label, String function, List<Expr> arguments, double @Nullable [] drawn, Reason reason) {
        String name = helper(label);
        define(name, function, arguments, drawn, "", reason);
        return Expr.name(name);
    }

    void define(
            String name, String function, List<Expr> arguments, double @Nullable [] at, String note, Reason reason) {
        List<Expr> resolved = new ArrayList<>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            resolved.add(resolve(arguments.get(i)));
        }
        steps.add(List.of(name), function, resolved, at, note, reason);
    }

    String helper(String label) {
        return steps.helper(isPlane() ? label : label + "_own");
    }

    /** An unknown keeps the user's name for it. */
    public String nameFor(Variable variable) {
        if (variable.kind() == Variable.Kind.NUMBER) {
            return isOwed(variable)
                    ? variable.label()
                    : helper(
                            variable.scale() == 1
                                    ? variable.label().replace('.', '_')
                                    : variable.label().replaceFirst("^_", "") + "_scaled");
        }
        return helper(variable.node() == null ? variable.label() : variable.label() + "_" + Notes.axisOf(variable));
    }

    private boolean isOwed(Variable number) {
        return number.scale() == 1
                && isPlane()
                && steps.isWanted(number.label())
                && system.problem().layout().indexOf(number.label()) >= 0;
    }

    /** Records a value for a variable, and gives it: the expression itself if it is short, or else a new name for it. */
    Expr setNamed(Variable variable, Expr value, Reason reason) {
        Expr resolved = resolve(value);
        boolean plain = resolved.size() == 1;
        boolean own = variable.kind() == Variable.Kind.NUMBER && isOwed(variable);
        // A heading keeps its drawn value only under a name, and later steps read their branch from it.
        boolean stale = variable.kind() == Variable.Kind.HEADING
                && !(resolved instanceof Expr.Constant)
                && !(plain && drawn(resolved) == drawn(variable));
        boolean stepped = own || stale || resolved.size() > INLINED;
        Expr named = stepped ? step(variable, Definition.VALUE, List.of(resolved), reason) : resolved;
        set(variable, named, stepped ? Grounds.NONE : reason.grounds());
        return named;
    }
}
