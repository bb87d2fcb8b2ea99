package trammel.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.model.Conic;
import trammel.model.Definition;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Vec;

/** The multifunctions of the language, by name. Each is defined whole in the file of its family. */
public final class Multifunctions {
    /** A number that no constraint settles. Its argument is the value that it was drawn with. */
    public static final String FREE = "free";

    public static final String LINEAR = "linear";
    public static final String QUADRATIC = "quadratic";
    public static final String NUMERIC = "numeric";

    private static final Map<String, Multifunction> BY_NAME = new LinkedHashMap<>();

    static {
        for (List<Multifunction> family : List.of(
                Formulas.all(),
                Intersections.all(),
                ConicMeetings.all(),
                Scalars.all(),
                SpaceSteps.all(),
                Blocks.all())) {
            family.forEach(function -> BY_NAME.put(function.name(), function));
        }
    }

    private Multifunctions() {}

    /** All of them. The one named {@link Definition#VALUE} is written as a bare expression. */
    public static Collection<Multifunction> all() {
        return Collections.unmodifiableCollection(BY_NAME.values());
    }

    public static @Nullable Multifunction named(String name) {
        return BY_NAME.get(name);
    }

    public static Multifunction of(Definition definition) {
        return Objects.requireNonNull(BY_NAME.get(definition.function()), definition.function());
    }

    /** The names of the numbers that a step defines. */
    public static List<String> outputs(Definition definition) {
        Sort sort = of(definition).sort();
        if (sort == Sort.NUMBER) {
            return definition.names();
        }
        List<String> outputs = new ArrayList<>(sort.fields().size());
        sort.fields().forEach(field -> outputs.add(definition.name() + field));
        return outputs;
    }

    /** The numbers that a step reads. For a block: its parameters, then where its unknowns start from. */
    public static List<Expr> operands(Definition definition, Problem problem) {
        Multifunction function = of(definition);
        List<Expr> operands = new ArrayList<>();
        if (function.isBlock()) {
            Equations.parametersOf(definition.arguments(), definition.names())
                    .forEach(name -> operands.add(Expr.name(name)));
            for (int i = 0; i < definition.names().size(); i++) {
                operands.add(Expr.of(
                        definition.drawn().isEmpty() ? 1 : definition.drawn().get(i)));
            }
            return operands;
        }
        for (int i = 0; i < definition.arguments().size(); i++) {
            Expr argument = definition.arguments().get(i);
            Sort sort = sortOf(function.signature().charAt(i));
            if (sort == Sort.NUMBER) {
                operands.add(argument);
            } else {
                addFields(
                        ((Expr.Name) argument).name(),
                        sort == Sort.POINT && problem.setting().spatial() ? Sort.SPACE_POINT : sort,
                        problem,
                        operands);
            }
        }
        return operands;
    }

    /** The sort that a letter of a signature asks for. */
    private static Sort sortOf(char letter) {
        return switch (letter) {
            case 'P' -> Sort.POINT;
            case 'L' -> Sort.LINE;
            case 'C' -> Sort.CIRCLE;
            case 'K' -> Sort.CURVE;
            default -> Sort.NUMBER;
        };
    }

    private static void addFields(String name, Sort sort, Problem problem, List<Expr> operands) {
        Shape shape = problem.shape(name);
        if (shape == null) {
            sort.fields().forEach(field -> operands.add(Expr.field(name, field)));
        } else if (sort == Sort.SPACE_POINT) {
            Vec at = shape.at();
            operands.addAll(List.of(at.x(), at.y(), at.z()));
        } else if (shape.sort() == Sort.CURVE) {
            operands.addAll(Conic.of(shape).numbers());
        } else if (shape.kind() == Shape.Kind.SEGMENT) {
            Vec direction = shape.direction();
            operands.addAll(List.of(shape.at().x(), shape.at().y(), direction.x(), direction.y()));
        } else {
            for (int i = 0; i < shape.width(); i++) {
                operands.add(shape.field(i));
            }
        }
    }
}
