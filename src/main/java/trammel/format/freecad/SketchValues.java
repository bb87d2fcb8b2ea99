package trammel.format.freecad;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import trammel.algebra.expr.Expr;
import trammel.format.cad.Literals;
import trammel.format.cad.SketchText;

/** Ties a sketch's dimensions to their formulas, and defines in its text each parameter that those need. */
final class SketchValues {
    private final SketchText text;
    private final Parameters parameters;
    private final ParameterNames spelling;
    private final Map<Parameter, String> names = new LinkedHashMap<>();
    private final Deque<Parameter> undefined = new ArrayDeque<>();

    /** @param dimensions the names of those that the text states */
    SketchValues(SketchText text, Map<Parameter, String> dimensions, Parameters parameters, ParameterNames spelling) {
        this.text = text;
        this.parameters = parameters;
        this.spelling = spelling;
        dimensions.forEach((dimension, name) -> names.putIfAbsent(dimension.source, name));
        dimensions.forEach((dimension, name) -> {
            if (dimension.slot.formula() != null) {
                boolean owns = name.equals(names.get(dimension.source));
                define(name, owns ? dimension.source : dimension, owns && !dimension.source.equals(dimension));
            }
        });
        while (!undefined.isEmpty()) {
            Parameter next = undefined.remove();
            define(name(next), next, true);
        }
    }

    /** The parameters that the text has, with their names there. */
    Map<Parameter, String> names() {
        return names;
    }

    private void define(String name, Parameter parameter, boolean foreign) {
        String expression = parameter
                .number()
                .expr()
                .replaceNumbered(other -> Expr.name(name(parameters.all().get(other.number()))))
                .text();
        if (foreign) {
            text.define(name, expression, parameter.slot.title());
        } else {
            text.define(name, expression);
        }
        if (parameter.trouble != null) {
            text.warn(name + " keeps its saved value, not its expression "
                    + Literals.quoted(String.valueOf(parameter.slot.formula())) + ", which "
                    + parameter.trouble.reason());
        }
    }

    private String name(Parameter parameter) {
        return names.computeIfAbsent(parameter, unnamed -> {
            undefined.add(unnamed);
            String plain = spelling.plain(unnamed);
            return !plain.isEmpty() && text.freshName(plain).equals(plain)
                    ? plain
                    : text.freshName(ParameterNames.qualified(unnamed));
        });
    }
}
