package trammel.analysis.diagnose;

import java.util.List;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;

/** A measurement's value, and what a figure has in its place. */
public record Residual(Constraint measurement, double measured, double fitted) {
    static Residual of(Constraint measurement, Figure figure) {
        double measured = figure.evaluate(measurement.number());
        return new Residual(measurement, measured, measured + figure.evaluate(measurement.miss()));
    }

    static List<Residual> all(Problem problem, Figure figure) {
        return problem.setting().isMeasured()
                ? problem.constraints().stream()
                        .filter(problem.setting()::measures)
                        .map(each -> of(each, figure))
                        .toList()
                : List.of();
    }

    public int line() {
        return measurement.place().line();
    }

    /** Positive where the figure's distance is the longer. */
    public double value() {
        return fitted - measured;
    }
}
