package trammel.plan;

import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.model.Shape;

/**
 * Something that a plan takes to be so, though no constraint says it. The figures for which it is false are not in the
 * plan's tree, so a claim about all figures has to search that other case too.
 */
public sealed interface Assumption {
    /** Two points differ: lines through both are then one, and the way between them has a direction. */
    record Apart(Shape a, Shape b) implements Assumption {}

    /** A closed ring of equal chords is the regular polygon that was drawn, and neither folds back nor is a star. */
    record RegularRing(String centre, Shape hub, List<Shape> corners) implements Assumption {}

    /** What stays true of the drawn figure however its dimensions change, such as a symmetry, is true of every figure. */
    record Steady() implements Assumption {}

    /** A step's divisor is not zero, or its loci do not coincide. The tree shows on which branches this fails. */
    record Determinate(String step) implements Assumption {}

    /** An expression that a formula divides by is not zero. */
    record NotZero(Expr divisor) implements Assumption {}

    /** Of the numbers that make an angle right up to whole turns, an unknown is the one nearest to its drawn value. */
    record NearestTurn(String number) implements Assumption {}

    /** A number that can make no finite move from the drawing has that value in every figure. */
    record AsDrawn(String number) implements Assumption {}
}
