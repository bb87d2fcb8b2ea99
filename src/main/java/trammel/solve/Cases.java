package trammel.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.linear.TooTangled;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.plan.Assumption;
import trammel.planner.Planned;
import trammel.proof.Certainty;
import trammel.proof.Doubt;
import trammel.tree.Branch;
import trammel.tree.Gaps;
import trammel.tree.Gate;
import trammel.tree.Machine;
import trammel.tree.Program;
import trammel.tree.Seen;
import trammel.tree.Walk;

/**
 * Searches the figures that a plan's tree lacks because one of its assumptions fails. Each such case gets a plan of its
 * own. Where a step degenerates, that plan starts from the values that the step was given, so the planner sees the zero
 * and goes another way; where two points were taken to differ, it makes them one. Its own gaps are searched in turn.
 */
public final class Cases {
    /**
     * What the search found.
     *
     * @param figures checked, distinct, and not in the plan's own tree
     * @param certainty whether these and the tree's are all the figures
     */
    public record Found(List<Figure> figures, Certainty certainty) {}

    /** How much may be spent: in plans (and as many searches for roots), steps of each walk, unknowns of a numeric step that is searched, and figures. */
    public record Effort(int plans, long steps, int widestSearch, int figures) {
        /** For an answer that is waited for. */
        public static final Effort QUICK = new Effort(40, 200_000, 8, 32);

        /** For a list or a count. */
        public static final Effort THOROUGH = new Effort(400, 3_000_000, 12, 2000);
    }

    private static final int MOST_DEPTH = 5;

    /** A figure with more numbers than this is not planned again as a whole, since that plan would be too hard to search. */
    private static final int WIDEST_REPLANNED = 24;

    private final Solution solution;
    private final Effort effort;
    private final double[] dimensions;
    private final double size;
    private final Seen seen;
    private final List<Figure> figures = new ArrayList<>();
    private Certainty certainty = Certainty.PROVED;
    private int plans;
    private int searches;

    /** Whether a case has figures that can move. */
    private boolean infinite;

    private Cases(Solution solution, Effort effort) {
        this.solution = solution;
        this.effort = effort;
        this.dimensions = solution.dimensions();
        this.size = solution.machine().size();
        this.seen = Seen.acrossPlans(solution.presentProblem());
    }

    /** Searches the cases that walks over a solution's tree have met, and those of all its plan's assumptions. */
    public static Found search(Solution solution, Gaps gaps, Effort effort) {
        Found found = search(solution, gaps, solution.plan().facts().assumptions(), effort);
        Figure own = solution.figure();
        if (own == null || solution.machine().solve(solution.branch()) != null) {
            return found;
        }
        // A singular sketch that passes its check is a figure, even where rounding keeps the plan from building it.
        Cases cases = new Cases(solution, effort);
        boolean known =
                found.figures().stream().anyMatch(other -> cases.seen.areOne(own, other)) || cases.mayBeInTheTree(own);
        return new Found(
                known
                        ? found.figures()
                        : Stream.concat(Stream.of(own), found.figures().stream())
                                .toList(),
                found.certainty().and(Machine.NEAR_MISS));
    }

    /** The same, for a claim that rests on only some of the plan's assumptions. */
    public static Found search(Solution solution, Gaps gaps, List<Assumption> assumptions, Effort effort) {
        if (assumptions.isEmpty() && gaps.met().isEmpty() && !mayBeThePlansFault(gaps.apartFromCases())) {
            return new Found(List.of(), gaps.apartFromCases());
        }
        Cases cases = new Cases(solution, effort);
        cases.close(solution.planned(), solution.program(), gaps, assumptions, 0);
        cases.certainty = cases.certainty.and(gaps.apartFromCases());
        cases.tryGeneralPlan();
        cases.figures.removeIf(cases::mayBeInTheTree);
        Map<String, Figure> sorted = new TreeMap<>();
        cases.figures.forEach(figure -> sorted.put(Branch.outside(figure).toString(), figure));
        // Figures that differ by very little can share an identifier.
        Certainty distinct = sorted.size() == cases.figures.size()
                ? Certainty.PROVED
                : Certainty.unproved(
                        Doubt.ROUNDING, "some figures outside the tree are too much alike to be told apart");
        return new Found(List.copyOf(sorted.values()), cases.certainty.and(distinct));
    }

    /** Of a solution that can move: the figures, at any free values, in which one stage has infinitely many results. */
    public static Found whereDegenerate(Solution solution, int stage, Effort effort) {
        Planned.Link link = solution.planned().link();
        Machine machine = solution.machine();
        machine.start(true);
        Planned planned =
                link == null || solution.problem().hasPicks() ? null : CasePlans.whereDegenerate(link, machine, stage);
        Certainty unsearched = Gaps.unsearched(new Gaps.Degenerate(stage, List.of()), solution.program());
        Cases cases = new Cases(solution, effort);
        Certainty own = planned == null ? unsearched : cases.walk(planned, true, unsearched, 0);
        return new Found(cases.figures, own.and(cases.certainty));
    }

    /** Walks a solution's tree only to meet its cases, and searches them. */
    public static Found discover(Solution solution) {
        Machine machine = solution.machine();
        Walk walk = new Walk(machine, false).within(Effort.THOROUGH.steps());
        walk.count();
        machine.gaps().add(walk.certainty());
        return search(solution, machine.gaps(), Effort.THOROUGH);
    }

