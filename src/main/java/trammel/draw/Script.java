package trammel.draw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.explore.Statements;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.format.gcs.SourceEdits;
import trammel.model.Predicates;
import trammel.model.Problem;

/** The statements of one edit: its dimensions, then its objects, then its constraints, after the text so far. */
final class Script {
    /** More than a hand can mean. */
    static final int DIGITS = 4;

    static final Pattern NAMED = Pattern.compile("(" + Statements.NAME + ")\\s*=\\s*(.*)");

    final Paper paper;
    final List<String> declarations = new ArrayList<>();

    private final List<String> dimensions = new ArrayList<>();
    private final List<String> constraints = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private Source before;

    Script(Explorer explorer) {
        this.paper = Paper.of(explorer);
        this.before = explorer.source();
    }

    static String call(String head, Object... arguments) {
        return Stream.of(arguments).map(String::valueOf).collect(Collectors.joining(", ", head + "(", ")"));
    }

    /** The text that the statements are added to. */
    Source before() {
        return before;
    }

    void rebase(Source edited) {
        before = edited;
    }

    void define(String name, String expression) {
        dimensions.add(name + " = " + expression);
    }

    void state(String predicate, Object... arguments) {
        constraints.add(call(predicate, arguments));
    }

    /** States a dimension if its value was typed. */
    void measure(Value value, String predicate, Object... objects) {
        if (value.isTyped()) {
            state(
                    predicate,
                    Stream.concat(Stream.of(objects), Stream.of(value.expression()))
                            .toArray());
        }
    }

    /** The prefix with the lowest number that is no name yet. */
    String freshName(String prefix) {
        for (int number = 1; ; number++) {
            if (take(prefix + number)) {
                return prefix + number;
            }
        }
    }

    /** The word itself, unless it is in use or a constraint has that name. */
    String dimensionName(String word) {
        if (!Predicates.names().contains(word)) {
            if (take(word)) {
                return word;
            }
            taken.add(word + 1);
        }
        return freshName(word);
    }

    boolean isUsed(String name) {
        Problem problem = paper.problem();
        return taken.contains(name)
                || problem.shape(name) != null
                || problem.layout().has(name)
                || problem.layout().measure(name) != null
                || problem.definitions().stream().anyMatch(step -> step.names().contains(name));
    }

    boolean isNewName(String text) {
        return text.matches(Statements.NAME) && !text.equalsIgnoreCase("pi") && !isUsed(text);
    }

    private boolean take(String name) {
        return !isUsed(name) && taken.add(name);
    }

    /**
     * Reads what was typed for a dimension. A plain number gets a name made from the word, so that it can be set; a
     * new name gets the present value, or that after its equals sign; anything else is a formula, and stays one.
     */
    Value read(String typed, String word, double present) {
        String text = typed.strip();
        if (text.isEmpty()) {
            return new Value(present, "");
        }
        Matcher named = NAMED.matcher(text);
        boolean defines = named.matches();
        if (defines || isNewName(text)) {
            String name = defines ? named.group(1) : text;
            String expression = defines ? named.group(2) : ExprText.rounded(present, DIGITS);
            if (isUsed(name)) {
                throw new Refusal("there is something named " + name + " already");
            }
            return defined(name, expression);
        }
        Problem known = known();
        Expr formula = GcsReader.expression(text, known);
        return formula.names().isEmpty()
                ? defined(dimensionName(word), text)
                : new Value(valueOf(formula, known), text);
    }

    private Value defined(String name, String expression) {
        Problem known = known();
        double number = valueOf(GcsReader.expression(expression, known), known);
        taken.add(name);
        define(name, expression);
        return new Value(number, name);
    }

    /** The problem with the dimensions of this edit, which a later field may use. */
    private Problem known() {
        return dimensions.isEmpty() ? paper.problem() : GcsReader.read(SourceEdits.append(before, dimensions));
    }

    private double valueOf(Expr expression, Problem known) {
        return expression.evaluate(name -> known.dimensions().indexOf(name) >= 0
                ? known.dimensions().value(name)
                : paper.figure().layout().indexOf(name) >= 0 ? paper.figure().value(name) : Double.NaN);
    }

    /** All of them, with some more constraints at the end. */
    List<String> statements(Collection<String> more) {
        return Stream.of(dimensions, declarations, constraints, more)
                .flatMap(Collection::stream)
                .toList();
    }

    /** The whole text with those. */
    Source with(Collection<String> more) {
        return SourceEdits.append(before, statements(more));
    }
}
