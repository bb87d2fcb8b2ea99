package trammel.plan;

import java.util.List;
import java.util.function.Function;
import trammel.algebra.expr.Expr;
import trammel.model.Condition;
import trammel.model.Definition;
import trammel.model.Sort;
import trammel.model.Vec;
import trammel.plan.Multifunction.Operands;

/** The multifunctions with one result that a formula gives. */
final class Formulas {
    private Formulas() {}

    static List<Multifunction> all() {
        return List.of(
                of(Definition.VALUE, "k", Sort.NUMBER, "{0}", Operands::list),
                of(Multifunctions.FREE, "k", Sort.NUMBER, "a free value", Operands::list),
                of("initp", "kk", Sort.POINT, "the point at x = {0}, y = {1}", Operands::list),
                of("at", "P", Sort.POINT, "the same point as {0}", Operands::list),
                of("centre_of", "C", Sort.POINT, "the centre of {0}", in -> in.list()
                        .subList(0, 2)),
                of("polar", "Pkk", Sort.POINT, "the point {1} away from {0} with heading {2}", in -> {
                    Vec point = in.vec(0).plus(Vec.unitAt(in.number(3)).times(in.number(2)));
                    return List.of(point.x(), point.y());
                }),
                of(
                        "carry",
                        "PPPk",
                        Sort.POINT,
                        "{0} of a rigid part, with {1} moved to {2} and the part turned by {3}",
                        in -> {
                            Vec point =
                                    in.vec(4).plus(in.vec(0).minus(in.vec(2)).turned(Vec.unitAt(in.number(6))));
                            return List.of(point.x(), point.y());
                        }),
                of(
                        "initd",
                        "Pk",
                        Sort.LINE,
                        "the line through {0} with heading {1}",
                        in -> line(in.vec(0), Vec.unitAt(in.number(2)))),
                of(
                        "lpla",
                        "PLk",
                        Sort.LINE,
                        "the line through {0} at {2} degrees from {1}",
                        in -> line(in.vec(0), in.vec(4).turned(Vec.unitAt(in.number(6))))),
                of("line_where", "kkk", Sort.LINE, "the line where {0} times x plus {1} times y is {2}", in -> {
                    Vec normal = in.vec(0).unit();
                    Vec foot = normal.times(in.number(2).over(in.vec(0).length()));
                    return line(foot, new Vec(normal.y(), normal.x().negate()));
                }),
                new Multifunction(
                        "mkcir",
                        "Pk",
                        Sort.CIRCLE,
                        1,
                        "the circle around {0} with radius {1}",
                        List.of(),
                        new Multifunction.Formula(Operands::list, in -> List.of(Condition.positive(in.number(2))))));
    }

    private static List<Expr> line(Vec through, Vec direction) {
        return List.of(through.x(), through.y(), direction.x(), direction.y());
    }

    static Multifunction of(
            String name, String signature, Sort sort, String words, Function<Operands, List<Expr>> result) {
        return new Multifunction(
                name, signature, sort, 1, words, List.of(), new Multifunction.Formula(result, in -> List.of()));
    }
}
