package trammel.format.gcs;

import java.util.Set;
import trammel.model.Constraint;
import trammel.model.Problem;

/** The version of the language, and the limits on what is read. */
public final class Format {
    /** The highest version that is read. A file is written in the lowest that can say it. */
    public static final int VERSION = 3;

    /** The forms of predicates that version 1 lacks. */
    private static final Set<String> LATER_FORMS = Set.of("angle PPPa", "midpoint PS");

    /** The size of the largest file. Whoever reads one need take no more than a byte beyond it. */
    public static final int MAX_BYTES = 128 << 20;

    /** The largest number in a sketch or a constraint. Its fourth power is still finite. */
    public static final double MAX_MAGNITUDE = 1e60;

    public static final String TOO_LARGE_A_NUMBER = "the number is beyond the limit of 1e60";
    public static final String TOO_LARGE_FOR_MEMORY =
            "the file is too large for the memory that Java was given; allow more, as with JAVA_OPTS=-Xmx4g";

    static final int MAX_LINES = 3_000_000;
    static final int MAX_LINE_LENGTH = 4_000_000;
    static final int MAX_NAMES = 1_500_000;
    static final int MAX_NAME_LENGTH = 200;

    /** How many numbers and names all the statements of a file may hold together. */
    static final int MAX_TERMS = 10_000_000;

    /** How deep brackets, calls, signs and powers may nest. */
    static final int MAX_NESTING = 200;

    /** How tall an expression's tree may be; the algebra walks it recursively. */
    static final int MAX_HEIGHT = 1000;

    /** How many operations and terms an expression may have, with the named measures in it written out. */
    static final int MAX_MEASURE_SIZE = 100_000;

    static final int MAX_FAULTS = 20;

    private Format() {}

    /** The statement that marks a file's version. */
    static String mark(int version) {
        return "format " + version;
    }

    /** The lowest version that has all that a text uses. */
    static int versionOf(Syntax syntax, Problem problem) {
        boolean later = syntax.hasMeasures()
                || syntax.statements.stream().anyMatch(each -> each instanceof Statement.Claim claim && claim.bare())
                || problem.constraints().stream()
                        .map(Constraint::predicate)
                        .anyMatch(form -> LATER_FORMS.contains(form.name() + " " + form.signature()));
        return problem.hasCurves() || syntax.statements.stream().anyMatch(Statement.Option.class::isInstance)
                ? 3
                : later ? 2 : 1;
    }
}
