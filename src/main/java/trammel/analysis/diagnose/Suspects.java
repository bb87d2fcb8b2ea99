package trammel.analysis.diagnose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.ExprText;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.ProblemException;
import trammel.model.Shape;
import trammel.narrate.Wording;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.tree.Repair;

/**
 * The measurements that are most likely mistaken, in a problem that no figure fits. A single blunder lies in every part that cannot be fitted,
 * so a small such part is sought, each of its measurements is left out in turn, and those that help are tried on ever larger parts.
 *
 * @param list each with what the others make of it, the one first without which they fit best
 * @param tied how many of the first the data cannot tell apart
 * @param alone whether the rest fits without any one of them; if not, there are more mistakes
 */
public record Suspects(List<Residual> list, int tied, boolean alone) {
    static final Suspects NONE = new Suspects(List.of(), 0, false);

    private static final int FIRST_PART = 8, GROWTH = 4, MOST_LISTED = 6, FEW = 16;

    /** How many constraints may be solved in all, which takes some tens of seconds. */
    private static final long BUDGET = 400_000;

    /** A measurement, and the sum of the squares that is left without it. */
    private record Trial(Residual residual, double squares) {}

    static Suspects of(Problem problem, Solution unsolved) {
        Constraint broken = Repair.deepestMisfit(unsolved.machine());
        List<Constraint> order = Neighbours.outwardFrom(
                broken != null
                        ? List.of(broken)
                        : problem.constraints().stream().limit(1).toList(),
                problem);
        Search search = new Search(problem);
        List<Trial> kept = List.of();
        boolean whole = false;
        for (int count = FIRST_PART; !whole && search.spent < BUDGET; count *= kept.isEmpty() ? 2 : GROWTH) {
            List<Constraint> part = search.among(order.subList(0, Math.min(count, order.size())));
            whole = part.size() == problem.constraints().size();
            if (kept.isEmpty() && !whole && search.fit(part) != null) {
                continue;
            }
            List<Trial> next = search.without(
                    kept.isEmpty()
                            ? search.shrunk(part, order)
                            : kept.stream()
                                    .map(each -> each.residual.measurement())
                                    .toList(),
                    part);
            if (next.isEmpty()) {
                return ranked(kept, problem, false);
            }
            kept = next;
        }
        return ranked(kept, problem, whole);
    }

    private static Suspects ranked(List<Trial> trials, Problem problem, boolean alone) {
        // Fits whose squares differ by less than that of half the tolerance are alike.
        // Among those, the smallest mistake is the likeliest.
        double alike = trials.stream().mapToDouble(Trial::squares).min().orElse(0)
                + Math.pow(problem.setting().tolerance() / 2, 2);
        List<Residual> sorted = trials.stream()
                .sorted(Comparator.comparingDouble((Trial each) -> each.squares <= alike ? 0 : each.squares)
                        .thenComparingDouble(each -> Math.abs(each.residual.value())))
                .map(Trial::residual)
                .toList();
        return new Suspects(
                sorted,
                (int) trials.stream().filter(each -> each.squares <= alike).count(),
                alone);
    }

    public List<Integer> lines() {
        return list.stream().map(Residual::line).toList();
    }

    /** The verdict in a sentence. There must be a suspect. */
    public String words() {
        String head = tied > 1
                ? "the data cannot tell which of lines " + Wording.listed(lines().subList(0, tied), MOST_LISTED)
                        + " is mistaken: "
                        + list.stream()
                                .limit(Math.min(tied, MOST_LISTED))
                                .map(Suspects::correction)
                                .collect(Collectors.joining(", or "))
                : "the likeliest mistake is that " + correction(list.get(0));
        return head
                + (list.size() > tied
                        ? "; less likely, it is in " + (list.size() == tied + 1 ? "line " : "one of lines ")
                                + Wording.listed(lines().subList(tied, list.size()), MOST_LISTED)
                        : "")
                + (alone ? "" : "; that alone was not found to make the rest fit, so there may be more mistakes");
    }

    private static String correction(Residual suspect) {
        return "line " + suspect.line() + " should read " + ExprText.rounded(suspect.fitted(), 5) + " and not "
                + ExprText.rounded(suspect.measured());
    }

    private static final class Search {
        private final Problem problem;
        private final Subproblems parts;
        private long spent;

        Search(Problem problem) {
            this.problem = problem;
            this.parts = new Subproblems(problem);
        }

        /** All the constraints among the objects of some. */
        List<Constraint> among(List<Constraint> some) {
            Set<String> names = some.stream()
                    .flatMap(each -> Constraints.names(each).stream())
                    .collect(Collectors.toSet());
            problem.dimensions().list().forEach(each -> names.add(each.name()));
            return problem.constraints().stream()
                    .filter(each -> names.containsAll(Constraints.names(each)))
                    .toList();
        }

        /** What is left of a part that has no figure when objects are dropped, the outermost first, for as long as it provably has none. */
        List<Constraint> shrunk(List<Constraint> part, List<Constraint> order) {
            Set<Constraint> inside = Constraints.setOf(part);
            List<Shape> outwards = order.stream()
                    .filter(inside::contains)
                    .flatMap(each -> each.shapes().stream())
                    .distinct()
                    .toList();
            List<Constraint> left = part;
            for (int end = outwards.size(), many = Math.max(1, end / 4); end > 0 && part.size() > FEW; ) {
                List<Shape> dropped = outwards.subList(Math.max(0, end - many), end);
                List<Constraint> rest = left.stream()
                        .filter(each -> Collections.disjoint(each.shapes(), dropped))
                        .toList();
                Solution solution = rest.isEmpty() || spent >= BUDGET ? null : solve(parts.of(rest), true);
                boolean needless =
                        solution != null && !solution.isSolved() && solution.status() != Solution.Status.GAVE_UP;
                left = needless ? rest : left;
                end -= needless || many == 1 ? many : 0;
                many = needless ? many : Math.max(1, many / 2);
            }
            return left;
        }

        List<Trial> without(List<Constraint> candidates, List<Constraint> part) {
            List<Trial> trials = new ArrayList<>();
            Problem objects = parts.of(part);
            for (Constraint candidate : candidates) {
                Problem rest = objects.withConstraints(Constraints.without(objects.constraints(), List.of(candidate)));
                Figure figure = problem.setting().measures(candidate) && spent < BUDGET ? fit(rest) : null;
                if (figure != null) {
                    double squares = Residual.all(rest, figure).stream()
                            .mapToDouble(each -> each.value() * each.value())
                            .sum();
                    trials.add(new Trial(Residual.of(candidate, figure), squares));
                }
            }
            return trials;
        }

        @Nullable
        Figure fit(List<Constraint> part) {
            return fit(parts.of(part));
        }

        private @Nullable Figure fit(Problem part) {
            Solution solution = solve(part, false);
            return solution == null ? null : solution.figure();
        }

        private @Nullable Solution solve(Problem part, boolean forProof) {
            spent += part.constraints().size() + 20;
            try {
                return (forProof ? Solver.compileForProof(part) : Solver.compileInFull(part, part.sketch())).solution();
            } catch (ProblemException e) {
                // A pick no longer fits the plan.
                return null;
            }
        }
    }
}
