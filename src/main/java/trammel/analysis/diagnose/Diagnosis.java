package trammel.analysis.diagnose;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.analysis.shape.Distortion;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.Setting;
import trammel.narrate.Wording;
import trammel.solve.Cases;
import trammel.solve.Solution;
import trammel.solve.Solver;
import trammel.tree.Failure;
import trammel.tree.Machine;
import trammel.tree.Seen;
import trammel.tree.Walk;

/**
 * What is free, redundant or in conflict in a problem. Each part is computed when it is first asked for, and is the
 * same on every run. Safe to share between threads.
 */
public final class Diagnosis {
    /** What can be said of the problem as a whole. */
    public enum Status {
        SOLVED("solved"),
        /** These values admit no figure. */
        UNSOLVABLE("unsolvable"),
        /** The constraints contradict each other. */
        CONFLICT("conflict"),
        /** No figure was found, and nothing is claimed. */
        GAVE_UP("gave-up");

        private final String word;

        Status(String word) {
            this.word = word;
        }

        /** As an answer spells it. */
        public String word() {
            return word;
        }
    }

    /** The answer to a question that a search may fail to settle. */
    public enum Answer {
        YES,
        NO,
        UNKNOWN
    }

    private static final long WALK_BUDGET = 500_000;
    private static final int MOST_LEAVES = 1000;
    private static final int MOST_LINES_NAMED = 12;

    private final Solution solution;
    private final Supplier<Problem> problem = once(() -> solution().presentProblem());
    private final Supplier<Solution> witness = once(() -> solution().witnessed());
    private final Supplier<Jacobian> jacobian = once(this::linearise);
    private final Supplier<Integer> similarities = once(() -> Gauge.count(jacobian.get()));
    private final Supplier<Integer> dof = once(this::countFreedoms);
    private final Supplier<Integer> gauge = once(() -> dof() == 0 ? 0 : Math.min(dof(), similarities.get()));
    private final Supplier<Mobility> mobility = once(() -> new Mobility(witness.get(), jacobian.get()));
    private final Supplier<List<String>> moving =
            once(() -> canMove() ? mobility.get().moving() : List.of());
    private final Supplier<List<String>> pins = once(() ->
            canMove() ? mobility.get().pins().stream().map(Constraint::text).toList() : List.of());
    private final Supplier<Redundancy> redundancy = once(this::findRedundancy);
    private final Supplier<List<Conflicts.Conflict>> conflicts =
            once(() -> solution().isSolved() ? List.of() : findConflicts());
    private final Supplier<Suspects> suspects = once(() -> solution().isSolved()
                    || !problem().setting().isMeasured()
                    || !conflicts.get().isEmpty()
            ? Suspects.NONE
            : Suspects.of(problem(), solution()));
    private final Supplier<Distortion> distortion = once(() -> Distortion.of(solution()));
    private final Supplier<Answer> others = once(this::seekOthers);

    private Diagnosis(Solution solution) {
        this.solution = solution;
    }

    /** Diagnoses a solution at its own values, which may differ from those that its problem was compiled with. */
    public static Diagnosis of(Solution solution) {
        return new Diagnosis(solution);
    }

    public Solution solution() {
        return solution;
    }

    /** The problem with the solution's values. */
    public Problem problem() {
        return problem.get();
    }

    public Status status() {
        if (solution.isSolved()) {
            return Status.SOLVED;
        }
        if (conflicts.get().stream().anyMatch(Conflicts.Conflict::contradiction)) {
            return Status.CONFLICT;
        }
        return solution.status() == Solution.Status.GAVE_UP && conflicts.get().isEmpty()
                ? Status.GAVE_UP
                : Status.UNSOLVABLE;
    }

    /** Why there is no figure; empty if there is one. */
    public String message() {
        Failure failure = failure();
        return switch (status()) {
            case SOLVED -> "";
            case CONFLICT -> contradiction(Constraints.lines(firstContradiction()));
            case UNSOLVABLE ->
                !suspects().list().isEmpty()
                        ? "no figure fits within the tolerance: " + suspects().words()
                        : "no figure: " + (failure == null ? "no branch satisfies the constraints" : failure.message());
            case GAVE_UP ->
                "gave up: " + solution.note()
                        + (!suspects().list().isEmpty()
                                ? "; " + suspects().words()
                                : failure == null ? "" : "; on the sketch's branch, " + failure.message());
        };
    }

