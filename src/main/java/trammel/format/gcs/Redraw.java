package trammel.format.gcs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.ExprText;
import trammel.geometry.FormatTolerance;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Unknown;

/** Moves the sketch of a text to a figure, and leaves all else as the user wrote it. */
public final class Redraw {
    private final Syntax syntax;
    private final Problem problem;
    private final Figure figure;
    private final double size;
    private final Map<String, Double> set;
    private final double[] dimensions;
    private final Patch patch;
    private final Set<Shape> fixed = new HashSet<>();

    private Redraw(Source source, Problem problem, Figure figure, Map<String, Double> set) {
        this.syntax = Syntax.of(source);
        syntax.faults.throwIfAny();
        this.problem = problem;
        this.figure = figure;
        this.size = figure.size();
        this.set = set;
        this.dimensions = problem.dimensions().values(set);
        this.patch = new Patch(source);
    }

    /**
     * The text with every sketch moved to the figure, the dimensions in {@code set} rewritten, and its format marked.
     * What the figure does not place stays as drawn.
     *
     * @param problem what the source reads as
     * @throws IllegalArgumentException if a name in {@code set} is not a dimension, or its value is not finite
     */
    public static String text(Source source, Problem problem, Figure figure, Map<String, Double> set) {
        return new Redraw(source, problem, figure, set).rewrite(Set.of());
    }

    /** The same, with a declaration for each of these names even if the figure does not place it. */
    static String declaring(Source source, Problem problem, @Nullable Figure figure, Set<String> names) {
        return new Redraw(source, problem, figure == null ? nowhere(problem) : figure, Map.of()).rewrite(names);
    }

    private static Figure nowhere(Problem problem) {
        double[] numbers = new double[problem.layout().width()];
        Arrays.fill(numbers, Double.NaN);
        return new Figure(problem.layout(), numbers);
    }

    private String rewrite(Set<String> required) {
        markFormat();
        findFixed();
        declareMissing(required);
        for (Statement statement : syntax.statements) {
            if (statement instanceof Statement.Declaration declaration) {
                redraw(declaration);
            } else if (statement instanceof Statement.Assignment assignment) {
                redraw(assignment);
            } else if (statement instanceof Statement.Claim claim
                    && claim.equated() != null
                    && required.contains(claim.equated().name)) {
                // The plan is about to define the name, and its step must not read back as one more equation.
                patch.replace(claim.start(), claim.start(), Predicates.EQUATION + "(");
                patch.replace(claim.end(), claim.end(), ")");
            }
        }
        return patch.text();
    }

    /** The mark goes under the comment that heads the file. */
    private void markFormat() {
        int version = Format.versionOf(syntax, problem);
        if (!syntax.statements.isEmpty() && syntax.statements.get(0) instanceof Statement.Version marked) {
            if (marked.number() != version) {
                patch.replace(marked.start(), marked.end(), Format.mark(version));
            }
        } else {
            int line = 1;
            while (syntax.source.line(line).stripLeading().startsWith("#")) {
                line++;
            }
            patch.insertLine(line, Format.mark(version));
        }
    }

    private void findFixed() {
        for (Statement statement : syntax.statements) {
            if (statement instanceof Statement.Claim claim
                    && claim.name().equals(Predicates.FIX)
                    && claim.arguments().size() == 1) {
                Symbol held = claim.arguments().get(0).bare();
                Shape shape = held == null ? null : problem.shape(held.name);
                if (shape != null) {
                    fixed.add(shape);
                    fixed.addAll(shape.parts());
                }
            }
        }
    }

    /** New declarations stand together, as far as that keeps the order of the objects and of the unknowns. */
    private void declareMissing(Set<String> required) {
        int run = 0;
        for (Shape shape : problem.shapes()) {
            String sketch = symbol(shape.name()).declaration != null
                    ? null
                    : GcsText.sketch(shape, GcsText.drawing(shape, figure, size));
            boolean wanted = sketch != null && (!sketch.isEmpty() || required.contains(shape.name()));
            run = wanted ? declare(run, shape.place(), GcsText.head(shape) + sketch) : 0;
        }
        run = 0;
        for (Unknown unknown : problem.unknowns()) {
            if (problem.layout().parameters().containsKey(unknown.name())) {
                continue;
            }
            Symbol symbol = symbol(unknown.name());
            String guess = GcsText.result(figure.value(unknown.name()));
            boolean wanted = symbol.declaration == null
                    && symbol.assignment == null
                    && (!guess.isEmpty() || required.contains(symbol.name));
            run = wanted ? declare(run, unknown.place(), StatementParser.UNKNOWN + " " + symbol.name + guess) : 0;
        }
    }

    private int declare(int run, Place firstNamed, String text) {
        int line = run > 0 ? run : firstNamed.line();
        patch.insertLine(line, text);
        return line;
    }

    private Symbol symbol(String name) {
        return Objects.requireNonNull(syntax.symbols.find(name), "the problem was not read from this source");
    }

    private void redraw(Statement.Declaration declaration) {
        String name = declaration.symbol().name;
        Shape shape = problem.shape(name);
        if (shape == null) {
            move(declaration, new double[] {figure.value(name)}, null);
        } else if (!fixed.contains(shape)) {
            double[] numbers = GcsText.drawing(shape, figure, size);
            if (GcsText.areKnown(numbers)) {
                move(declaration, numbers, shape);
            }
        }
    }

    private void redraw(Statement.Assignment step) {
        Double value = set.get(step.symbol().name);
        if (value != null) {
            Operand old = step.arguments().get(0);
            if (!old.expr().is(value) || !old.uses().isEmpty()) {
                patch.replace(old.start(), old.end(), ExprText.exact(value));
            }
            return;
        }
        // An object's branch is told by its declaration; numbers may have only their step to tell it.
        boolean branches = step.function().degree() > 1 && step.function().sort() == Sort.NUMBER;
        if (branches || !step.sketch().isEmpty()) {
            List<String> fields = step.function().sort().fields();
            double[] numbers = new double[step.names().size() * fields.size()];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = valueIn(figure, step.names().get(i / fields.size()).name + fields.get(i % fields.size()));
            }
            move(step, numbers, null);
        }
    }

    /** A number or a field; NaN for a helper's, which no figure holds. */
    static double valueIn(Figure figure, String name) {
        int index = figure.layout().indexOf(name);
        return index < 0 ? Double.NaN : figure.number(index);
    }

    private void move(Statement.Drawable statement, double[] numbers, @Nullable Shape shape) {
        if (statement.sketch().isEmpty()) {
            String sketch = shape == null ? GcsText.result(numbers) : GcsText.sketch(shape, numbers);
            patch.replace(statement.bodyEnd(), statement.bodyEnd(), sketch);
            return;
        }
        for (int i = 0; i < numbers.length; i++) {
            Operand old = statement.sketch().get(i);
            double drawn =
                    old.expr().evaluate(name -> dimensions[problem.dimensions().indexOf(name)]);
            // Only an object's numbers are sure to be lengths, on the scale of the figure.
            double slack = FormatTolerance.COORDINATE_ROUNDING * (shape == null ? Math.abs(numbers[i]) : size)
                    + 2 * Math.ulp(numbers[i]);
            if (Double.isFinite(numbers[i]) && !(Math.abs(drawn - numbers[i]) <= slack)) {
                patch.replace(old.start(), old.end(), ExprText.exact(numbers[i]));
            }
        }
    }
}
