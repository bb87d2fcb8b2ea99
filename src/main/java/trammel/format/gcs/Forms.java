package trammel.format.gcs;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import trammel.model.Predicate;
import trammel.model.Predicates;

/** Matches the arguments of a constraint to the forms of its predicate. */
final class Forms {
    private Forms() {}

    /** Which argument stands at a position of the signature. */
    static int argumentAt(int position, boolean swapped) {
        return swapped && position < 2 ? 1 - position : position;
    }

    /** Whether each argument may be what the form asks for; {@code swapped} exchanges the first two. */
    static boolean fits(Predicate form, List<Operand> arguments, boolean swapped) {
        String signature = form.signature();
        if (signature.length() != arguments.size() || (swapped && !form.commutes())) {
            return false;
        }
        for (int i = 0; i < signature.length(); i++) {
            if ((arguments.get(argumentAt(i, swapped)).kinds() & Kinds.ofLetter(signature.charAt(i))) == 0) {
                return false;
            }
        }
        return true;
    }

    /** The form that a constraint takes, preferring one in the order written; null if none fits. */
    static @Nullable Predicate of(Statement.Claim claim) {
        Predicate swapped = null;
        for (Predicate form : Predicates.forms(claim.predicate())) {
            if (fits(form, claim.arguments(), false)) {
                return form;
            }
            swapped = swapped == null && fits(form, claim.arguments(), true) ? form : swapped;
        }
        return swapped;
    }

    /** Says what a name takes and what it was given. */
    static String mismatch(String name, List<String> signatures, List<Operand> arguments) {
        StringJoiner takes = new StringJoiner(" or ");
        for (String signature : signatures) {
            StringJoiner letters = new StringJoiner(", ", "(", ")");
            for (int i = 0; i < signature.length(); i++) {
                letters.add(word(signature.charAt(i)));
            }
            takes.add(letters.toString());
        }
        int most = 8;
        StringJoiner given = new StringJoiner(", ", "(", arguments.size() > most ? ", ...)" : ")");
        for (Operand argument : arguments.subList(0, Math.min(most, arguments.size()))) {
            Symbol bare = argument.bare();
            String kinds = argument.kinds() == Kinds.UNDECLARED ? "undeclared" : Kinds.words(argument.kinds());
            given.add(bare == null ? kinds : kinds + " " + bare.name);
        }
        return name + " takes " + takes + ", not " + given;
    }

    private static String word(char letter) {
        return switch (letter) {
            case 'L' -> "line";
            case 'C' -> "circle";
            case 'X' -> "object";
            default -> Kinds.words(Kinds.ofLetter(letter));
        };
    }
}
