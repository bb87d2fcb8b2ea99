package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.model.Figure;
import trammel.plan.Plan;
import trammel.tree.Machine;
import trammel.tree.Seen;
import trammel.tree.Walk;

/** What the solver's tests do again and again. */
public final class Solving {
    private Solving() {}

    /** A text whose lines are separated by semicolons. */
    public static Source source(String statements) {
        return Source.of("test.gcs", statements.replaceAll("; *", "\n"));
    }

    public static Solution solve(String statements) {
        return Solver.compile(GcsReader.read(source(statements))).solution();
    }

    public static Figure figure(Solution solution) {
        assertThat(solution.status())
                .as("%s %s", solution.failure(), solution.note())
                .isEqualTo(Solution.Status.SOLVED);
        return Objects.requireNonNull(solution.figure());
    }

    /** Asserts numbers given as {@code p.x = 3, c.r = sqrt(2)}. */
    static void assertNumbers(Solution solution, String expected, double slack) {
        Figure figure = figure(solution);
        for (String pair : expected.split(", ", -1)) {
            String[] sides = pair.split(" = ", -1);
            assertThat(figure.evaluate(GcsReader.expression(sides[0], solution.problem())))
                    .as(pair)
                    .isCloseTo(figure.evaluate(GcsReader.expression(sides[1], solution.problem())), within(slack));
        }
        assertThat(Arrays.stream(figure.numbers()).allMatch(Double::isFinite)).isTrue();
    }

    /** The figures of a walk. Repeats are dropped only where the plan admits that it may have some. */
    public static int count(Solution solution) {
        Plan.Repeats repeats = solution.plan().facts().repeats();
        Seen seen = Seen.of(solution.plan());
        Machine machine = solution.machine();
        Walk walk = new Walk(machine, false);
        int count = 0;
        while (walk.next()) {
            Figure figure = machine.checkedFigure();
            count += figure != null && (repeats == Plan.Repeats.NEVER || seen.add(figure)) ? 1 : 0;
        }
        return count;
    }
}
