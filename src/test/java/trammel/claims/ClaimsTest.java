package trammel.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import trammel.claims.PlantedProblem.Drawing;

/**
 * Holds what the solver claims against problems that are known to have a figure, each in four drawings. The system
 * properties {@code claims.seed} and {@code claims.problems} give the first seed and the number of problems.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClaimsTest {
    private static final long FIRST_SEED = Long.getLong("claims.seed", 1);
    private static final int PROBLEMS = Integer.getInteger("claims.problems", 150);

    private enum Claim {
        STATUS,
        LIST,
        REDUNDANT,
        DOF,
        FROZEN
    }

    /** For each kind of claim, the first failure of each seed. */
    private final Map<Claim, SortedMap<Long, String>> failures = new EnumMap<>(Claim.class);

    private final List<Boolean> solved = new ArrayList<>();
    private final List<Boolean> exact = new ArrayList<>();

    @BeforeAll
    void tryAllProblems() {
        for (Claim claim : Claim.values()) {
            failures.put(claim, new TreeMap<>());
        }
        for (int i = 0; i < PROBLEMS; i++) {
            tryProblem(Generator.problem(FIRST_SEED + i));
        }
    }

    @Test
    void aProblemWithAFigureIsNeverUnsolvableOrInConflict() {
        assertUpheld(Claim.STATUS);
    }

    @Test
    void anExactListHoldsEveryFigureOnceAndAgreesWithTheCount() {
        assertUpheld(Claim.LIST);
    }

    @Test
    void deletingTheRedundantLinesLetsInNoOtherFigure() {
        assertUpheld(Claim.REDUNDANT);
    }

    @Test
    void dofCountsTheFiniteMotions() {
        assertUpheld(Claim.DOF);
    }

    @Test
    void aFrozenFigureMovesLittleWhenADimensionChangesLittle() {
        assertUpheld(Claim.FROZEN);
    }

    @Test
    void nearlyAllDrawingsAreSolved() {
        assertShare(solved, 0.97, "drawings that are solved");
    }

    @Test
    void mostListsOfFullyConstrainedProblemsAreExact() {
        assertShare(exact, 0.9, "fully constrained lists that are exact");
    }

    private void tryProblem(PlantedProblem problem) {
        Map<Drawing, Trial> trials = new EnumMap<>(Drawing.class);
        for (Drawing drawing : Drawing.values()) {
            check(Claim.STATUS, problem, drawing, () -> {
                trials.put(drawing, new Trial(problem, drawing, List.of()));
                return trials.get(drawing).checkStatus();
            });
        }
        List<double[]> known = new ArrayList<>(List.of(problem.planted()));
        trials.values().stream()
                .flatMap(trial -> trial.figures().stream())
                .filter(figure -> problem.oriented(figure, 1e-7).isPresent())
                .forEach(known::add);
        Rigidity rigidity = new Rigidity(problem.facts(), problem.planted());
        boolean fullyConstrained = rigidity.isRegular() && rigidity.flexes() == 0;
        trials.forEach((drawing, trial) -> {
            check(Claim.LIST, problem, drawing, () -> trial.checkList(known));
            check(Claim.REDUNDANT, problem, drawing, trial::checkRedundant);
            check(Claim.DOF, problem, drawing, trial::checkDof);
            check(Claim.FROZEN, problem, drawing, trial::checkFreezing);
            solved.add(trial.isSolved());
            if (fullyConstrained) {
                exact.add(trial.isListExact());
            }
        });
    }

    /** An exception is a failure like any other, so that it does not hide the seeds after it. */
    private void check(Claim claim, PlantedProblem problem, Drawing drawing, Supplier<Optional<String>> check) {
        Optional<String> fault;
        try {
            fault = check.get();
        } catch (RuntimeException e) {
            fault = Optional.of("throws " + e + " at "
                    + Arrays.stream(e.getStackTrace()).limit(3).toList());
        }
        fault.ifPresent(words -> failures.get(claim)
                .putIfAbsent(
                        problem.seed(),
                        "seed %s, drawing %s: %s\nplanted: %s\n%s"
                                .formatted(
                                        problem.seed(),
                                        drawing,
                                        words,
                                        Arrays.toString(problem.planted()),
                                        problem.text(drawing, List.of()))));
    }

    private void assertUpheld(Claim claim) {
        SortedMap<Long, String> found = failures.get(claim);
        if (!found.isEmpty()) {
            fail(found.size() + " of " + PROBLEMS + " problems fail, with seeds " + found.keySet() + "\n\n"
                    + String.join("\n", found.values()));
        }
    }

    /** A run of a few seeds, as when one failure is replayed, is too small a sample for a floor. */
    private static void assertShare(List<Boolean> outcomes, double floor, String what) {
        assumeTrue(PROBLEMS >= 100);
        double share = outcomes.stream().filter(outcome -> outcome).count() / (double) outcomes.size();
        assertThat(share).as("share of the %s %s", outcomes.size(), what).isGreaterThanOrEqualTo(floor);
    }
}
