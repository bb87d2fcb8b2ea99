package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Predicates;
import trammel.model.Problem;
import trammel.model.Sort;
import trammel.plan.Plan;
import trammel.solve.Solution;
import trammel.tree.Failure;

/**
 * Finds disjoint minimal sets of constraints that cannot hold, in a problem that was not solved. The constraints are
 * ordered by suspicion, a prefix that cannot hold is found by doubling, and Junker's QuickXplain makes it minimal.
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

    private final Problem problem;
    private final Plan order;
    private final Feasibility feasibility;

    /** Set once the quick test has taken constraints that can hold for some that cannot. */
    private boolean thorough;

    /** Set while a set is shrunk only as far as it stays proved, since the smallest that was found is not. */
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
            List<Constraint> minimal = chain.size() > LONG_CHAIN ? chain : minimal(List.of(), false, chain);
            return new Conflict(Constraints.sorted(feasibility.isSpent() ? chain : minimal), true, true, null);
        }
        List<Constraint> suspects = suspects(current, failed.failure());
        List<Constraint> ordered = Neighbours.outwardFrom(suspects, current);
        int length = Math.min(Math.max(1, suspects.size()), ordered.size());
        while (length < ordered.size() && !fails(ordered.subList(0, length)) && !feasibility.isSpent()) {
            length = Math.min(2 * length, ordered.size());
        }
        if (ordered.isEmpty() || (!problem.definitions().isEmpty() && fails(List.of()))) {
            return null;
        }
        List<Constraint> minimal = Constraints.sorted(minimal(List.of(), false, ordered.subList(0, length)));
        Solution alone = minimal.isEmpty() ? null : feasibility.solve(feasibility.problemOf(minimal));
        boolean holds = alone != null && feasibility.holdsAfterAll(alone);
        if (holds && !thorough) {
            thorough = true;
            return one(stated, failed);
        }
        Conflict conflict = alone == null || holds || feasibility.isSpent() ? null : judged(minimal, alone, current);
        if (conflict == null && !byProof && failed.status() == Solution.Status.UNSOLVABLE && !feasibility.isSpent()) {
            byProof = true;
            conflict = one(stated, failed);
            byProof = false;
        }
        return conflict;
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
        Feasibility.Verdict verdict = feasibility.of(constraints, thorough && !byProof);
        return verdict == Feasibility.Verdict.CANNOT_HOLD
                || (verdict == Feasibility.Verdict.NOT_FOUND
                        && (!byProof || feasibility.settlesAnotherValue(feasibility.problemOf(constraints))));
    }

    /** The fewest of the candidates, earlier ones preferred, that fail together with the background. */
    private List<Constraint> minimal(List<Constraint> background, boolean grown, List<Constraint> candidates) {
        if (feasibility.isSpent() || (grown && fails(background))) {
            return List.of();
        }
        if (candidates.size() == 1) {
            return candidates;
        }
        List<Constraint> first = candidates.subList(0, candidates.size() / 2);
        List<Constraint> second = candidates.subList(first.size(), candidates.size());
        List<Constraint> ofSecond = minimal(Constraints.joined(background, first), true, second);
        List<Constraint> ofFirst = minimal(Constraints.joined(background, ofSecond), !ofSecond.isEmpty(), first);
        return Constraints.joined(ofFirst, ofSecond);
    }

    /** Null unless it is proved that the set cannot hold: a fruitless search only tells where to look. */
    private @Nullable Conflict judged(List<Constraint> set, Solution alone, Problem current) {
        if (alone.status() != Solution.Status.UNSOLVABLE
                && !feasibility.isRefuted(alone.problem())
                && !feasibility.settlesAnotherValue(alone.problem())) {
            return null;
        }
        Constraint last = set.get(set.size() - 1);
        boolean contradiction =
                collapses(set, alone.failure()) || disagrees(last, current) || disagrees(last, alone.problem());
        return new Conflict(set, contradiction, !byProof, alone.failure());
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
