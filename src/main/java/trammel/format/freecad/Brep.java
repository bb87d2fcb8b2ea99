package trammel.format.freecad;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.CadLimits;
import trammel.format.cad.Frame;
import trammel.format.cad.Nurbs;
import trammel.format.cad.Vec;
import trammel.format.freecad.Geometry.Kind;

/** The vertices, edges and faces of a solid in Open CASCADE's BREP text, numbered as FreeCAD does. */
final class Brep {
    private static final Pattern ELEMENT = Pattern.compile("(Edge|Vertex|Face)([1-9]\\d{0,8})");
    private static final int FLAG_COUNT = 7;

    /**
     * A curve in a frame between two parameters. A vertex is the stretch of a line from 0 to 0.
     *
     * @param kind a circle counts as an ellipse
     * @param major a conic's first radius, or a parabola's focal length
     */
    record Piece(
            Kind kind,
            Frame frame,
            double major,
            double minor,
            @Nullable Nurbs spline,
            double first,
            double last) {
        static Piece of(Kind kind, Frame frame, double major, double minor) {
            return new Piece(kind, frame, major, minor, null, 0, 0);
        }

        static Piece line(Vec origin, Vec direction) {
            return of(Kind.SEGMENT, new Frame(origin, direction, Vec.ZERO, Vec.ZERO), 0, 0);
        }

        Piece between(double from, double to) {
            return new Piece(kind, frame, major, minor, spline, from, to);
        }

        Piece placedIn(Frame place) {
            return new Piece(kind, place.place(frame), major, minor, spline, first, last);
        }
    }

    /** A use of a part at a location. */
    private record Use(int part, Frame location) {}

    private record Part(String kind, @Nullable Piece piece, List<Use> children) {}

    private final Words words;
    private final List<Frame> locations = new ArrayList<>(List.of(Frame.WORLD));
    private final List<Optional<Piece>> curves = new ArrayList<>(List.of(Optional.empty()));
    private final List<Part> parts = new ArrayList<>();
    private final List<Optional<Piece>> edges = new ArrayList<>();
    private final List<Optional<Piece>> vertices = new ArrayList<>();
    private final List<Use> faces = new ArrayList<>();
    private final Set<List<Long>> visited = new HashSet<>();
    private long visitsLeft;

    private Brep(byte[] content) {
        words = new Words(content);
        // Parts that reuse each other can make a short text stand for a huge solid.
        visitsLeft = Math.min(CadLimits.RECORDS, 10L * content.length);
        for (int i = words.section("Locations"); i > 0; i--) {
            locations.add(readLocation());
        }
        for (int i = words.section("Curves"); i > 0; i--) {
            curves.add(BrepCurves.read(words));
        }
        int count = words.section("TShapes");
        while (parts.size() < count) {
            parts.add(readPart(count));
        }
        visit(use(words.next(), words.next(), count), 0);
    }

    /** The solid, unless the content is damaged, binary or past the limits. */
    static Optional<Brep> read(byte[] content) {
        try {
            return Optional.of(new Brep(content));
        } catch (CadFormatException unreadable) {
            return Optional.empty();
        }
    }

    /**
     * The element with a name such as {@code Edge4}, or the edges of one outline of a face. A curve of a kind that a sketch cannot
     * have is missing.
     */
    List<Piece> pieces(String element) {
        Matcher name = ELEMENT.matcher(element);
        if (!name.matches()) {
            return List.of();
        }
        int before = Integer.parseInt(name.group(2)) - 1;
        Stream<Optional<Piece>> found =
                switch (name.group(1)) {
                    case "Face" ->
                        faces.stream()
                                .skip(before)
                                .limit(1)
                                .flatMap(face -> children(face).limit(1))
                                .flatMap(this::children)
                                .map(this::piece);
                    case "Edge" -> edges.stream().skip(before).limit(1);
                    default -> vertices.stream().skip(before).limit(1);
                };
        return found.flatMap(Optional::stream).toList();
    }

    /** A matrix by rows, or a product of powers of earlier locations. */
    private Frame readLocation() {
        if (words.count() == 1) {
            double[] m = words.numbers(12);
            return new Frame(
                    new Vec(m[3], m[7], m[11]),
                    new Vec(m[0], m[4], m[8]),
                    new Vec(m[1], m[5], m[9]),
                    new Vec(m[2], m[6], m[10]));
        }
        Frame product = Frame.WORLD;
        for (int index = words.count(); index != 0; index = words.count()) {
            double power = words.number();
            Frame factor = power < 0 ? item(locations, index).inverse() : item(locations, index);
            for (int left = (int) Math.abs(power); left > 0; left /= 2, factor = factor.place(factor)) {
                product = left % 2 == 1 ? factor.place(product) : product;
            }
        }
        return product;
    }

    /** A part is its kind, its geometry, a word of flags, then its children up to a star. */
    private Part readPart(int count) {
        String kind = words.next();
        Piece piece = null;
        if (kind.equals("Ve")) {
            words.skip(1);
            piece = Piece.line(words.vector(), Vec.ZERO);
        } else if (kind.equals("Ed")) {
            words.skip(4);
            if (words.count() == 1) {
                Optional<Piece> curve = item(curves, words.count());
                Frame location = item(locations, words.count());
                double[] range = words.numbers(2);
                piece = curve.map(whole -> whole.between(range[0], range[1]).placedIn(location))
                        .orElse(null);
            }
        }
        String word = words.next();
        while (word.length() != FLAG_COUNT || !word.chars().allMatch(digit -> digit == '0' || digit == '1')) {
            word = words.next();
        }
        List<Use> children = new ArrayList<>();
        for (word = words.next(); !word.equals("*"); word = words.next()) {
            children.add(use(word, words.next(), count));
        }
        return new Part(kind, piece, children);
    }

    /** After a mark of orientation comes the part's number, counted from the last one. */
    private Use use(String part, String location, int count) {
        return new Use(count - Words.count(part.substring(1)), item(locations, Words.count(location)));
    }

    /** Numbers faces, edges and vertices in the order of a depth-first walk; a part counts once for each location. */
    private void visit(Use use, int depth) {
        if (depth > CadLimits.DEPTH || --visitsLeft < 0) {
            throw Words.damaged();
        }
        if (!visited.add(identity(use))) {
            return;
        }
        Part part = item(parts, use.part());
        if (part.kind().equals("Ed") || part.kind().equals("Ve")) {
            (part.kind().equals("Ed") ? edges : vertices).add(piece(use));
        }
        if (part.kind().equals("Fa")) {
            faces.add(use);
        }
        children(use).forEach(child -> visit(child, depth + 1));
    }

    private Stream<Use> children(Use use) {
        return item(parts, use.part()).children().stream()
                .map(child -> new Use(child.part(), use.location().place(child.location())));
    }

    private Optional<Piece> piece(Use use) {
        return Optional.ofNullable(item(parts, use.part()).piece()).map(piece -> piece.placedIn(use.location()));
    }

    /** Rounded, because one location is reached by different products. */
    private static List<Long> identity(Use use) {
        Frame at = use.location();
        Stream<Long> matrix = Stream.of(at.origin(), at.u(), at.v())
                .flatMap(vector -> Stream.of(vector.x(), vector.y(), vector.z()))
                .map(number -> Math.round(number * 1e6 + 0.123));
        return Stream.concat(Stream.of((long) use.part()), matrix).toList();
    }

    private static <T> T item(List<T> list, int index) {
        if (index < 0 || index >= list.size()) {
            throw Words.damaged();
        }
        return list.get(index);
    }
}
