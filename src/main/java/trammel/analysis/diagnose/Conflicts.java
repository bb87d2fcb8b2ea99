package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicates;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.model.Sort;
import trammel.plan.Grounds;
import trammel.plan.Plan;
import trammel.solve.Solution;
import trammel.tree.Failure;

/**
 * Finds disjoint minimal sets of constraints that cannot hold, in a problem that was not solved. The constraints are
 * ordered by suspicion, a prefix that cannot hold is found by doubling, and deletion makes it minimal.
 */
final class Conflicts {
    /**
     * One minimal set, in the order stated.
     *
     * @param contradiction whether its constraints contradict each other, rather than have values that admit no figure
     * @param minimal false if no figure was found without some one of them either, though none was proved not to exist
     * @param failure why it has no figure on the sketch's branch, where a step or a check tells
     */
    record Conflict(
            List<Constraint> constraints,
            boolean contradiction,
            boolean minimal,
            @Nullable Failure failure) {}

    private static final int MOST_CONFLICTS = 10;

    /** A longer chain of linear equations is taken as elimination gives it: without any one, the rest agree. */
    private static final int LONG_CHAIN = 100;

    private static final int MOST_GUESSES = 3;

    /** A set that is too large to try each member of is left once no such fraction of it can go. */
    private static final int FINEST_SHARE = 8;

    private final Problem problem;
    private final Plan order;
    private final Feasibility feasibility;

    /** Set while a set is shrunk only as far as it stays proved. Otherwise it fails where iteration finds no figure. */
    private boolean byProof;

    private Conflicts(Problem problem, Plan order) {
        this.problem = problem;
        this.order = order;
        this.feasibility = new Feasibility(problem, order);
    }

    static List<Conflict> of(Solution unsolved, Problem problem) {
        return new Conflicts(problem, unsolved.plan()).all(unsolved);
    }

    private List<Conflict> all(Solution unsolved) {
        List<Conflict> found = new ArrayList<>();
        List<Constraint> rest = problem.constraints();
        Solution failed = unsolved;
        while (failed != null && !failed.isSolved() && found.size() < MOST_CONFLICTS) {
            Conflict conflict = one(rest, failed);
            if (conflict == null) {
                break;
            }
            found.add(conflict);
            rest = Constraints.without(rest, conflict.constraints());
            failed = feasibility.solve(problem.withConstraints(rest));
        }
        found.sort(Comparator.comparing(conflict -> conflict.constraints().get(0), Constraints.BY_PLACE));
        return List.copyOf(found);
    }

    private @Nullable Conflict one(List<Constraint> stated, Solution failed) {
        Problem current = problem.withConstraints(stated);
        List<Constraint> chain = Contradictions.linear(current, order);
        if (chain != null && !chain.isEmpty()) {
            List<Constraint> minimal = chain.size() > LONG_CHAIN ? chain : minimal(chain, chain.size());
            return new Conflict(Constraints.sorted(minimal), true, true, null);
        }
        List<Constraint> suspects = suspects(current, failed.failure());
        List<Constraint> near = Neighbours.outwardFrom(suspects, current);
        if (near.isEmpty() || (!problem.definitions().isEmpty() && fails(List.of()))) {
            return null;
        }
        List<Constraint> first = near.subList(0, Math.min(Math.max(1, suspects.size()), near.size()));
        boolean proved = failed.status() == Solution.Status.UNSOLVABLE;
        feasibility.reserve(proved ? 0.4 : 0);
        Conflict guessed = !proved || feasibility.affordsEachOf(first.size()) ? guessed(first, near, current) : null;
        feasibility.reserve(0);
        return guessed == null && proved ? proved(first, near, current, failed) : guessed;
    }

    /** Shrinks a set as far as iteration finds no figure for it, and then tries to prove that it has none. */
    private @Nullable Conflict guessed(List<Constraint> first, List<Constraint> near, Problem current) {
        for (int guess = 0; guess < MOST_GUESSES; guess++) {
            List<Constraint> set = shrunk(first.size(), first.size(), near);
            Solution alone = set.isEmpty() ? null : feasibility.solve(feasibility.problemOf(set));
            if (alone == null) {
                return null;
            }
            // A figure that iteration had missed is now known, and is a start for others like it.
            if (!feasibility.holdsAfterAll(alone)) {
                return isProved(alone) ? judged(set, alone.failure(), current) : null;
            }
        }
        return null;
    }

    /** Shrinks a set only by what is proved, starting from what the failed step rests on. It can stop at any time. */
    private Conflict proved(List<Constraint> first, List<Constraint> near, Problem current, Solution failed) {
        Set<Constraint> behind = Constraints.setOf(behind(failed));
        List<Constraint> others = Constraints.without(near, first);
        List<Constraint> likely = Constraints.joined(
                first, others.stream().filter(behind::contains).toList());
        byProof = true;
        List<Constraint> set =
                shrunk(first.size(), likely.size(), Constraints.joined(likely, Constraints.without(others, likely)));
        byProof = false;
        return judged(set, failed.failure(), current);
    }

