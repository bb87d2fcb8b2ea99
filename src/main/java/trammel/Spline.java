package trammel;

import java.util.List;

/** A B-spline, with a weight for each control point, and its knots as the language writes them. */
public record Spline(int degree, boolean periodic, List<Point> points, List<Double> weights, List<Double> knots) {}
