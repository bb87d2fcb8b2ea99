package trammel.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trammel.format.gcs.Source;
import trammel.format.gcs.SourceEdits;
import trammel.model.Shape;

/** Finds statements in a text by the way a user points at them. Lines are counted from 1. */
public final class Statements {
    /** The pattern of a name. */
    public static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_']*";

    private static final String KINDS =
            Stream.of(Shape.Kind.values()).map(Shape.Kind::keyword).collect(Collectors.joining("|"));
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{M}\\p{N}_.])" + NAME + "+(?!\\s*\\()");
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*(?i:construction\\s+)?(?i:" + KINDS + "|unknown)\\s+(" + NAME + ")");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*(" + NAME + "[\\p{L}\\p{M}\\p{N}_,\\s]*+)=");
    private static final Pattern CLAIM = Pattern.compile("\\s*" + NAME + "\\s*\\(");

    /** How the left side of an equation can start, where a command and its argument cannot. */
    private static final Pattern SIDE = Pattern.compile("\\s*(?:[-+(.\\d]|" + NAME + "\\s*[-+*/^.])");

    private Statements() {}

    /** Whether a line starts as a statement of the language does. */
    public static boolean looksLikeOne(String line) {
        return !declaredBy(line).isEmpty()
                || CLAIM.matcher(line).lookingAt()
                || (SIDE.matcher(line).lookingAt() && isEquation(line));
    }

    private static boolean isEquation(String line) {
        return code(line).contains("=");
    }

    /** The first line with this statement, whatever its spacing and its comment; none if there is no such line. */
    public static List<Integer> stating(Source source, String statement) {
        String wanted = squeezed(statement);
        return IntStream.rangeClosed(1, source.lineCount())
                .filter(line -> squeezed(source.line(line)).equals(wanted))
                .limit(1)
                .boxed()
                .toList();
    }

    /** The lines that declare or use a name, and those that use what such lines declare, in rising order. */
    public static List<Integer> restingOn(Source source, String name) {
        Map<String, List<Integer>> mentions = new HashMap<>();
        for (int line = 1; line <= source.lineCount(); line++) {
            for (String word : namesIn(code(source.line(line)))) {
                mentions.computeIfAbsent(word, key -> new ArrayList<>()).add(line);
            }
        }
        Set<Integer> lines = new TreeSet<>();
        Deque<String> gone = new ArrayDeque<>(List.of(name));
        while (!gone.isEmpty()) {
            for (int line : mentions.getOrDefault(gone.remove(), List.of())) {
                if (lines.add(line)) {
                    gone.addAll(declaredBy(source.line(line)));
                }
            }
        }
        return List.copyOf(lines);
    }

    /** The lines that declare or use a name. */
    public static List<Integer> mentioning(Source source, String name) {
        return IntStream.rangeClosed(1, source.lineCount())
                .filter(line -> source.line(line).contains(name)
                        && namesIn(code(source.line(line))).contains(name))
                .boxed()
                .toList();
    }

    /** Whether an object has a declaration, rather than being inferred from its uses or defined by a step. */
    public static boolean declares(Source source, Shape shape) {
        Matcher declaration = DECLARATION.matcher(source.line(shape.place().line()));
        return declaration.lookingAt() && declaration.group(1).equals(shape.name());
    }

    /** A statement that uses one name in place of another. */
    public static String renamed(String code, String name, String replacement) {
        Matcher declaration = DECLARATION.matcher(code);
        int start = declaration.lookingAt() ? declaration.end() : 0;
        return code.substring(0, start)
                + WORD.matcher(code.substring(start))
                        .replaceAll(word -> word.group().equals(name) ? replacement : word.group());
    }

    /** A text in which a dimension has another name. Comments stay as they are. */
    public static Source renamed(Source source, String from, String to) {
        Source edited = source;
        for (int line : mentioning(source, from)) {
            edited = SourceEdits.replace(edited, line, renamed(code(source.line(line)), from, to));
        }
        return edited;
    }

    /** The name of the constraint on a line, in lower case; empty if it states none by a call. */
    public static String head(String line) {
        Matcher claim = CLAIM.matcher(line);
        return claim.lookingAt() && !isEquation(line)
                ? claim.group().replace("(", "").strip().toLowerCase(Locale.ROOT)
                : "";
    }

    /** The arguments of that constraint, as they are written; none if there is no such call. */
    public static List<String> arguments(String line) {
        String code = code(line);
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int start = code.indexOf('(') + 1;
        for (int i = head(line).isEmpty() ? code.length() : start; i < code.length(); i++) {
            char c = code.charAt(i);
            if (depth == 0 && (c == ',' || c == ')')) {
                arguments.add(code.substring(start, i).strip());
                start = i + 1;
            }
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return arguments;
    }

    /** The text without some lines, each of which must hold a statement. */
    public static Source without(Source source, Collection<Integer> lines) {
        Source rest = source;
        for (int line : new TreeSet<>(lines).descendingSet()) {
            if (code(source.line(line)).isBlank()) {
                throw new Refusal("there is no statement on line " + line);
            }
            rest = SourceEdits.delete(rest, line);
        }
        return rest;
    }

    private static List<String> namesIn(String code) {
        Matcher declaration = DECLARATION.matcher(code);
        List<String> names = new ArrayList<>(declaredBy(code));
        Matcher word = WORD.matcher(code).region(declaration.lookingAt() ? declaration.end() : 0, code.length());
        word.results().forEach(found -> names.add(found.group()));
        return names;
    }

    private static List<String> declaredBy(String line) {
        Matcher declaration = DECLARATION.matcher(line);
        if (declaration.lookingAt()) {
            return List.of(declaration.group(1));
        }
        Matcher assignment = ASSIGNMENT.matcher(line);
        List<String> names =
                assignment.lookingAt() ? List.of(assignment.group(1).strip().split("\\s*,\\s*", -1)) : List.of();
        return names.stream().allMatch(name -> name.matches(NAME)) ? names : List.of();
    }

    /** A line without its comment. */
    public static String code(String line) {
        int comment = line.indexOf('#');
        return comment < 0 ? line : line.substring(0, comment);
    }

    private static String squeezed(String line) {
        return code(line).replaceAll("[\\s;]", "");
    }
}
