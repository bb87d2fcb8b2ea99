package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trammel.geometry.Tolerance;

/**
 * On a given sphere, the squared length of a point is linear in the point. Putting that into the other rows turns a second sphere into a plane,
 * and a distance between two such points into a bilinear equation, which leaves far fewer paths to follow.
 */
final class Spheres {
    private static final int AXES = 3;

    private Spheres() {}

    /** Replaces rows by others that together have the same roots. */
    static void subtract(List<Quadric> rows) {
        for (int own = 0; own < rows.size(); own++) {
            Quadric sphere = rows.get(own);
            int[] axes = sphere.products().stream()
                    .filter(term -> term.left().sameAs(term.right())
                            && term.left().without(term.left().leading()).leading() == 0)
                    .mapToInt(term -> term.left().leading())
                    .distinct()
                    .toArray();
            Quadric squares = axes.length == AXES && sphere.products().size() == AXES
                    ? withoutSquares(sphere, axes, Quadric.constant(0))
                    : sphere;
            if (squares.products().isEmpty() && !sphere.products().isEmpty()) {
                // What the sum of the squares equals.
                Quadric value = squares.times(-1 / square(sphere, axes[0]));
                for (int row = 0; row < rows.size(); row++) {
                    rows.set(row, row == own ? sphere : withoutSquares(rows.get(row), axes, value));
                }
            }
        }
    }

    /** The row with a value for the sum of the squares of some variables; itself unless it has them all, with one factor. */
    private static Quadric withoutSquares(Quadric row, int[] axes, Quadric value) {
        double factor = square(row, axes[0]);
        if (factor == 0
                || Arrays.stream(axes)
                        .anyMatch(
                                axis -> Math.abs(square(row, axis) - factor) > Tolerance.ROUNDING * Math.abs(factor))) {
            return row;
        }
        List<Quadric.Product> terms = row.products();
        for (int axis : axes) {
            List<Quadric.Product> split = new ArrayList<>();
            for (Quadric.Product term : terms) {
                double left = term.left().get(axis), right = term.right().get(axis);
                if (left * right == 0) {
                    split.add(term);
                    continue;
                }
                Affine restLeft = term.left().without(axis),
                        restRight = term.right().without(axis);
                split.add(new Quadric.Product(
                        term.weight(),
                        Affine.variable(axis),
                        restRight.times(left).plus(right, restLeft)));
                split.add(new Quadric.Product(term.weight(), restLeft, restRight));
            }
            terms = split.stream().filter(term -> term.size() > 0).toList();
        }
        return new Quadric(terms, row.rest()).plus(factor, value);
    }

    private static double square(Quadric row, int variable) {
        return row.products().stream()
                .mapToDouble(term ->
                        term.weight() * term.left().get(variable) * term.right().get(variable))
                .sum();
    }
}
