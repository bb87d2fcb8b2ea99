package trammel.algebra.newton;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import trammel.geometry.Tolerance;

/**
 * Tells which unknowns of a system can really change at one of its roots. Where the Jacobian is singular its rank
 * cannot: two curves that touch let a point slide to first order, and hold it to second. So an unknown is pushed a
 * finite way and held there, and it moves if the others can follow.
 */
public final class FiniteMotions {

    private final Newton newton;
    private final boolean[] held;
    private final double size;
    private double[] root;

    /** Starts at a root, with some unknowns held from the start. */
    public FiniteMotions(Newton newton, double[] root, boolean[] held, double size) {
        this.newton = newton;
        this.root = root.clone();
        this.held = held.clone();
        this.size = size;
    }

    /** Whether these unknowns can all change at once, by unrelated amounts. Nothing is changed. */
    public boolean allMove(int[] unknowns) {
        double share = Tolerance.FINITE_MOVES.get(1);
        SplittableRandom random = new SplittableRandom(1);
        double[] pushed = root.clone();
        boolean[] holding = held.clone();
        for (int unknown : unknowns) {
            pushed[unknown] += share * random.nextDouble(0.3, 1) * newton.span(unknown, size);
            holding[unknown] = true;
        }
        return follows(pushed, holding, share) && !isContact(pushed, holding, share);
    }

    /** Whether one unknown can change. If so, the root moves that way, and the unknown is held from now on. */
    public boolean moveAndHold(int unknown) {
        held[unknown] = true;
        for (double share : Tolerance.FINITE_MOVES) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                double[] pushed = root.clone();
                pushed[unknown] += sign * share * newton.span(unknown, size);
                for (double[] start : List.of(pushed, scattered(pushed, share))) {
                    if (follows(start, held, share) && !isContact(start, held, share)) {
                        root = start;
                        return true;
                    }
                }
            }
        }
        held[unknown] = false;
        return false;
    }

    /** Curves that touch very closely let a short move pass. A long one then fails, though by very little. */
    private boolean isContact(double[] moved, boolean[] holding, double share) {
        double before = newton.misfit();
        double[] further = new double[root.length];
        Arrays.setAll(
                further, i -> holding[i] ? root[i] + (moved[i] - root[i]) * Tolerance.LONG_MOVE / share : moved[i]);
        return !newton.solve(further, size, holding)
                && newton.misfit() > 50 * before
                && newton.misfit() < allowed(Tolerance.LONG_MOVE);
    }

    private double allowed(double share) {
        return Tolerance.MOVES_FREELY * Math.pow(share, 3) * size;
    }

    /** At a dead centre the slopes show no way to follow, until the other unknowns have been moved off it. */
    private double[] scattered(double[] x, double share) {
        SplittableRandom random = new SplittableRandom(2);
        double[] scattered = root.clone();
        for (int i = 0; i < x.length; i++) {
            scattered[i] = held[i] ? x[i] : root[i] + share * random.nextDouble(-1, 1) * newton.span(i, size);
        }
        return scattered;
    }

    /** Moves the unknowns that are not held to a root nearby, if there is one. */
    private boolean follows(double[] x, boolean[] holding, double share) {
        return newton.solve(x, size, holding)
                && newton.misfit() <= allowed(share)
                && IntStream.range(0, x.length)
                        .allMatch(i -> Math.abs(x[i] - root[i]) <= 5 * Math.sqrt(share) * newton.span(i, size));
    }
}
