package trammel.format.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import trammel.format.scene.Box;
import trammel.format.scene.Decimals;
import trammel.format.scene.Mark;
import trammel.format.scene.Scene;
import trammel.format.scene.Xy;
import trammel.geometry.FormatTolerance;
import trammel.geometry.PlacedConic;
import trammel.geometry.PlacedCurve;
import trammel.geometry.PlacedSpline;

/** The figure at true scale in millimetres, for cutting: only the curves that have ends or are closed, joined into contours. */
public final class SvgOutline {
    private final Box page;
    private final int places;

    private SvgOutline(Box page) {
        this.page = page;
        this.places = Math.max(0, 9 - (int) Math.floor(Math.log10(page.size())));
    }

    /** The curves to cut: those of the figure that are neither endless nor construction. */
    public static List<Mark> curves(Scene scene) {
        return scene.marks().stream()
                .filter(mark -> mark.tag().role().isFigure() && !mark.tag().construction())
                .filter(mark -> mark instanceof Mark.Segment
                        || mark instanceof Mark.Arc
                        || mark instanceof Mark.Circle
                        || mark instanceof Mark.Curve)
                .filter(mark -> mark.bounds().size() > 0)
                .toList();
    }

    public static String of(Scene scene) {
        List<Mark> curves = curves(scene);
        Box box = curves.stream().map(Mark::bounds).reduce(Box::with).orElse(Box.around(Xy.ZERO, 1, 1));
        // A tenth of a millimetre is a hairline to cutters; very small and very large parts get one in proportion.
        double stroke = Math.max(box.size() / 20_000, Math.min(0.1, box.size() / 200));
        SvgOutline writer = new SvgOutline(box.grown(10 * stroke));
        String width = writer.number(writer.page.width());
        String height = writer.number(writer.page.height());
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width
                + "mm\" height=\"" + height + "mm\" viewBox=\"0 0 " + width + " " + height + "\">\n");
        svg.append("<g fill=\"none\" stroke=\"#000000\" stroke-width=\"" + writer.number(stroke)
                + "\" stroke-linejoin=\"round\">\n");
        List<Mark> open = new ArrayList<>();
        for (Mark curve : curves) {
            if (curve instanceof Mark.Circle circle) {
                svg.append("<circle cx=\"" + writer.x(circle.centre()) + "\" cy=\"" + writer.y(circle.centre())
                        + "\" r=\"" + writer.number(circle.radius()) + "\"/>\n");
            } else {
                open.add(curve);
            }
        }
        Contours.of(open, writer.page).forEach(contour -> svg.append(writer.path(contour)));
        return svg.append("</g>\n</svg>\n").toString();
    }

    private String path(Contours.Contour contour) {
        StringBuilder path = new StringBuilder("<path d=\"M")
                .append(pair(contour.pieces().get(0).at(0)));
        for (Contours.Piece piece : contour.pieces()) {
            if (piece.curve() instanceof Mark.Arc arc) {
                // Ends fix an arc's centre well only while it is well short of a half turn.
                int parts = 1 + (int) (arc.sweep() / 2);
                for (int i = 1; i <= parts; i++) {
                    path.append("\nA" + number(arc.radius()) + " " + number(arc.radius())
                            + (piece.reversed() ? " 0 0 1 " : " 0 0 0 "));
                    path.append(pair(piece.at((double) i / parts)));
                }
            } else if (piece.curve() instanceof Mark.Curve curve) {
                path.append(commands(curve, piece.reversed()));
            } else {
                path.append("\nL").append(pair(piece.at(1)));
            }
        }
        return path.append(contour.closed() ? "Z\"/>\n" : "\"/>\n").toString();
    }

    /** An ellipse and a plain spline up to degree three are exact. Any other curve is a fine polyline. */
    private String commands(Mark.Curve mark, boolean reversed) {
        PlacedCurve curve = mark.exact().get(0);
        List<Xy> points = new ArrayList<>();
        String command = "\nL";
        int each = 1;
        if (curve instanceof PlacedConic arc && arc.kind() == PlacedConic.Kind.ELLIPSE) {
            int parts = 1 + (int) ((arc.to() - arc.from()) / 2);
            IntStream.rangeClosed(0, parts)
                    .forEach(i -> points.add(Xy.of(arc.at(arc.from() + (arc.to() - arc.from()) * i / parts))));
            command = "\nA" + number(arc.a()) + " " + number(arc.b()) + " "
                    + Decimals.places(-Math.toDegrees(new Xy(arc.dx(), arc.dy()).heading()), 9)
                    + (reversed ? " 0 1 " : " 0 0 ");
        } else if (curve instanceof PlacedSpline spline
                && !spline.isRational()
                && spline.knots().degree() <= 3) {
            each = spline.knots().degree();
            command = "\n" + "LQC".charAt(each - 1);
            spline.bezierChain().forEach(point -> points.add(Xy.of(point).times(1 / point[2])));
        } else {
            curve.flattened(FormatTolerance.CUT_CURVE * mark.bounds().size())
                    .forEach(sample -> points.add(Xy.of(sample)));
        }
        if (reversed) {
            Collections.reverse(points);
        }
        StringBuilder text = new StringBuilder();
        for (int i = 1; i < points.size(); i++) {
            text.append((i - 1) % each == 0 ? command : " ").append(pair(points.get(i)));
        }
        return text.toString();
    }

    private String pair(Xy at) {
        return x(at) + " " + y(at);
    }

    private String x(Xy at) {
        return number(at.x() - page.left());
    }

    private String y(Xy at) {
        return number(page.top() - at.y());
    }

    private String number(double millimetres) {
        return Decimals.places(millimetres, places);
    }
}
