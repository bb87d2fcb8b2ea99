package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Vec;
import trammel.plan.Assumption;
import trammel.plan.Grounds;

/**
 * A problem in the planner's terms: points, spans, lines and axes, and equations in their variables. Each merge keeps
 * its grounds. It does not change once {@link Reducer} has built it, so any number of plans can be made from it.
 */
public final class Reduction {
    final Problem problem;

    /** Whether nothing was drawn, so that the whole guide was made up. */
    final boolean madeUp;

    List<Variable> variables = new ArrayList<>();
    List<Equation> equations = new ArrayList<>();

    /** The first is the origin. */
    List<Node> nodes = new ArrayList<>();

    List<Span> spans = new ArrayList<>();
    List<Carrier> carriers = new ArrayList<>();

    /** The first is the frame's. */
    List<Axis> axes = new ArrayList<>();

    /** The node of each point, and of each circle's centre. */
    final ByShape<Node> nodeOf;

    final Map<Shape, Variable> radiusOf = new HashMap<>();
    final ByShape<Direction> directionOf;
    final Map<Shape, Carrier> carrierOf = new HashMap<>();

    /** The unknowns, and the numbers of written helpers. */
    final Map<String, Variable> numbers = new LinkedHashMap<>();

    /** The lengths and radii that constraints measure, by the name of the measure. */
    final Map<String, Expr> sizes = new HashMap<>();

    List<Contact> contacts = new ArrayList<>();

    /** Distances that are zero with these dimensions. The reduction holds only while they are. */
    List<Expr> zeros = new ArrayList<>();

    /** Whether two choices of senses can give one figure. */
    boolean mayRepeat;

    boolean anglesDisagree;

    /** That the product of two senses, of which one belongs to endless lines alone, has the sign of an expression. */
    public record SenseTie(Variable a, Variable b, Expr product, Grounds grounds) {}

    List<SenseTie> senseTies = new ArrayList<>();

    /** What was taken from the drawing. The reduction has only the figures for which all of it is true. */
    List<Assumption> assumptions = new ArrayList<>();

    /** Why each point or centre is at its node, and why each circle has its radius. */
    final Map<Shape, Grounds> nodeGrounds = new HashMap<>();

    final Map<Shape, Grounds> radiusGrounds = new HashMap<>();

    private final Reducer.Mode mode;

    Reduction(Problem problem, Reducer.Mode mode) {
        this.mode = mode;
        this.nodeOf = new ByShape<>(problem.layout());
        this.directionOf = new ByShape<>(problem.layout());
        this.problem = problem;

        this.madeUp = problem.shapes().stream().noneMatch(Shape::isDrawn);
    }

    public Node origin() {
        return nodes.get(0);
    }

    public Node node(Shape pointOrCircle) {
        return Objects.requireNonNull(nodeOf.get(pointOrCircle));
    }

    public Variable radius(Shape circle) {
        return Objects.requireNonNull(radiusOf.get(circle));
    }

    public Direction direction(Shape line) {
        return Objects.requireNonNull(directionOf.get(line));
    }

    public Carrier carrier(Shape line) {
        return Objects.requireNonNull(carrierOf.get(line));
    }

    public Grounds nodeGrounds(Shape pointOrCircle) {
        return nodeGrounds.getOrDefault(pointOrCircle, Grounds.NONE);
    }

    public Grounds radiusGrounds(Shape circle) {
        return radiusGrounds.getOrDefault(circle, Grounds.NONE);
    }

    /** The variable of an unknown or of a written helper, or null. */
    public @Nullable Variable number(String name) {
        return numbers.get(name);
    }

    /** Whether a variable belongs to the origin or to the plane's axes, and so never changes. */
    public boolean isOfTheFrame(Variable variable) {
        return variable.node == origin() || (variable.axis != null && variable.axis.isFrame() && variable.isSought());
    }

    /** The variable that a name in an expression stands for; null for a dimension or a name of the plan. */
    @Nullable
    Variable variable(Expr.Name name) {
        return name.number() < 0 ? null : variables.get(name.number());
    }