    /** The constraints in the reasons of the steps that lead to a failure, with the coincidences, which reasons take for granted. */
    private static List<Constraint> behind(Solution failed) {
        Failure failure = failed.failure();
        Plan plan = failed.plan();
        Constraint broken = failure == null ? null : failure.constraint();
        IntStream last = broken != null
                ? Constraints.names(broken).stream().mapToInt(plan::indexOf)
                : failure == null || failure.stage() < 1
                        ? IntStream.empty()
                        : IntStream.of(failed.program().stepOf(failure.stage()));
        Grounds grounds = plan.graph().closure(last.filter(step -> step >= 0).toArray()).stream()
                .mapToObj(step -> plan.reasonOf(plan.steps().get(step)).grounds())
                .reduce(Grounds.NONE, Grounds::and);
        return Constraints.joined(
                grounds.constraints(),
                plan.problem().constraints().stream()
                        .filter(each -> each.primitives().stream().anyMatch(Primitive.Same.class::isInstance))
                        .toList());
    }

    /** Finds a prefix that fails among the suspects, then the likely, then twice as many each time, and makes it minimal. */
    private List<Constraint> shrunk(int suspects, int likely, List<Constraint> ordered) {
        int length = suspects;
        while (length < ordered.size() && (feasibility.isSpent() || !fails(ordered.subList(0, length)))) {
            length = length < likely ? likely : Math.min(2 * length, ordered.size());
        }
        return Constraints.sorted(minimal(ordered.subList(0, length), suspects));
    }

    /** The constraints that disagree with the one at which solving failed, or else that one alone. */
    private List<Constraint> suspects(Problem current, @Nullable Failure failure) {
        List<Constraint> blamed = current.allConstraints().stream()
                .filter(each -> failure != null && each.place().equals(failure.place()))
                .toList();
        Solution relaxed = feasibility.solveFrozen(
                current.withConstraints(Constraints.without(current.constraints(), blamed)), current.sketch());
        Figure figure = relaxed == null ? null : relaxed.figure();
        List<Constraint> disagreeing =
                Contradictions.at(figure != null ? figure : Subproblems.anyFigure(current), current, order);
        return disagreeing != null ? disagreeing : blamed;
    }

    private boolean fails(List<Constraint> constraints) {
        Feasibility.Verdict verdict = feasibility.of(constraints, byProof);
        return verdict == Feasibility.Verdict.CANNOT_HOLD
                || (verdict == Feasibility.Verdict.NOT_FOUND
                        && (!byProof || feasibility.settlesAnotherValue(feasibility.problemOf(constraints))));
    }

    /**
     * Deletes from the end of a set that fails, for as long as it still does: twice as many after each success, and half as
     * many otherwise. What is left fails even if the budget ends first.
     *
     * @param likely how many of its first members are probably needed
     */
    private List<Constraint> minimal(List<Constraint> set, int likely) {
        List<Constraint> kept = trimmed(set);
        List<Constraint> open = kept;
        for (int run = Math.max(1, (open.size() - likely) / 2); !open.isEmpty() && !feasibility.isSpent(); ) {
            run = Math.min(run, open.size());
            if (byProof && run < open.size() / FINEST_SHARE && !feasibility.affordsEachOf(open.size())) {
                break;
            }
            List<Constraint> untried = open.subList(0, open.size() - run);
            List<Constraint> rest = Constraints.without(kept, open.subList(untried.size(), open.size()));
            if (!rest.isEmpty() && fails(rest)) {
                kept = trimmed(rest);
                open = Constraints.without(untried, Constraints.without(rest, kept));
                run *= 2;
            } else {
                open = run == 1 ? untried : open;
                run = Math.max(1, run / 2);
            }
        }
        return kept;
    }

    /** A set that fails, without its loose ends if it then still does. */
    private List<Constraint> trimmed(List<Constraint> set) {
        List<Constraint> core = Neighbours.withoutLooseEnds(set, problem);
        return !core.isEmpty() && core.size() < set.size() && fails(core) ? core : set;
    }

    /** A fruitless search only tells where to look. */
    private boolean isProved(Solution alone) {
        return alone.status() == Solution.Status.UNSOLVABLE
                || feasibility.isRefuted(alone.problem())
                || feasibility.settlesAnotherValue(alone.problem());
    }

    private Conflict judged(List<Constraint> set, @Nullable Failure failure, Problem current) {
        Constraint last = set.get(set.size() - 1);
        // Whatever the search has cost, its result must be named.
        feasibility.reserve(-1);
        boolean contradiction =
                collapses(set, failure) || disagrees(last, current) || disagrees(last, feasibility.problemOf(set));
        feasibility.reserve(0);
        return new Conflict(set, contradiction, feasibility.needsEach(set), failure);
    }

    /** Whether the set has no value that could be at fault, or makes the ends of a segment meet. */
    private static boolean collapses(List<Constraint> set, @Nullable Failure failure) {
        Constraint broken = failure == null ? null : failure.constraint();
        return (broken != null
                        && failure != null
                        && failure.cause() instanceof Failure.Collapse
                        && broken.shape(0).sort() == Sort.LINE
                        && set.size() > 1)
                || set.stream()
                        .allMatch(each -> each.numbers().isEmpty()
                                && !each.predicate().name().equals(Predicates.FIX));
    }

    private boolean disagrees(Constraint constraint, Problem within) {
        Solution relaxed = feasibility.solve(
                within.withConstraints(Constraints.without(within.constraints(), List.of(constraint))));
        return relaxed != null && relaxed.isSolved() && Contradictions.persists(relaxed, within);
    }
}
