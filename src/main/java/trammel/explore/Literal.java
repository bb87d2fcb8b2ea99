package trammel.explore;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.format.gcs.Source;
import trammel.format.gcs.SourceEdits;
import trammel.model.Constraint;
import trammel.model.Predicates;

/** A number written inside a constraint, as in {@code length(s, 40)}. Only once it has a name can it be set. */
public final class Literal {
    private Literal() {}

    /** The constraint on a line if its one number names nothing; otherwise null. */
    public static @Nullable Constraint on(Explorer explorer, int line) {
        return explorer.problem().constraints().stream()
                .filter(constraint -> constraint.place().line() == line && isLiteral(constraint))
                .filter(constraint -> !Statements.isEquation(explorer.source().line(line)))
                .findFirst()
                .orElse(null);
    }

    private static boolean isLiteral(Constraint constraint) {
        return constraint.numbers().size() == 1
                && constraint.number().names().isEmpty()
                && !constraint.predicate().name().equals(Predicates.PICK);
    }

    /** Moves the number, as it was written, to a new dimension at the end of the text, and returns its name. */
    public static String name(Explorer explorer, int line) {
        Constraint constraint = on(explorer, line);
        if (constraint == null) {
            throw new Refusal("line " + line + " has no plain number to name");
        }
        Source source = explorer.source();
        String statement = source.line(line);
        // Objects are bare names, so the number runs from the comma after the last of them to the closing bracket.
        int from = 0;
        for (int i = 0; i < constraint.shapes().size(); i++) {
            from = statement.indexOf(',', from) + 1;
        }
        int to = statement.lastIndexOf(')', statement.contains("#") ? statement.indexOf('#') : statement.length());
        if (from == 0 || to < from) {
            throw new Refusal("the number on line " + line + " could not be told from the rest; name it in the text");
        }
        String name = new Pencil(explorer).freshName(constraint.predicate().name());
        List<String> lines = new ArrayList<>(List.of(source.text().split("(?<=\\n)|(?<=\\r)(?!\\n)", -1)));
        lines.set(
                line - 1,
                statement.substring(0, from) + " " + name + lines.get(line - 1).substring(to));
        Source named = Source.of(source.name(), String.join("", lines));
        explorer.replaceText(SourceEdits.append(
                        named, name + " = " + statement.substring(from, to).strip())
                .text());
        return name;
    }
}
