package trammel.plan;

import java.util.List;
import java.util.stream.IntStream;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.algebra.expr.Op;
import trammel.geometry.SpaceLoci;
import trammel.geometry.Tolerance;
import trammel.model.Sort;
import trammel.model.Vec;
import trammel.plan.Multifunction.Computed;
import trammel.plan.Multifunction.Operands;

/** The multifunctions that place a point of space. A sphere is passed as its centre and radius, and a plane as the four numbers of its equation. */
public final class SpaceSteps {
    /** By how many of the three loci are spheres, less one. */
    public static final List<String> MEETINGS = List.of("interspp", "interssp", "intersss");

    private static final List<String> HANDED =
            List.of("where the normals of its loci are right-handed", "where they are left-handed");

    private SpaceSteps() {}

    static List<Multifunction> all() {
        return List.of(
                Formulas.of(
                        "initp3", "kkk", Sort.SPACE_POINT, "the point at x = {0}, y = {1}, z = {2}", Operands::list),
                Formulas.of("at3", "P", Sort.SPACE_POINT, "the same point as {0}", Operands::list),
                Formulas.of(
                        "polar3",
                        "Pkkk",
                        Sort.SPACE_POINT,
                        "the point {1} away from {0} with heading {2} and elevation {3}",
                        in -> {
                            Vec level =
                                    Vec.unitAt(in.number(4)).times(in.number(5).apply(Op.COS));
                            Vec point = point(in, 0)
                                    .plus(new Vec(
                                                    level.x(),
                                                    level.y(),
                                                    in.number(5).apply(Op.SIN))
                                            .times(in.number(3)));
                            return List.of(point.x(), point.y(), point.z());
                        }),
                new Multifunction(
                        "hinge",
                        "PkPkk",
                        Sort.SPACE_POINT,
                        1,
                        "the point {1} from {0} and {3} from {2}, turned by {4} about them",
                        List.of(),
                        new Computed(
                                step -> (m, in, out, size) -> SpaceLoci.hinge(m, in, out, Tolerance.TOUCHES * size),
                                (step, in) -> List.of(
                                        off(in, 0, true, point(in, 9)),
                                        off(in, 4, true, point(in, 9)),
                                        Expr.apply(
                                                        Op.MOD,
                                                        turn(point(in, 0), point(in, 4), point(in, 9), false)
                                                                .minus(in.number(8))
                                                                .plus(180),
                                                        Expr.of(360))
                                                .plus(-180)),
                                (words, in) -> words.get(0) + " and " + words.get(2) + " are "
                                        + ExprText.rounded(
                                                Math.hypot(Math.hypot(in[4] - in[0], in[5] - in[1]), in[6] - in[2]))
                                        + " apart, and no point lies "
                                        + ExprText.rounded(in[3]) + " from one and " + ExprText.rounded(in[7])
                                        + " from the other")),
                meeting(1, "where the sphere around {0} meets two planes", HANDED),
                meeting(2, "where the spheres around {0} and {2} meet a plane", HANDED),
                meeting(
                        3,
                        "where the spheres around {0}, {2} and {4} meet",
                        List.of("on the side from which {0}, {2} and {4} run counter-clockwise", "on the other side")));
    }

    /** The angle that {@code hinge} takes for a point. */
    public static Expr turn(Vec from, Vec to, Vec point, boolean upright) {
        Vec way = to.minus(from), arm = point.minus(from), left = upright ? Vec.of(0, 1) : way.left();
        return Expr.apply(Op.ATAN2, way.unit().product(left).dot(arm), left.dot(arm));
    }

    private static Multifunction meeting(int spheres, String words, List<String> results) {
        Kernel kernel = new Kernel() {
            @Override
            public int solve(double[] m, int[] in, double[] out, double size) {
                return SpaceLoci.meet(m, in, spheres, out, Tolerance.TOUCHES * size);
            }

            @Override
            public double side(double[] m, int[] in, double[] drawn) {
                return SpaceLoci.side(m, in, spheres, drawn);
            }
        };
        Computed meaning = new Computed(
                step -> kernel,
                (step, in) -> IntStream.range(0, 3)
                        .mapToObj(i -> off(in, 4 * i, i < spheres, point(in, 12)))
                        .toList(),
                (arguments, in) -> switch (spheres) {
                            case 3 ->
                                "the spheres around " + arguments.get(0) + ", " + arguments.get(2) + " and "
                                        + arguments.get(4);
                            case 2 ->
                                "the spheres around " + arguments.get(0) + " and " + arguments.get(2)
                                        + " and its plane";
                            default -> "the sphere around " + arguments.get(0) + " and its two planes";
                        }
                        + " have no point in common");
        return new Multifunction(
                MEETINGS.get(spheres - 1),
                "Pk".repeat(spheres) + "kkkk".repeat(3 - spheres),
                Sort.SPACE_POINT,
                2,
                words,
                results,
                meaning);
    }

    private static Expr off(Operands in, int locus, boolean sphere, Vec at) {
        return (sphere ? at.minus(point(in, locus)).length() : at.dot(point(in, locus))).minus(in.number(locus + 3));
    }

    private static Vec point(Operands in, int first) {
        return new Vec(in.number(first), in.number(first + 1), in.number(first + 2));
    }
}
