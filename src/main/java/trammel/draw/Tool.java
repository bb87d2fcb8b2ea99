package trammel.draw;

import java.util.function.Consumer;

/** The drawing tools. Each also draws a gesture that still lacks clicks, as a preview. */
@SuppressWarnings("ImmutableEnumChecker") // The methods hold no state.
public enum Tool {
    POINT(1, StraightTools::point),
    SEGMENT(2, StraightTools::segment),
    RECTANGLE(2, StraightTools::rectangle),
    CENTRED_RECTANGLE(2, StraightTools::centredRectangle),
    POLYGON(2, StraightTools::polygon),
    CIRCLE(2, RoundTools::circle),
    ARC(3, RoundTools::arc),
    THREE_POINT_ARC(3, RoundTools::threePointArc),
    TANGENT_ARC(2, RoundTools::tangentArc),
    SLOT(3, RoundTools::slot),
    FILLET(1, Fillet::draw),
    ELLIPSE(3, CurveTools::ellipse),
    ELLIPTICAL_ARC(5, CurveTools::ellipse),
    PARABOLA(4, CurveTools::parabola),
    HYPERBOLA(4, CurveTools::hyperbola),
    CONIC(5, CurveTools::throughFivePoints),
    SPLINE(2, CurveTools::spline);

    /** The fewest that finish it. */
    final int clicks;

    final Consumer<Draft> drawing;

    Tool(int clicks, Consumer<Draft> drawing) {
        this.clicks = clicks;
        this.drawing = drawing;
    }
}
