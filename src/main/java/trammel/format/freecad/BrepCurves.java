package trammel.format.freecad;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trammel.format.cad.Frame;
import trammel.format.cad.Nurbs;
import trammel.format.cad.Nurbs.Knot;
import trammel.format.cad.Vec;
import trammel.format.freecad.Brep.Piece;
import trammel.format.freecad.Geometry.Kind;

/** Reads the curves of a solid from BREP text. */
final class BrepCurves {
    private BrepCurves() {}

    /** The next curve, unless it is an offset or its numbers do not fit. */
    static Optional<Piece> read(Words words) {
        boolean offset = false;
        int type = words.count();
        // A trimmed (8) or offset (9) curve wraps another.
        for (; type == 8 || type == 9; type = words.count()) {
            offset |= type == 9;
            words.skip(type == 8 ? 2 : 4);
        }
        Optional<Piece> piece =
                switch (type) {
                    case 1 -> Optional.of(Piece.line(words.vector(), words.vector()));
                    case 2 -> conic(words, Kind.ELLIPSE, 1);
                    case 3 -> conic(words, Kind.ELLIPSE, 2);
                    case 4 -> conic(words, Kind.PARABOLA, 1);
                    case 5 -> conic(words, Kind.HYPERBOLA, 2);
                    case 6, 7 -> spline(words, type == 6);
                    default -> throw Words.damaged();
                };
        return offset ? Optional.empty() : piece;
    }

    private static Optional<Piece> conic(Words words, Kind kind, int sizeCount) {
        Vec centre = words.vector();
        Vec normal = words.vector();
        Frame frame = new Frame(centre, words.vector(), words.vector(), normal);
        double[] sizes = words.numbers(sizeCount);
        return Optional.of(Piece.of(kind, frame, sizes[0], sizes[sizeCount - 1]));
    }

    /** A Bezier curve leaves out what follows from its degree. */
    private static Optional<Piece> spline(Words words, boolean bezier) {
        boolean weighted = words.count() != 0;
        boolean periodic = !bezier && words.count() != 0;
        int degree = words.count();
        int poleCount = bezier ? degree + 1 : words.count();
        int knotCount = bezier ? 0 : words.count();
        List<Vec> poles = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        while (poles.size() < poleCount) {
            poles.add(words.vector());
            weights.add(weighted ? words.number() : 1);
        }
        List<Knot> knots =
                new ArrayList<>(bezier ? List.of(new Knot(0, poleCount), new Knot(1, poleCount)) : List.of());
        while (knots.size() < knotCount) {
            knots.add(new Knot(words.number(), words.count()));
        }
        return Nurbs.of(poles, weights, knots, degree, periodic)
                .map(spline -> new Piece(Kind.SPLINE, Frame.WORLD, 0, 0, spline, 0, 0));
    }
}
