package trammel.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.explore.Statements;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.format.gcs.SourceEdits;
import trammel.model.Constraint;
import trammel.model.Predicates;
import trammel.model.Problem;

/** The number of a constraint as it is written, such as the 40 of {@code length(s, 40)}: naming it and editing it. */
public final class Literal {
    private Literal() {}

    /** The constraint on a line if its one number names nothing; otherwise null. Only a named one can be set. */
    public static @Nullable Constraint on(Explorer explorer, int line) {
        Constraint constraint = dimensionOn(explorer, line);
        return constraint != null && constraint.number().names().isEmpty() ? constraint : null;
    }

    private static @Nullable Constraint dimensionOn(Explorer explorer, int line) {
        return explorer.problem().constraints().stream()
                .filter(constraint -> constraint.place().line() == line)
                .filter(constraint -> constraint.numbers().size() == 1)
                .filter(constraint -> !constraint.predicate().name().equals(Predicates.PICK))
                .filter(constraint ->
                        Statements.arguments(explorer.source().line(line)).size() > 1)
                .findFirst()
                .orElse(null);
    }

    /** Moves the number, as it was written, to a new dimension at the end of the text, and returns its name. */
    public static String name(Explorer explorer, int line) {
        Constraint constraint = on(explorer, line);
        if (constraint == null) {
            throw new Refusal("line " + line + " has no plain number to name");
        }
        Script script = new Script(explorer);
        String name = script.freshName(constraint.predicate().name());
        script.define(name, argument(explorer.source(), line));
        restate(explorer, script, line, name);
        return name;
    }

    /** What a field that edits the number starts with: for a dimension's name, its value. Null if it has no number. */
    public static @Nullable String written(Explorer explorer, int line) {
        if (dimensionOn(explorer, line) == null) {
            return null;
        }
        String argument = argument(explorer.source(), line);
        Problem problem = explorer.problem();
        int index = problem.dimensions().indexOf(argument);
        if (index < 0) {
            return argument;
        }
        String code = Statements.code(explorer.source()
                .line(problem.dimensions().list().get(index).place().line()));
        return code.substring(code.indexOf('=') + 1).replace(";", "").strip();
    }

    /** Gives the number a new expression. A new name, alone or before an equals sign, names or renames it. */
    public static void edit(Explorer explorer, int line, String typed) {
        String old = written(explorer, line);
        if (old == null) {
            throw new Refusal("line " + line + " has no number to edit");
        }
        Script script = new Script(explorer);
        String argument = argument(explorer.source(), line);
        boolean isDimension = explorer.problem().dimensions().indexOf(argument) >= 0;
        String text = typed.strip();
        Matcher named = Script.NAMED.matcher(script.isNewName(text) ? text + " = " + old : text);
        String name = named.matches() ? named.group(1) : argument;
        String expression = named.matches() ? named.group(2) : text;
        GcsReader.expression(expression, explorer.problem());
        if (isDimension && name.equals(argument)) {
            explorer.set(name, expression);
        } else if (!named.matches()) {
            restate(explorer, script, line, expression);
        } else if (script.isUsed(name)) {
            throw new Refusal("there is something named " + name + " already");
        } else if (isDimension) {
            explorer.replaceText(Statements.renamed(
                            SourceEdits.setDimension(explorer.source(), argument, expression), argument, name)
                    .text());
        } else {
            script.define(name, expression);
            restate(explorer, script, line, name);
        }
    }

    private static String argument(Source source, int line) {
        List<String> arguments = Statements.arguments(source.line(line));
        return arguments.get(arguments.size() - 1);
    }

    private static void restate(Explorer explorer, Script script, int line, String number) {
        String statement = explorer.source().line(line);
        List<String> arguments = new ArrayList<>(Statements.arguments(statement));
        arguments.set(arguments.size() - 1, number);
        script.rebase(SourceEdits.replace(
                explorer.source(), line, Script.call(Statements.head(statement), arguments.toArray())));
        explorer.replaceText(script.with(List.of()).text());
    }
}
