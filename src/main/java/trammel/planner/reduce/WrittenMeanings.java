package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.List;
import trammel.algebra.expr.Expr;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.plan.Grounds;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;

/** States what the steps that the user wrote mean, so that rank and iteration see them. */
final class WrittenMeanings {
    private WrittenMeanings() {}

    static void state(Guide guide, Figure sketch) {
        Reduction reduction = guide.reduction();
        Problem problem = reduction.problem;
        DrawnSteps drawn = new DrawnSteps(problem, problem.dimensions());
        for (Shape shape : problem.shapes()) {
            if (shape.width() > 0) {
                drawn.put(shape.name(), sketch.of(shape));
            }
        }
        problem.unknowns().forEach(each -> drawn.put(each.name(), sketch.value(each.name())));
        for (Definition definition : problem.definitions()) {
            drawn.take(definition, DrawnSteps.drawn(definition, problem, sketch));
            List<Expr> outputs = new ArrayList<>();
            for (String name : Multifunctions.outputs(definition)) {
                if (problem.layout().indexOf(name) < 0) {
                    reduction.numbers.put(name, guide.add(Variable.Kind.NUMBER, name, drawn.of(Expr.name(name))));
                }
                outputs.add(Expr.name(name));
            }
            for (Expr meaning : meaning(definition, problem, outputs)) {
                reduction.state(reduction.translate(meaning), Equation.Role.WRITTEN, Grounds.NONE);
            }
        }
    }

    private static List<Expr> meaning(Definition definition, Problem problem, List<Expr> outputs) {
        List<Expr> operands = Multifunctions.operands(definition, problem);
        Multifunction.Meaning meaning = Multifunctions.of(definition).meaning();
        if (meaning instanceof Multifunction.Computed computed) {
            operands.addAll(outputs);
            return computed.equations().apply(definition, new Multifunction.Operands(operands));
        }
        List<Expr> result = ((Multifunction.Formula) meaning).result().apply(new Multifunction.Operands(operands));
        Shape line = problem.shape(definition.name());
        if (line != null && line.sort() == Sort.LINE) {
            Multifunction.Operands given = new Multifunction.Operands(result);
            return List.of(line.offset(given.vec(0)), line.span().angleTo(given.vec(2)));
        }
        List<Expr> gaps = new ArrayList<>();
        for (int i = 0; i < result.size(); i++) {
            gaps.add(outputs.get(i).minus(result.get(i)));
        }
        return gaps;
    }
}
