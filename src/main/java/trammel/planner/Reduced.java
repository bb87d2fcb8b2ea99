package trammel.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Vec;

/** A problem in the planner's terms: points, spans, lines and axes, and equations in their variables. */
final class Reduced {
    final Problem problem;

    /** The size of the guide. */
    final double size;

    /** Whether nothing was drawn, so that the whole guide was made up. */
    final boolean madeUp;

    final List<Variable> variables = new ArrayList<>();
    final List<Equation> equations = new ArrayList<>();

    /** The first is the origin. */
    final List<Node> nodes = new ArrayList<>();

    final List<Span> spans = new ArrayList<>();
    final List<Carrier> carriers = new ArrayList<>();

    final List<Part> parts = new ArrayList<>();

    /** The first is the frame's. */
    final List<Axis> axes = new ArrayList<>();

    /** The node of each point, and of each circle's centre. */
    final Map<Shape, Node> nodeOf = new HashMap<>();

    final Map<Shape, Variable> radiusOf = new HashMap<>();
    final Map<Shape, Direction> directionOf = new HashMap<>();
    final Map<Shape, Carrier> carrierOf = new HashMap<>();

    /** The unknowns, and the numbers of written helpers. */
    final Map<String, Variable> numbers = new LinkedHashMap<>();

    /** Distances that are zero with these dimensions. The reduction holds only while they are. */
    final List<Expr> zeros = new ArrayList<>();

    /** Whether two choices of senses can give one figure. */
    boolean mayRepeat;

    /** Why the reduction may have lost figures, or null. */
    @Nullable
    String doubt;

    Reduced(Problem problem, double size) {
        this.problem = problem;
        this.size = size;
        this.madeUp = problem.shapes().stream().noneMatch(Shape::isDrawn);
    }

    Node origin() {
        return nodes.get(0);
    }

    Node node(Shape pointOrCircle) {
        return Objects.requireNonNull(nodeOf.get(pointOrCircle));
    }

    Variable radius(Shape circle) {
        return Objects.requireNonNull(radiusOf.get(circle));
    }

    Direction direction(Shape line) {
        return Objects.requireNonNull(directionOf.get(line));
    }

    Carrier carrier(Shape line) {
        return Objects.requireNonNull(carrierOf.get(line));
    }

    Variable add(Variable.Kind kind, String label, double drawn) {
        Variable variable = new Variable(variables.size(), kind, label, drawn);
        variables.add(variable);
        return variable;
    }

    Variable addSense(String label, @Nullable Axis axis) {
        Variable sense = add(Variable.Kind.SENSE, label, 1);
        sense.axis = axis;
        return sense;
    }

    /** The variable that a name in an expression stands for; null for a dimension or a name of the plan. */
    @Nullable
    Variable variable(String name) {
        return name.charAt(0) == '$' ? variables.get(Integer.parseInt(name, 1, name.length(), 10)) : null;
    }

    Equation state(Expr expr, Equation.Role role) {
        Set<Variable> sought = new LinkedHashSet<>();
        List<Variable> senses = new ArrayList<>(0);
        expr.forEachName(name -> {
            Variable variable = variable(name);
            if (variable != null && variable.isSought()) {
                sought.add(variable);
            } else if (variable != null && !senses.contains(variable)) {
                senses.add(variable);
            }
        });
        Equation equation = new Equation(expr, role, sought.toArray(new Variable[0]), senses.toArray(new Variable[0]));
        equations.add(equation);
        for (Variable variable : equation.sought) {
            variable.equations.add(equation);
        }
        return equation;
    }

    /** States an equation that is linear once an axis's heading is known. */
    Equation state(Expr expr, Axis axis) {
        Equation equation = state(expr, axis.isFrame() ? Equation.Role.ABSOLUTE : Equation.Role.INVARIANT);
        equation.axis = axis;
        return equation;
    }

    /** States an equation in the user's own terms. */
    Equation stateGeneral(Expr expr) {
        Expr translated = translate(expr);
        boolean intrinsic = true;
        for (String name : translated.names()) {
            Variable variable = variable(name);
            intrinsic &= variable == null || variable.isIntrinsic();
        }
        return state(translated, intrinsic ? Equation.Role.INVARIANT : Equation.Role.ABSOLUTE);
    }

    /** The value in the guide of an expression in variables and dimensions. */
    double drawn(Expr expr) {
        return expr.evaluate(name -> {
            Variable variable = variable(name);
            return variable != null ? variable.drawn : problem.dimensions().value(name);
        });
    }

    /** An expression of the user's, with variables for its unknowns and fields. Dimensions keep their names. */
    Expr translate(Expr expr) {
        return expr.substitute(name -> {
            Variable number = numbers.get(name);
            Shape shape = number == null ? problem.shape(Sort.owner(name)) : null;
            return shape != null
                    ? field(shape, name.substring(shape.name().length()))
                    : number == null ? null : number.ref;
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
        return field.endsWith("x") ? vector.x() : vector.y();
    }
}
