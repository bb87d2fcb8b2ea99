package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.linear.RowEchelon;
import trammel.geometry.AnalysisTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Unknown;
import trammel.solve.Solution;

/** How a solved figure can still move: which objects do, and which constraints would stop them. */
final class Mobility {

    /** Nudging takes a run and a vector for each freedom; past this many numbers in all, rank answers instead. */
    private static final long MOST_NUMBERS = 4_000_000;

    private static final int MOST_NUDGES = 1000;

    private final Jacobian jacobian;
    private final int freedoms;
    /** The motions that span all others, each scaled to a largest move of 1; or, by rank, one that mixes them all. */
    private final List<double[]> motions = new ArrayList<>();

    private final @Nullable Dependencies byRank;

    /** The columns that a finite move changes. At a dead centre some do so only to second order. */
    private final BitSet movesLater = new BitSet();

    Mobility(Solution solved, Jacobian jacobian) {
        this.jacobian = jacobian;
        Nudges nudges = new Nudges(solved);
        freedoms = nudges.count();
        int width = jacobian.coordinates.count();
        if (nudges.count() > MOST_NUDGES || (long) nudges.count() * width > MOST_NUMBERS) {
            byRank = dependencies();
            motions.add(byRank.anyMotion());
            return;
        }
        byRank = null;
        // Far from the origin, rounding would swamp so small a move.
        double far =
                (Math.abs(jacobian.middleX) + Math.abs(jacobian.middleY) + Math.abs(jacobian.middleZ)) / jacobian.size;
        double[] start = jacobian.motionTo(nudges.start());
        for (int i = 0; i < nudges.count(); i++) {
            Figure moved = nudges.along(i, Math.max(AnalysisTolerance.NUDGE, Tolerance.HOLDS * far));
            if (moved != null) {
                double[] motion = jacobian.motionTo(moved);
                Arrays.setAll(motion, column -> motion[column] - start[column]);
                addMotion(motion);
            }
        }
        double[] finite = jacobian.motionTo(nudges.far(MOST_NUDGES));
        for (int column = 0; column < width; column++) {
            movesLater.set(
                    column,
                    Math.abs(finite[column] - start[column]) > Tolerance.SAME * jacobian.size * Math.max(1, far));
        }
    }

    private Dependencies dependencies() {
        return new Dependencies(jacobian.rows(jacobian.problem.allConstraints()), jacobian.coordinates.count());
    }

    private void addMotion(double[] motion) {
        double largest = Arrays.stream(motion).map(Math::abs).max().orElse(0);
        if (largest > 0) {
            motions.add(Arrays.stream(motion).map(move -> move / largest).toArray());
        }
    }

    /** The objects that can move, in the order declared, then the unknowns that can change. */
    List<String> moving() {
        List<String> names = new ArrayList<>();
        for (Shape shape : jacobian.problem.shapes()) {
            if (moves(shape)) {
                names.add(shape.name());
            }
        }
        for (Unknown unknown : jacobian.problem.unknowns()) {
            if (moves(unknown.name()) && !jacobian.problem.layout().parameters().containsKey(unknown.name())) {
                names.add(unknown.name());
            }
        }
        return List.copyOf(names);
    }

    private boolean moves(String number) {
        return moves(jacobian.coordinates.at(jacobian.problem.layout().indexOf(number)));
    }

    private boolean moves(Shape shape) {
        return shape.weights().stream()
                        .flatMap(weight -> weight.names().stream())
                        .anyMatch(this::moves)
                || shape.parts().stream().anyMatch(this::moves)
                || IntStream.range(0, shape.width()).anyMatch(field -> moves(jacobian.coordinates.of(shape, field)));
    }

    private boolean moves(int column) {
        return column >= 0
                && (movesLater.get(column)
                        || motions.stream().anyMatch(motion -> Math.abs(motion[column]) > AnalysisTolerance.STILL));
    }

    /** Constraints that hold on the figure, and that each take one of its freedoms. */
    List<Constraint> pins() {
        Pins pins = new Pins(jacobian);
        if (byRank != null) {
            return pins.ofCoordinates(byRank::isFree);
        }
        List<Constraint> offered = pins.natural(this::moves);
        offered.addAll(pins.ofCoordinates(this::moves));
        List<Jacobian.Row> rows = jacobian.rows(offered);
        RowEchelon taken = new RowEchelon(motions.size());
        int[] all = IntStream.range(0, motions.size()).toArray();
        Set<Constraint> chosen = Constraints.setOf(List.of());
        for (double grip : AnalysisTolerance.GRIPS) {
            for (int i = 0; i < rows.size() && chosen.size() < all.length; i++) {
                double[] resisted =
                        motions.stream().mapToDouble(rows.get(i)::dot).toArray();
                double largest = Arrays.stream(resisted).map(Math::abs).max().orElse(0);
                if (largest > grip && taken.add(all, resisted, grip / largest)) {
                    chosen.add(rows.get(i).owner);
                }
            }
        }
        if (chosen.size() < freedoms && jacobian.problem.setting().spatial()) {
            // The heading of an upright bar moves nothing, so a nudge misses one of its turns.
            List<Constraint> byColumns = pins.ofCoordinates(dependencies()::isFree);
            if (byColumns.size() == freedoms) {
                return byColumns;
            }
        }
        return offered.stream().filter(chosen::contains).toList();
    }
}