    /** The statement to show with the message; {@link Place#NOWHERE} if none stands for it. */
    public Place place() {
        Failure failure = failure();
        return switch (status()) {
            case SOLVED -> Place.NOWHERE;
            case CONFLICT ->
                Collections.max(firstContradiction(), Constraints.BY_PLACE).place();
            case UNSOLVABLE, GAVE_UP ->
                !suspects().list().isEmpty()
                        ? suspects().list().get(0).measurement().place()
                        : failure == null ? Place.NOWHERE : failure.place();
        };
    }

    /** The degrees of freedom left. With no figure, those that the plan would leave if its values fitted. */
    public int dof() {
        return dof.get();
    }

    /** How many of them only shift, turn or scale the whole figure. */
    public int gauge() {
        return gauge.get();
    }

    /** The names of the objects and unknowns that can still move; none if there is no figure. */
    public List<String> moving() {
        return moving.get();
    }

    /** Statements that hold on the figure and together would take all its freedoms, one each. */
    public List<String> pins() {
        return pins.get();
    }

    /** Constraints that can all be deleted together without changing the figures, in the order stated. */
    public List<Constraint> redundant() {
        return redundancy.get().redundant();
    }

    /** Their line numbers. */
    public List<Integer> redundantLines() {
        return Constraints.lines(redundant());
    }

    /** Constraints that take no freedom, but are not redundant because they rule out some other figure. */
    public List<Constraint> selecting() {
        return redundancy.get().selecting();
    }

    /** Disjoint minimal sets of constraints that cannot hold. None may be known even where there is no figure. */
    public List<List<Constraint>> conflicts() {
        return conflicts.get().stream().map(Conflicts.Conflict::constraints).toList();
    }

    /** Whether the rest of a conflict, counted from 0, can hold without any one of its constraints. */
    public boolean isMinimal(int conflict) {
        return conflicts.get().get(conflict).minimal();
    }

    /** Their line numbers. */
    public List<List<Integer>> conflictLines() {
        return conflicts().stream().map(Constraints::lines).toList();
    }

    /** Where no figure fits the measurements, those that are most likely mistaken. */
    public Suspects suspects() {
        return suspects.get();
    }

    /** For each measurement, in the order stated, by how much the figure's distance exceeds it; none if there is no figure. */
    public List<Residual> residuals() {
        Figure figure = solution.figure();
        return figure == null ? List.of() : Residual.all(solution.problem(), figure);
    }

    /** What has reversed or come to cross since the drawing. */
    public Distortion distortion() {
        return distortion.get();
    }

    /** Whether there is a figure besides this one, with the free values held. */
    public Answer otherFigures() {
        return others.get();
    }

    private boolean canMove() {
        return solution.isSolved() && dof() > 0;
    }

    private Jacobian linearise() {
        Figure figure = solution.figure();
        return new Jacobian(problem(), solution.plan(), figure != null ? figure : Subproblems.anyFigure(problem()));
    }

    /** The planner picks its free values by rank, but a written one may since have been settled by a constraint. */
    private int countFreedoms() {
        List<Definition> free = witness.get().plan().freeValues();
        if (!solution.isSolved() || free.stream().noneMatch(Definition::isWritten)) {
            // At a singular figure in space the planner may miss a turn of the whole, which is a freedom all the same.
            boolean turns = solution.isSolved()
                    && problem().setting().spatial()
                    && problem().definitions().isEmpty();
            return turns ? Math.max(free.size(), similarities.get()) : free.size() - idleParameters();
        }
        int width = jacobian.get().coordinates.count();
        int rank = new Dependencies(jacobian.get().rows(problem().allConstraints()), width).rank();
        // A number that a step defines and no constraint names is only a way to the objects.
        Set<String> helpers = new HashSet<>();
        problem().definitions().forEach(step -> helpers.addAll(step.names()));
        problem().constraints().forEach(constraint -> helpers.removeAll(Constraints.names(constraint)));
        long idle = problem().unknowns().stream()
                .filter(unknown -> helpers.contains(unknown.name()))
                .count();
        return Math.min(free.size(), width - rank - (int) idle);
    }