    Equation state(Expr expr, Equation.Role role, Grounds grounds) {
        Equation equation = new Equation(expr, role, null, false, grounds, this::variable);
        equations.add(equation);
        for (int i = 0; i < equation.sought.size(); i++) {
            equation.sought.get(i).equations.add(equation);
        }
        return equation;
    }

    /** States an equation that is linear once an axis's heading is known. */
    Equation state(Expr expr, Axis axis, Grounds grounds) {
        Equation equation = state(expr, axis.isFrame() ? Equation.Role.ABSOLUTE : Equation.Role.INVARIANT, grounds);
        equation.axis = axis;
        return equation;
    }

    /** States an equation in the user's own terms. */
    Equation stateGeneral(Expr expr, Grounds grounds) {
        Expr translated = translate(expr);
        boolean[] intrinsic = {true};
        translated.visitNumbered(name -> {
            Variable variable = variable(name);
            intrinsic[0] &= variable == null || variable.isIntrinsic();
        });
        return state(translated, intrinsic[0] ? Equation.Role.INVARIANT : Equation.Role.ABSOLUTE, grounds);
    }

    /** An equation that no displacement of these objects changes. The frame cannot be displaced. */
    void stateAmong(List<Shape> shapes, Expr expr, Grounds grounds) {
        boolean framed = shapes.stream()
                .anyMatch(shape -> shape.isFrame() || shape.parts().contains(Shape.ORIGIN));
        state(expr, framed ? Equation.Role.ABSOLUTE : Equation.Role.INVARIANT, grounds).metric = true;
    }

    /** An expression of the user's, with variables for its unknowns and fields. Dimensions keep their names. */
    public Expr translate(Expr expr) {
        return expr.replaceNames(name -> {
            if (name.number() >= 0) {
                return null;
            }
            if (sizes.containsKey(name.name())) {
                return sizes.get(name.name());
            }
            Variable number = numbers.get(name.name());
            Shape shape = number == null ? problem.shape(name.owner()) : null;
            return shape != null
                    ? field(shape, name.suffix())
                    : number == null ? null : number.ref.over(Expr.of(number.scale));
        });
    }

    private Expr field(Shape shape, String field) {
        if (field.equals(".r")) {
            return radius(shape).ref;
        }
        Vec vector;
        if (shape.sort() != Sort.LINE) {
            vector = node(shape).at();
        } else if (field.startsWith(".d")) {
            vector = direction(shape).unit().times(direction(shape).sense().ref);
        } else {
            vector = direction(shape).unit().left().times(carrier(shape).offsetAlong(direction(shape)));
        }
        return vector.get(field.charAt(field.length() - 1) - 'x');
    }

    public Problem problem() {
        return problem;
    }

    public boolean madeUp() {
        return madeUp;
    }

    /** Whether fixed angles form a ring that does not close, so that there is no figure. */
    public boolean anglesDisagree() {
        return anglesDisagree;
    }

    public Reducer.Mode mode() {
        return mode;
    }

    public List<SenseTie> senseTies() {
        return senseTies;
    }

    public boolean mayRepeat() {
        return mayRepeat;
    }

    public List<Variable> variables() {
        return variables;
    }

    public List<Equation> equations() {
        return equations;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Span> spans() {
        return spans;
    }

    public List<Carrier> carriers() {
        return carriers;
    }

    public List<Axis> axes() {
        return axes;
    }

    public List<Contact> contacts() {
        return contacts;
    }

    public List<Expr> zeros() {
        return zeros;
    }

    public List<Assumption> assumptions() {
        return assumptions;
    }

    /** Ends the building. */
    void seal() {
        senseTies = List.copyOf(senseTies);
        variables.forEach(Variable::seal);
        nodes.forEach(Node::seal);
        carriers.forEach(Carrier::seal);
        axes.forEach(Axis::seal);
        variables = List.copyOf(variables);
        equations = List.copyOf(equations);
        nodes = List.copyOf(nodes);
        spans = List.copyOf(spans);
        carriers = List.copyOf(carriers);
        axes = List.copyOf(axes);
        zeros = List.copyOf(zeros);
        contacts = List.copyOf(contacts);
        assumptions = List.copyOf(assumptions);
    }
}
