package trammel;

import java.util.StringJoiner;
import trammel.algebra.expr.ExprText;

/**
 * Builds a problem one statement a call, in any order. The n-th statement is line n in messages and in a {@link
 * Diagnosis}. Positions are the rough sketch, and constrain nothing. Not for sharing between threads.
 */
public final class SketchBuilder {
    private final StringBuilder text = new StringBuilder();
    private boolean construction;

    SketchBuilder() {}

    /** A dimension, which {@link Plan#solve(String, double)} can change. */
    public SketchBuilder dimension(String name, double value) {
        return statement(term(name) + " = " + term(value));
    }

    /** A dimension that follows others, such as {@code "width / 2"}. */
    public SketchBuilder dimension(String name, String expression) {
        return statement(term(name) + " = " + term(expression));
    }

    /** A number that the solver must find. */
    public SketchBuilder unknown(String name, double guess) {
        return statement("unknown " + term(name) + " ~ " + term(guess));
    }

    /** Makes the next object helper geometry, which is solved like the rest and kept apart in exports. */
    public SketchBuilder construction() {
        construction = true;
        return this;
    }

    public SketchBuilder point(String name, double x, double y) {
        return statement("point " + term(name) + " ~ " + list(x, y));
    }

    /** An endless line, directed from the first position to the second. */
    public SketchBuilder line(String name, double x1, double y1, double x2, double y2) {
        return statement("line " + term(name) + " ~ " + list(x1, y1) + " " + list(x2, y2));
    }

    public SketchBuilder segment(String name, String start, String end) {
        return statement("segment " + term(name) + list(start, end));
    }

    /** A circle whose centre has no name. */
    public SketchBuilder circle(String name, double x, double y, double radius) {
        return statement("circle " + term(name) + " ~ " + list(x, y) + " " + term(radius));
    }

    /** A circle around a point. */
    public SketchBuilder circle(String name, String centre, double radius) {
        return statement("circle " + term(name) + list(centre) + " ~ " + term(radius));
    }

    /** An arc, counter-clockwise from its start to its end. */
    public SketchBuilder arc(String name, String centre, String start, String end) {
        return statement("arc " + term(name) + list(centre, start, end));
    }

    /**
     * A constraint, such as {@code constrain("distance", "a", "b", 40)}.
     *
     * @param arguments each a {@link Number}, or a {@link String} that is a name or an expression
     */
    public SketchBuilder constrain(String predicate, Object... arguments) {
        return statement(term(predicate) + list(arguments));
    }

    /**
     * Any one line of the language.
     *
     * @throws IllegalArgumentException if it has a line break
     */
    public SketchBuilder statement(String line) {
        if (line.contains("\n") || line.contains("\r")) {
            throw new IllegalArgumentException("a statement has one line: " + line);
        }
        text.append(construction ? "construction " : "").append(line).append('\n');
        construction = false;
        return this;
    }

    /**
     * The problem so far.
     *
     * @throws TrammelException if a statement is faulty
     */
    public Sketch build() {
        return Sketch.parse(text.toString());
    }

    private static String list(Object... terms) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (Object term : terms) {
            list.add(term(term));
        }
        return list.toString();
    }

    private static String term(Object term) {
        if (term instanceof Number number && Double.isFinite(number.doubleValue())) {
            return ExprText.exact(number.doubleValue());
        }
        // A comment sign would silently drop the rest of the statement.
        if (term instanceof String words && !words.contains("#")) {
            return words;
        }
        throw new IllegalArgumentException("not a name, an expression or a finite number: " + term);
    }
}