    /** Where a line lies along a flat stretch of a spline, the place at which it touches is free, and yet nothing moves. */
    private int idleParameters() {
        Set<String> parameters = solution.problem().layout().parameters().keySet();
        return parameters.isEmpty() || !solution.isSolved()
                ? 0
                : new Nudges(witness.get())
                        .idleAmong(name -> parameters.stream().anyMatch(name::startsWith));
    }

    /** Measurements never quite agree, so only the exact constraints among them can be in conflict. */
    private List<Conflicts.Conflict> findConflicts() {
        Setting setting = problem().setting();
        if (!setting.isMeasured()) {
            return Conflicts.of(solution, problem());
        }
        List<Constraint> exact = problem().constraints().stream()
                .filter(each -> !setting.measures(each))
                .toList();
        Problem part = new Subproblems(problem()).of(exact).withSetting(new Setting(setting.spatial(), 0));
        Solution alone = exact.isEmpty() || !problem().definitions().isEmpty() || part.hasPicks()
                ? null
                : Solver.compileBriefly(part).solution();
        return alone == null || alone.isSolved() ? List.of() : Conflicts.of(alone, part);
    }

    private Redundancy findRedundancy() {
        Figure figure = solution.figure();
        Problem compiled = solution.problem();
        // Each measurement has a say in the fit.
        return figure == null
                        || compiled.setting().isMeasured()
                        || Redundancy.isRuledOut(compiled, compiled.constraints(), figure, dof())
                ? Redundancy.NONE
                : Redundancy.of(witness.get(), jacobian.get(), dof());
    }

    private Answer seekOthers() {
        Figure figure = solution.figure();
        if (figure == null) {
            return status() == Status.GAVE_UP ? Answer.UNKNOWN : Answer.NO;
        }
        Seen seen = Seen.of(solution.plan());
        seen.add(figure);
        Machine machine = solution.machine();
        Walk walk = new Walk(machine, false)
                .within(WALK_BUDGET + 4L * solution.program().stageCount());
        for (int leaves = 0; walk.next(); leaves++) {
            Figure other = machine.leafFigure();
            if (other != null && seen.add(other)) {
                return Answer.YES;
            }
            if (leaves == MOST_LEAVES) {
                return Answer.UNKNOWN;
            }
        }
        Cases.Found outside = Cases.search(solution, machine.gaps(), Cases.Effort.QUICK);
        if (outside.figures().stream().anyMatch(seen::add)) {
            return Answer.YES;
        }
        if (solution.plan().isShortcut()) {
            return of(solution.inFull()).otherFigures();
        }
        return walk.certainty().and(outside.certainty()).isProved() ? Answer.NO : Answer.UNKNOWN;
    }

    /** Where a subset proved what the whole could not, its failure is the true reason. */
    private @Nullable Failure failure() {
        boolean upgraded =
                solution.status() == Solution.Status.GAVE_UP && !conflicts.get().isEmpty();
        return upgraded ? conflicts.get().get(0).failure() : solution.failure();
    }

    private List<Constraint> firstContradiction() {
        return conflicts.get().stream()
                .filter(Conflicts.Conflict::contradiction)
                .findFirst()
                .orElseThrow()
                .constraints();
    }

    private static String contradiction(List<Integer> lines) {
        return lines.size() == 1
                ? "the constraint on line " + lines.get(0) + " contradicts what is declared"
                : "the constraints on lines " + Wording.listed(lines, MOST_LINES_NAMED) + " contradict each other";
    }

    /** All parts share one lock, as they share the Jacobian's workspace. */
    private <T> Supplier<T> once(Supplier<T> compute) {
        return new Supplier<>() {
            private @Nullable T value;

            @Override
            public T get() {
                synchronized (Diagnosis.this) {
                    if (value == null) {
                        value = compute.get();
                    }
                    return value;
                }
            }
        };
    }
}
