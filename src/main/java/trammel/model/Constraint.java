package trammel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import trammel.algebra.expr.Expr;
import trammel.geometry.AnalysisTolerance;

/** A predicate applied to objects and numbers, each in the order of the predicate's signature. */
public record Constraint(Predicate predicate, List<Shape> shapes, List<Expr> numbers, Place place, Measured measured) {
    private static final int NEWTON_STEPS = 4;

    public Constraint(Predicate predicate, List<Shape> shapes, List<Expr> numbers, Place place) {
        this(predicate, shapes, numbers, place, Measured.NOTHING);
    }

    /** A constraint whose numbers hold measures. An equation that gives one a value becomes the predicate that does. */
    public static Constraint measuring(Predicate predicate, List<Shape> shapes, Measured measured, Place place) {
        for (int side = 0; side < 2 && predicate.name().equals(Predicates.EQUATION); side++) {
            Expr value = measured.numbers().get(1 - side);
            for (Measurement alone : measured.measurements()) {
                Predicate giving = measured.numbers().get(side).equals(Expr.name(alone.name()))
                        ? alone.quantity().predicate()
                        : null;
                if (giving != null) {
                    Set<String> names = value.names();
                    List<Measurement> rest = measured.measurements().stream()
                            .filter(each -> names.contains(each.name()))
                            .toList();
                    return measuring(giving, alone.shapes(), new Measured(List.of(value), rest), place);
                }
            }
        }
        return new Constraint(
                predicate,
                shapes,
                measured.expanded(),
                place,
                measured.measurements().isEmpty() ? Measured.NOTHING : measured);
    }

    /** The same with each measurement left as a name in its numbers. No figure has those names. */
    public Constraint asWritten() {
        return measured.measurements().isEmpty() ? this : new Constraint(predicate, shapes, measured.numbers(), place);
    }

    public Shape shape(int index) {
        return shapes.get(index);
    }

    public Vec at(int index) {
        return shapes.get(index).at();
    }

    /** The first of its numbers. */
    public Expr number() {
        return numbers.get(0);
    }

    /** What it means: it holds when all of these do. */
    public List<Condition> conditions() {
        List<Condition> own = predicate.conditions().apply(this);
        if (measured.measurements().isEmpty()) {
            return own;
        }
        List<Condition> all = new ArrayList<>(own);
        measured.measurements().forEach(each -> all.addAll(each.premises()));
        return all;
    }

    /** Of a distance or a length: by how much the figure's exceeds its number. */
    public Expr miss() {
        return predicate.conditions().apply(this).stream()
                .filter(each -> each.kind() == Condition.Kind.LENGTH)
                .findFirst()
                .orElseThrow()
                .expr();
    }

    /** The same in the planner's terms; none if only its conditions say it. */
    public List<Primitive> primitives() {
        return predicate.primitives().apply(this);
    }

    /** The expressions that it reads besides its objects' fields: its numbers, its splines' weights and its {@link Parameters}. */
    public List<Expr> reads() {
        if (!predicate.has(Predicate.Trait.VARIES)) {
            return numbers;
        }
        List<Expr> reads = new ArrayList<>(numbers);
        shapes.forEach(shape -> reads.addAll(shape.weights()));
        Parameters.of(this).forEach(sought -> sought.names().forEach(name -> reads.add(Expr.name(name))));
        return reads;
    }

    /** The statement as the language writes it. */
    public String text() {
        if (!measured.measurements().isEmpty()) {
            return asWritten().text();
        }
        if (predicate.name().equals(Predicates.EQUATION)) {
            return "equation(" + number().text() + " = " + numbers.get(1).text() + ")";
        }
        StringJoiner text = new StringJoiner(", ", predicate.name() + "(", ")");
        shapes.forEach(shape -> text.add(shape.name()));
        numbers.forEach(number -> text.add(number.text()));
        return text.toString();
    }

    /** The number with which a dimension would hold on a figure as it is; NaN if none is found. */
    public double measureOn(Figure figure) {
        double probe = AnalysisTolerance.CLEAR_MOVE * (predicate.signature().endsWith("k") ? figure.size() : 1);
        double value = 7 * probe;
        for (int step = 0; step < NEWTON_STEPS && Double.isFinite(value); step++) {
            value = improved(value, misses(figure, value), misses(figure, value + probe), probe);
        }
        return predicate.signature().endsWith("a") ? Math.IEEEremainder(value, 360) : value;
    }

    /** One step towards the root of the first equation that the number has a say in. */
    private static double improved(double value, double[] here, double[] further, double probe) {
        for (int i = 0; i < Math.min(here.length, further.length); i++) {
            if (here[i] != further[i]) {
                return value - here[i] * probe / (further[i] - here[i]);
            }
        }
        return Double.NaN;
    }

    private double[] misses(Figure figure, double value) {
        return withNumber(value).conditions().stream()
                .filter(Condition::isEquation)
                .mapToDouble(condition -> figure.evaluate(condition.expr()))
                .toArray();
    }

    public Constraint withNumber(double value) {
        return new Constraint(predicate, shapes, List.of(Expr.of(value)), place);
    }
}
