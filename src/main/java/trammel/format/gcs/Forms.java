package trammel.format.gcs;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import trammel.model.Form;
import trammel.model.Predicates;
import trammel.model.Quantities;

/** Matches the arguments of a constraint or a measure to its forms. */
final class Forms {
    private Forms() {}

    /** Which argument stands at a position of the signature. */
    static int argumentAt(int position, boolean swapped) {
        return swapped && position < 2 ? 1 - position : position;
    }

    /** Whether each argument may be what the form asks for; {@code swapped} exchanges the first two. */
    static boolean fits(Form form, List<Operand> arguments, boolean swapped) {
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

    /** The form that the arguments take, preferring one in the order written; null if none fits. */
    static <F extends Form> @Nullable F of(List<F> forms, List<Operand> arguments) {
        F swapped = null;
        for (F form : forms) {
            if (fits(form, arguments, false)) {
                return form;
            }
            swapped = swapped == null && fits(form, arguments, true) ? form : swapped;
        }
        return swapped;
    }

    /** Why a measure cannot take its arguments, with the form that works; null if it can. */
    static @Nullable String misuse(MeasureCall call) {
        if (of(call.forms(), call.arguments()) != null) {
            return null;
        }
        if (of(Predicates.forms(call.name()), call.arguments()) != null) {
            return "with its number, " + call.name()
                    + " is a constraint, and needs a line of its own; as a measure it takes only "
                    + takes(signatures(call));
        }
        return Quantities.takesPolygon(call.name())
                ? call.name() + " takes three or more points, not " + given(call.arguments())
                : mismatch(call.name(), signatures(call), call.arguments());
    }

    /** What to say of a measure that stands where a statement should. */
    static String noStatement(String name, String text) {
        return name + " measures, and states nothing by itself; write '" + text + " = 10' to constrain it, or 'x = "
                + text + "' to report it";
    }

    static List<String> signatures(Call call) {
        List<String> all = call.forms().stream().map(Form::signature).toList();
        // The forms for conics, splines and planes would only crowd the message of someone who has none.
        List<String> plain = all.stream()
                .filter(each -> each.matches("[PLSCAXkan]*") && !each.equals("Pkkk"))
                .toList();
        return plain.isEmpty()
                        || call.arguments().stream()
                                .anyMatch(each -> (each.kinds() & (Kinds.CURVES | Kinds.PLANE)) != 0)
                ? all
                : plain;
    }

    /** Says what a name takes and what it was given. */
    static String mismatch(String name, List<String> signatures, List<Operand> arguments) {
        return name + " takes " + takes(signatures) + ", not " + given(arguments);
    }

    static String takes(List<String> signatures) {
        StringJoiner takes = new StringJoiner(" or ");
        for (String signature : signatures) {
            StringJoiner letters = new StringJoiner(", ", "(", ")");
            for (int i = 0; i < signature.length(); i++) {
                letters.add(word(signature.charAt(i)));
            }
            takes.add(letters.toString());
        }
        return takes.toString();
    }

    private static String given(List<Operand> arguments) {
        int most = 8;
        StringJoiner given = new StringJoiner(", ", "(", arguments.size() > most ? ", ...)" : ")");
        for (Operand argument : arguments.subList(0, Math.min(most, arguments.size()))) {
            Symbol bare = argument.bare();
            String kinds = argument.kinds() == Kinds.UNDECLARED ? "undeclared" : Kinds.words(argument.kinds());
            given.add(bare == null ? kinds : kinds + " " + bare.name);
        }
        return given.toString();
    }

    private static String word(char letter) {
        return switch (letter) {
            case 'L' -> "line";
            case 'C' -> "circle";
            case 'X' -> "object";
            case 'K' -> "conic";
            case 'Q' -> "conic or spline";
            case 'O' -> "any curve";
            default -> Kinds.words(Kinds.ofLetter(letter));
        };
    }
}
