package trammel;

import static trammel.TrammelException.given;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.ExprText;
import trammel.explore.Statements;

/**
 * Builds a problem one statement a call, in any order. The n-th statement is line n in messages and in a {@link
 * Diagnosis}. Positions are the rough sketch, and constrain nothing. The methods of the common constraints return a
 * handle, and the others the builder. Not for sharing between threads.
 */
public final class SketchBuilder {
    private final List<String> lines = new ArrayList<>();
    private final Map<Integer, Constraint> handles = new HashMap<>();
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

    /** Holds an object where it is drawn; in an editor, where it now lies. */
    public Constraint fix(String object) {
        return handle("fix", null, object);
    }

    public Constraint coincident(String point, String other) {
        return handle("coincident", null, point, other);
    }

    public Constraint on(String point, String curve) {
        return handle("on", null, point, curve);
    }

    public Constraint midpoint(String point, String segment) {
        return handle("midpoint", null, point, segment);
    }

    public Constraint horizontal(String line) {
        return handle("horizontal", null, line);
    }

    public Constraint vertical(String line) {
        return handle("vertical", null, line);
    }

    public Constraint parallel(String line, String other) {
        return handle("parallel", null, line, other);
    }

    public Constraint perpendicular(String curve, String other) {
        return handle("perpendicular", null, curve, other);
    }

    public Constraint tangent(String curve, String other) {
        return handle("tangent", null, curve, other);
    }

    /** Both pass through the point, and touch there. */
    public Constraint tangent(String curve, String other, String point) {
        return handle("tangent", null, curve, other, point);
    }

    /** The same length, or the same radii. */
    public Constraint equal(String curve, String other) {
        return handle("equal", null, curve, other);
    }

    public Constraint concentric(String curve, String other) {
        return handle("concentric", null, curve, other);
    }

    /** Two points mirror each other in a line or a point. */
    public Constraint symmetric(String point, String other, String mirror) {
        return handle("symmetric", null, point, other, mirror);
    }

    /** Between points, lines or the rims of circles. */
    public Constraint distance(String object, String other, double value) {
        return handle("distance", term(value), object, other);
    }

    public Constraint distance(String object, String other, String expression) {
        return handle("distance", term(expression), object, other);
    }

    /** Of a segment, or along an arc. */
    public Constraint length(String curve, double value) {
        return handle("length", term(value), curve);
    }

    public Constraint length(String curve, String expression) {
        return handle("length", term(expression), curve);
    }

    public Constraint radius(String circle, double value) {
        return handle("radius", term(value), circle);
    }

    public Constraint radius(String circle, String expression) {
        return handle("radius", term(expression), circle);
    }

    /** The counter-clockwise turn from one line to another. */
    public Constraint angle(String line, String other, double degrees) {
        return handle("angle", term(degrees), line, other);
    }

    public Constraint angle(String line, String other, String expression) {
        return handle("angle", term(expression), line, other);
    }

    /**
     * Any constraint, such as {@code constrain("distance", "a", "b", 40)}.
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
        if (given(line, "the statement").contains("\n") || line.contains("\r")) {
            throw new IllegalArgumentException("a statement has one line: " + line);
        }
        lines.add((construction ? "construction " : "") + line);
        construction = false;
        return this;
    }

    /**
     * The problem so far.
     *
     * @throws TrammelException if a statement is faulty
     */
    public Sketch build() {
        return Sketch.parse(lines.stream().map(line -> line + "\n").collect(Collectors.joining()), handles(0));
    }

    List<String> lines() {
        return lines;
    }

    /** By line, in a text that has so many lines before these. */
    Map<Integer, Constraint> handles(int before) {
        return handles.entrySet().stream()
                .collect(Collectors.toMap(entry -> before + entry.getKey(), Map.Entry::getValue));
    }

    private Constraint handle(String predicate, @Nullable String number, String... objects) {
        for (String name : objects) {
            if (!given(name, "the name of an object").matches(Statements.NAME)) {
                throw new TrammelException(predicate + " takes the name of an object, not '" + name + "'");
            }
        }
        String text = predicate
                + list(Stream.concat(Stream.of(objects), Stream.ofNullable(number))
                        .toArray());
        statement(text);
        Constraint handle = new Constraint(text, List.of(objects));
        handles.put(lines.size(), handle);
        return handle;
    }

    private static String list(Object... terms) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (Object term : given(terms, "the list of arguments")) {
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
