package trammel.format.freecad;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.algebra.expr.Expr;
import trammel.format.cad.Placing;
import trammel.format.freecad.SketchImport.Translation;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.Source;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Problem;

/** Reads a sketch's reference dimensions off its geometry, by importing them as if they drove it. */
final class ReferenceDimensions {
    private ReferenceDimensions() {}

    /** The millimetres or degrees of each that differs from what is saved, by its place in the list from 0. */
    static Map<Integer, Double> changed(DocumentObject sketch, Translation saved) {
        List<Node> nodes = sketch.items("Constraints", "ConstraintList", "Constrain");
        Map<Integer, Double> values = new HashMap<>();
        XmlEdits driving = new XmlEdits();
        nodes.stream().filter(ReferenceDimensions::isReference).forEach(node -> driving.set(node, "IsDriving", 1));
        if (driving.isEmpty()) {
            return values;
        }
        Translation translation = saved.again(driving.applied(sketch));
        Problem problem = GcsReader.read(
                Source.of("", translation.text().build("", "", "").text()));
        Map<String, Constraint> byDimension = new HashMap<>();
        for (Constraint constraint : problem.constraints()) {
            if (constraint.numbers().size() == 1) {
                constraint.number().forEachName(name -> byDimension.put(name, constraint));
            }
        }
        Figure drawn = problem.sketch();
        translation.dimensions().names().forEach((number, name) -> {
            Constraint constraint = byDimension.get(name);
            if (constraint != null && isReference(nodes.get(number - 1))) {
                boolean angle = translation.constraints().get(number - 1).type() == SavedConstraint.Type.ANGLE;
                double change = change(constraint, name, problem, angle);
                if (new Placing(drawn).differ(change, 0)) {
                    values.put(number - 1, problem.dimensions().value(name) + change);
                }
            }
        });
        return values;
    }

    private static boolean isReference(Node constraint) {
        return constraint.integer("IsDriving", 1) == 0;
    }

    /** The constraint's number is the dimension or its negative, plus a constant. */
    private static double change(Constraint constraint, String name, Problem problem, boolean angle) {
        Expr number = constraint.number();
        double miss = constraint.measureOn(problem.sketch()) - number.evaluate(problem.dimensions()::value);
        return (angle ? Math.IEEEremainder(miss, 360) : miss)
                * number.derivative(name).evaluate(problem.dimensions()::value);
    }
}
