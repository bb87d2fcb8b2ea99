package trammel.planner.reduce;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.Tolerance;
import trammel.model.Dimensions;
import trammel.model.Figure;
import trammel.model.Layout;
import trammel.model.Shape;
import trammel.model.Sort;

/**
 * A value for each variable of a reduction: the sketch, or a figure that was followed from it. The planner reads sides
 * and ranks from a guide. It decides which steps are taken, and never what a step means. Immutable once built.
 */
public final class Guide {
    private final Reduction reduction;
    private final double size;
    private final Dimensions dimensions;
    private double[] values;

    Guide(Reduction reduction, double size, double[] values) {
        this(reduction, size, reduction.problem.dimensions(), values);
    }

    private Guide(Reduction reduction, double size, Dimensions dimensions, double[] values) {
        this.dimensions = dimensions;
        this.reduction = reduction;
        this.size = size;
        this.values = values;
    }

    public Reduction reduction() {
        return reduction;
    }

    /** Those by which it is read: the problem's, unless it has been given its own. */
    public Dimensions dimensions() {
        return dimensions;
    }

    public Guide with(Dimensions own) {
        return new Guide(reduction, size, own, values);
    }

    public double size() {
        return size;
    }

    public double of(Variable variable) {
        return values[variable.id];
    }

    /** The value of an expression in variables and dimensions. */
    public double of(Expr expr) {
        return expr.valueBy(name -> {
            Variable variable = reduction.variable(name);
            return variable != null ? of(variable) : dimensions.value(name.name());
        });
    }

    public double distance(Node a, Node b) {
        double dx = of(b.x) - of(a.x);
        double dy = of(b.y) - of(a.y);
        double dz = a.coordinates().size() > 2
                ? of(b.coordinates().get(2)) - of(a.coordinates().get(2))
                : 0;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    public double[] of(Node node) {
        double[] at = new double[node.coordinates().size()];
        Arrays.setAll(at, i -> of(node.coordinates().get(i)));
        return at;
    }

    public double heading(Node from, Node to) {
        return Op.ATAN2.apply(of(to.y) - of(from.y), of(to.x) - of(from.x));
    }

    /** Whether two points are far enough apart to give a direction. */
    public boolean areApart(Node a, Node b) {
        return distance(a, b) > Tolerance.VANISHES * size;
    }

    /** Whether it satisfies the constraints, well enough to take ranks in. */
    public boolean holds() {
        return holds(true);
    }

    /** Whether it would satisfy the constraints with other dimensions, as a sketch does after an edit. */
    public boolean holdsInShape() {
        return holds(false);
    }

    private boolean holds(boolean withDimensions) {
        for (Equation equation : reduction.equations) {
            double slack = Tolerance.NEARLY_HOLDS * (equation.periodic ? 360 : size);
            if ((withDimensions || !equation.metric) && !(Math.abs(of(equation.residual())) <= slack)) {
                return false;
            }
        }
        for (Span span : reduction.spans) {
            double gap = span.length == null ? 0 : distance(span.a, span.b) - of(span.length);
            if (!(Math.abs(gap) <= Tolerance.NEARLY_HOLDS * size)) {
                return false;
            }
        }
        return true;
    }

    public boolean hasPositiveLengths() {
        return reduction.variables.stream()
                .allMatch(each -> each.kind != Variable.Kind.LENGTH || of(each) > Tolerance.HOLDS * size);
    }

    /** A guide with other values for these variables. */
    public Guide with(List<Variable> variables, double[] replaced) {
        double[] changed = values.clone();
        for (int i = 0; i < replaced.length; i++) {
            changed[variables.get(i).id] = replaced[i];
        }
        return new Guide(reduction, size, dimensions, changed);
    }

    /** A guide in general position: every number that is sought is moved by up to this share of the size. */
    public Guide shaken(double share) {
        double[] changed = values.clone();
        for (Variable variable : reduction.variables) {
            if (variable.isSought() && !reduction.isOfTheFrame(variable)) {
                double moved = of(variable) + share * size * variable.jitter() * variable.unit(size);
                changed[variable.id] = variable.kind == Variable.Kind.LENGTH ? Math.abs(moved) : moved;
            }
        }
        return new Guide(reduction, size, dimensions, changed);
    }

    Variable add(Variable.Kind kind, String label, double drawn) {
        return add(kind, label, "", drawn);
    }

    Variable add(Variable.Kind kind, String subject, String suffix, double drawn) {
        Variable variable = new Variable(reduction.variables.size(), kind, subject, suffix, null);
        reduction.variables.add(variable);
        values = variable.id < values.length ? values : Arrays.copyOf(values, 2 * variable.id + 16);
        set(variable, drawn);
        return variable;
    }

    Variable addSense(String subject, String suffix, @Nullable Axis axis) {
        Variable sense = add(Variable.Kind.SENSE, subject, suffix, 1);
        sense.axis = axis;
        return sense;
    }

    void set(Variable variable, double value) {
        values[variable.id] = value;
    }

    /** The figure that it stands for. A length that has passed through zero has only turned its span round. */
    public Figure figure() {
        Layout layout = reduction.problem.layout();
        double[] numbers = new double[layout.width()];
        for (Shape shape : layout.shapes()) {
            for (int i = 0; i < shape.width(); i++) {
                double value = of(reduction.translate(shape.field(i)));
                numbers[layout.offset(shape) + i] = shape.sort() == Sort.CIRCLE && i == 2 ? Math.abs(value) : value;
            }
        }
        layout.numbers().forEach(name -> numbers[layout.indexOf(name)] = of(reduction.translate(Expr.name(name))));
        return new Figure(layout, numbers);
    }
}
