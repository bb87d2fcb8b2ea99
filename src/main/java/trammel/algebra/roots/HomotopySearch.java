package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Interruption;
import trammel.geometry.RootTolerance;

/** Finds every isolated complex root of a polynomial system by homotopy, and keeps the real ones. */
final class HomotopySearch {
    /** The most paths, times the square of the number of coordinates: a few seconds. No attempt starts past it. */
    private static final int MOST_WORK = 1_200_000;

    private static final int MOST_VARIABLES = 40;
    private static final int PATHS_PER_BATCH = 32;

    private final QuadricSystem quadrics;
    private final RootSet roots;
    private final double nearlyReal;
    private boolean unconfirmed;

    private HomotopySearch(QuadricSystem quadrics, RootSet roots, double nearlyReal) {
        this.quadrics = quadrics;
        this.roots = roots;
        this.nearlyReal = nearlyReal;
    }

    /** Adds the real roots to the set. Returns normally only if they are all there. */
    static void run(Equations.Workspace system, double[] near, double scale, RootSet roots) throws Undecided {
        if (system.equations().rows() != near.length) {
            throw new Undecided("a numeric step has not as many equations as unknowns");
        }
        QuadricSystem quadrics = QuadricLowering.of(system, near, scale);
        // A small block in a large figure would otherwise look like one multiple root.
        double reach = Math.max(RootTolerance.LEAST_REACH, Math.min(1e9, quadrics.reach()));
        quadrics = QuadricLowering.of(system, near, scale * reach);
        if (!quadrics.isContradictory()) {
            new HomotopySearch(quadrics, roots, RootTolerance.NEARLY_REAL / Math.min(1, Math.sqrt(reach))).search();
        }
    }

    private void search() throws Undecided {
        List<List<PathEnd>> attempts = new ArrayList<>();
        List<List<PathEnd>> sound = new ArrayList<>();
        for (int attempt = 0;
                attempt < RootTolerance.TRACKING.size() && roots.work <= MOST_WORK && !roots.hasContinuum();
                attempt++) {
            List<PathEnd> ends = followAll(attempt);
            unconfirmed = false;
            ends.forEach(this::harvest);
            attempts.add(ends);
            if (!unconfirmed && isSound(ends)) {
                sound.add(ends);
            }
            if (sound.stream().anyMatch(candidate -> singularEndsRecur(candidate, attempts))) {
                return;
            }
            if (sound.size() == 2) {
                throw new Undecided("a numeric step has a continuum of complex solutions, which may hide real ones");
            }
        }
        throw new Undecided("the search for the roots of a numeric step could not follow all its paths to their ends");
    }

    private List<PathEnd> followAll(int attempt) throws Undecided {
        int variables = quadrics.remaining().size();
        if (variables > MOST_VARIABLES) {
            throw Undecided.tooLarge();
        }
        if (variables == 0) {
            return List.of(new PathEnd(PathEnd.Kind.SIMPLE, new double[] {1, 0}, 0));
        }
        Random random = new Random(0x9E3779B97F4A7C15L * (attempt + 1));
        List<FactoredRow> rows = new ArrayList<>();
        quadrics.rows().forEach(row -> rows.add(FactoredRow.of(row, quadrics.remaining(), random)));
        int workPerPath = (variables + 1) * (variables + 1);
        List<double[]> starts = StartRoots.of(rows, MOST_WORK / workPerPath);
        roots.work += (long) starts.size() * workPerPath;
        // No path depends on another, so many are shared among the cores, with the same ends in the same order.
        Thread caller = Thread.currentThread();
        int batches = (starts.size() + PATHS_PER_BATCH - 1) / PATHS_PER_BATCH;
        List<PathEnd> ends = IntStream.range(0, batches)
                .parallel()
                .mapToObj(batch -> {
                    PathTracker tracker =
                            new PathTracker(new Homotopy(rows), variables, RootTolerance.TRACKING.get(attempt));
                    return starts.stream()
                            .skip((long) batch * PATHS_PER_BATCH)
                            .limit(caller.isInterrupted() ? 0 : PATHS_PER_BATCH)
                            .map(tracker::follow)
                            .toList();
                })
                .flatMap(List::stream)
                .toList();
        Interruption.check();
        return ends;
    }

    private void harvest(PathEnd end) {
        if (end.kind() == PathEnd.Kind.INFINITE || end.nearness() == 0) {
            return;
        }
        double[] real = end.realPart();
        if (end.kind() == PathEnd.Kind.SIMPLE && end.unreality() > nearlyReal) {
            return;
        }
        // The real part of a complex point on a continuum is also a good start for finding a real one.
        boolean found = roots.tryFrom(quadrics.unknownsAt(real));
        boolean isReal = end.unreality() <= 2 * end.error() * (end.kind() == PathEnd.Kind.SIMPLE ? end.nearness() : 1);
        unconfirmed |= isReal && !found && !quadrics.isExtraneous(real);
    }

    /** A path that jumped to another shows as a simple root reached twice, or as one that lacks its conjugate. */
    private static boolean isSound(List<PathEnd> ends) {
        for (PathEnd end : ends) {
            Interruption.check();
            if (end.kind() == PathEnd.Kind.LOST) {
                return false;
            }
            if (end.kind() == PathEnd.Kind.SIMPLE) {
                long arrivals = ends.stream()
                        .filter(other -> other.kind() == PathEnd.Kind.SIMPLE && end.meets(other))
                        .count();
                if (arrivals > 1
                        || (end.nearness() > RootTolerance.PAIRED
                                && ends.stream().noneMatch(end.conjugate()::meets))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** An isolated root is reached from every start system, but each meets a continuum in places of its own. */
    @SuppressWarnings("ReferenceEquality") // an attempt cannot vouch for itself
    private static boolean singularEndsRecur(List<PathEnd> ends, List<List<PathEnd>> attempts) {
        return ends.stream().filter(end -> end.kind() == PathEnd.Kind.SINGULAR).allMatch(end -> attempts.stream()
                .filter(other -> other != ends)
                .flatMap(List::stream)
                .anyMatch(other -> other.kind() != PathEnd.Kind.LOST && end.meets(other)));
    }
}