    private void close(Planned planned, Program program, Gaps gaps, List<Assumption> assumptions, int depth) {
        Map<Gaps.Case, double[]> open = new LinkedHashMap<>();
        assumptions.forEach(assumption -> open.put(new Gaps.Otherwise(assumption), new double[0]));
        open.putAll(gaps.met());
        // In an order of their own, so that it plays no part which thread met which first.
        for (Gaps.Case each : open.keySet().stream()
                .sorted(Comparator.comparing(Object::toString))
                .toList()) {
            Planned.Link link = planned.link();
            Certainty unsearched = Gaps.unsearched(each, program);
            List<Supplier<@Nullable Planned>> others =
                    link == null || depth == MOST_DEPTH || solution.problem().hasPicks()
                            ? List.of()
                            : plans(
                                    each,
                                    link,
                                    program,
                                    Objects.requireNonNull(open.get(each)),
                                    depth == 0 && solution.isSolved());
            Certainty own = others.isEmpty() ? unsearched : Certainty.PROVED;
            for (int i = 0; i < others.size() && own.isProved(); i++) {
                Planned other = plans++ < effort.plans() ? untangled(others.get(i)) : null;
                // The roots of a ring that has folded take long to search, and are seldom isolated.
                boolean hopeless = other == null
                        || (others.size() > 1 && !other.plan().numericSteps().isEmpty());
                own = other == null || hopeless
                        ? unsearched
                        : walk(other, each instanceof Gaps.Degenerate, unsearched, depth);
            }
            certainty = certainty.and(own);
        }
    }

    /** The plans that together hold the figures of a case; none if it is out of reach. */
    private static List<Supplier<@Nullable Planned>> plans(
            Gaps.Case open, Planned.Link link, Program program, double[] numbers, boolean holdsFree) {
        if (open instanceof Gaps.Degenerate step) {
            return List.of(() -> CasePlans.below(link, program, step.stage(), numbers, holdsFree));
        }
        return CasePlans.waysToFail(((Gaps.Otherwise) open).assumption()).stream()
                .<Supplier<@Nullable Planned>>map(way -> () -> CasePlans.with(link, way))
                .toList();
    }

    private static @Nullable Planned untangled(Supplier<@Nullable Planned> planning) {
        try {
            return planning.get();
        } catch (TooTangled tangle) {
            return null;
        }
    }

    private static boolean mayBeThePlansFault(Certainty certainty) {
        Doubt doubt = certainty.doubt();
        return doubt == Doubt.CONTINUUM || doubt == Doubt.ASSUMPTION || doubt == Doubt.ROOTS || doubt == Doubt.ROUNDING;
    }

    /** What is left open may be the fault of this plan alone. Any other plan that is complete settles it. */
    private void tryGeneralPlan() {
        Planned.Link link = solution.planned().link();
        Problem problem = solution.problem();
        boolean possible = link != null
                && solution.plan().freeValues().isEmpty()
                && problem.definitions().isEmpty()
                && !problem.hasPicks()
                && problem.layout().numbersOffset() <= WIDEST_REPLANNED;
        for (int seed = 0; link != null && possible && seed < 2 && !infinite && mayBeThePlansFault(certainty); seed++) {
            Certainty before = certainty;
            certainty = Certainty.PROVED;
            boolean complete = walk(CasePlans.inGeneral(problem, link.sketch(), seed), false, before, 0)
                            .isProved()
                    && certainty.isProved();
            certainty = complete ? Certainty.PROVED : before;
        }
    }

    /** Keeps the figures of a case's plan, and says whether they and those of its own cases are all. */
    private Certainty walk(Planned planned, boolean given, Certainty unsearched, int depth) {
        Program program = Program.of(planned.plan());
        Machine machine = program.machine(size);
        machine.setDimensions(dimensions);
        machine.limitSearches(Math.max(0, effort.plans() - searches), effort.widestSearch());
        Walk walk = new Walk(machine, false).within(effort.steps());
        boolean moves = !planned.plan().freeValues().isEmpty();
        // A new reduction has free values of its own, so its figures could not be told from the tree's.
        boolean comparable = given || solution.plan().freeValues().isEmpty();
        Certainty own = Certainty.PROVED;
        while (walk.next()) {
            Figure figure = machine.leafFigure();
            if (figure != null && (figures.size() >= effort.figures() || (!comparable && solution.isSolved()))) {
                return unsearched;
            }
            if (figure != null && seen.add(figure)) {
                figures.add(figure);
            }
            infinite |= figure != null && moves;
            own = figure != null && moves
                    ? Certainty.unproved(
                            Doubt.CONTINUUM, unsearched.because() + (given ? "" : "; then there are infinitely many"))
                    : own;
        }
        // A case that was given its values has the assumptions of the plan that it came from, which are searched there.
        List<Assumption> assumptions = new ArrayList<>(planned.plan().facts().assumptions());
        if (given) {
            assumptions.removeAll(
                    Objects.requireNonNull(planned.link()).guide().reduction().assumptions());
        }
        searches += machine.searches();
        close(planned, program, machine.gaps(), assumptions, depth + 1);
        boolean complete = walk.certainty().isProved()
                && !walk.failedLoosely()
                && machine.gaps().apartFromCases().isProved();
        return own.and(complete ? Certainty.PROVED : unsearched);
    }

    private boolean mayBeInTheTree(Figure figure) {
        Machine machine = solution.machine();
        Walk walk = new Walk(machine, false)
                .through(Gate.near(solution.program(), figure))
                .within(effort.steps());
        while (walk.next()) {
            Figure own = machine.leafFigure();
            if (own != null && seen.areOne(own, figure)) {
                return true;
            }
        }
        certainty = certainty.and(walk.certainty());
        return walk.gaveUp();
    }
}
