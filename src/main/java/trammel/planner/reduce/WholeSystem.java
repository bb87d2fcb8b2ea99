package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.newton.Newton;
import trammel.geometry.Tolerance;
import trammel.model.Dimensions;

/**
 * A whole reduction as one system of equations, with every sense as in a guide. Continuation carries a guide along it,
 * and its rank tells what may be free. It only guides: every answer comes from running a plan.
 */
public final class WholeSystem {
    private final Guide guide;
    private final Reduction reduction;
    private final List<Variable> variables = new ArrayList<>();
    private final Equations equations;

    public WholeSystem(Guide guide) {
        this.guide = guide;
        this.reduction = guide.reduction();
        for (Variable variable : reduction.variables) {
            if (variable.isSought() && !reduction.isOfTheFrame(variable)) {
                variables.add(variable);
            }
        }
        List<Expr> residuals = new ArrayList<>();
        for (Equation equation : reduction.equations) {
            if (equation.role != Equation.Role.DERIVED) {
                residuals.add(withConstants(equation.residual()));
            }
        }
        for (Span span : reduction.spans) {
            if (span.length != null && span.direction == null) {
                residuals.add(withConstants(span.vector().length().minus(span.length.ref)));
            }
        }
        this.equations =
                new Equations(residuals, variables.stream().map(Variable::key).toList());
    }

    /** An expression in this system's unknowns and the dimensions. */
    public Expr withConstants(Expr expr) {
        return expr.replaceNumbered(name -> {
            Variable variable = reduction.variable(name);
            return variable == null || (variable.isSought() && !reduction.isOfTheFrame(variable))
                    ? null
                    : Expr.of(guide.of(variable));
        });
    }

    /** Its unknowns, in the order of its columns. */
    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    public Equations equations() {
        return equations;
    }

    /** The values of its unknowns in a guide with the same senses. */
    public double[] valuesIn(Guide other) {
        double[] x = new double[variables.size()];
        Arrays.setAll(x, i -> other.of(variables.get(i)));
        return x;
    }

    /** The guide with these values of its unknowns. */
    public Guide guideAt(double[] x) {
        return guide.with(variables, x);
    }

    /** A workspace with the guide's dimensions. */
    public Equations.Workspace workspace() {
        Equations.Workspace workspace = equations.workspace();
        workspace.setParameters(guide.dimensions()::value);
        return workspace;
    }

    /** Newton's method that moves the user's points and radii least. A made-up guide keeps its first bar in place. */
    public Newton newton(Equations.Workspace workspace) {
        boolean[] angles = new boolean[workspace.equations().unknowns().size()];
        double[] weights = new double[angles.length];
        // Any further unknown is a dimension, which gives way last.
        Arrays.fill(weights, Tolerance.DIMENSION_WEIGHT);
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            Node node = variable.node;
            int count = node != null ? Math.max(1, node.points.size()) : variable.circles.size();
            boolean anchor = reduction.madeUp && node != null && (node.id == 1 || (node.id == 2 && variable == node.y));
            angles[i] = variable.kind == Variable.Kind.HEADING;
            weights[i] = anchor ? Tolerance.ANCHOR_WEIGHT : count > 0 ? count : Tolerance.HELPER_WEIGHT;
        }
        return new Newton(workspace, angles, weights)
                .withSlack(Tolerance.MILD_MISS * reduction.problem.setting().tolerance());
    }

    /** A figure near the guide for which every dimension, and all that is free, has changed a little; null if none is found. */
    public @Nullable Guide forOtherDimensions() {
        Dimensions dimensions = guide.dimensions();
        List<String> unknowns = new ArrayList<>(equations.unknowns());
        equations.parameters().stream()
                .filter(name -> dimensions.value(name) != 0)
                .forEach(unknowns::add);
        Equations.Workspace workspace = new Equations(equations.expressions(), unknowns).workspace();
        workspace.setParameters(dimensions::value);
        double[] x = Arrays.copyOf(valuesIn(guide.shaken(Tolerance.SLIDES)), unknowns.size());
        SplittableRandom random = new SplittableRandom(1);
        for (int i = variables.size(); i < x.length; i++) {
            x[i] = dimensions.value(unknowns.get(i)) * (1 + Tolerance.GENERAL_POSITION * random.nextDouble(-0.5, 0.5));
        }
        return newton(workspace).solve(x, guide.size()) ? guideAt(Arrays.copyOf(x, variables.size())) : null;
    }

    /** The guide with the dimensions that it was drawn with, if there are any with which it holds; otherwise null. */
    public @Nullable Guide withOwnDimensions() {
        List<String> names = equations.parameters();
        Equations.Workspace workspace = new Equations(equations.expressions(), names).workspace();
        workspace.setParameters(name -> guide.of(Expr.name(name)));
        double[] x = names.stream().mapToDouble(guide.dimensions()::value).toArray();
        if (x.length == 0) {
            return null;
        }
        // A drawing is rounded, so the best fit counts even if it is no exact root.
        new Newton(workspace).solve(x, guide.size());
        // The others are held too, since a formula among them may have no value with these.
        Map<String, Double> values = new HashMap<>();
        guide.dimensions()
                .list()
                .forEach(each -> values.put(each.name(), guide.dimensions().value(each.name())));
        for (int i = 0; i < x.length; i++) {
            values.put(names.get(i), x[i]);
        }
        Guide own = guide.with(reduction.problem.withValues(values).dimensions());
        return own.holds() ? own : null;
    }
}
