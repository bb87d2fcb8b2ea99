package trammel.format.freecad;

import java.util.List;
import java.util.Random;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.algebra.newton.Newton;
import trammel.geometry.FormatTolerance;
import trammel.geometry.Tolerance;
import trammel.model.Condition;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.solve.Solver;

/**
 * Where a point is put on two curves that also touch, the figure is a double root. FreeCAD's iteration stops a little
 * short of such a root, but on the root itself its Jacobian loses rank, and it rejects the sketch as redundant. So the
 * figure is written a hair off, in the one direction in which no constraint notices.
 */
final class DoubleRoots {
    private DoubleRoots() {}

    /** The figure itself, unless it is fully constrained and such a root. */
    static Figure avoided(Problem problem, Figure figure) {
        List<Expr> conditions = problem.allConstraints().stream()
                .flatMap(constraint -> constraint.conditions().stream())
                .filter(Condition::isEquation)
                .map(Condition::expr)
                .toList();
        List<String> unknowns = Equations.parametersOf(conditions, List.of()).stream()
                .filter(name -> problem.dimensions().indexOf(name) < 0
                        && figure.layout().indexOf(name) >= 0)
                .toList();
        if (unknowns.isEmpty() || unknowns.size() > conditions.size()) {
            return figure;
        }
        Equations.Workspace system = new Equations(conditions, unknowns).workspace();
        system.setParameters(figure::value);
        double hair = FormatTolerance.OFF_A_DOUBLE_ROOT * figure.size();
        Random shake = new Random(0);
        double[] x = unknowns.stream()
                .mapToDouble(name -> figure.value(name) + hair * shake.nextGaussian())
                .toArray();
        // Iteration takes the shake back out of every direction that the constraints do notice.
        if (!new Newton(system).withLeastSlope(Tolerance.LEAST_SLOPE).solve(x, figure.size())) {
            return figure;
        }
        double[] numbers = figure.numbers();
        double furthest = 0;
        for (int i = 0; i < x.length; i++) {
            furthest = Math.max(furthest, Math.abs(x[i] - figure.value(unknowns.get(i))));
            numbers[figure.layout().indexOf(unknowns.get(i))] = x[i];
        }
        boolean soft = furthest > hair / 100 && furthest < 5 * hair;
        return soft && Solver.compile(problem).solution().plan().freeValues().isEmpty()
                ? new Figure(figure.layout(), numbers)
                : figure;
    }
}
