package trammel.plan;

import static trammel.algebra.expr.ExprText.rounded;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import trammel.algebra.expr.Expr;
import trammel.geometry.Loci;
import trammel.geometry.Tolerance;
import trammel.model.Sort;
import trammel.model.Vec;
import trammel.plan.Multifunction.Computed;
import trammel.plan.Multifunction.Operands;

/** The multifunctions that meet two loci. */
final class Intersections {
    private static final Kernel LINE_LINE = new LineLine();
    private static final Kernel LINE_CIRCLE = new LineCircle();
    private static final Kernel CIRCLE_CIRCLE = new CircleCircle();
    private static final Kernel THROUGH_TWO = new ThroughTwo();

    private Intersections() {}

    static List<Multifunction> all() {
        return List.of(
                new Multifunction(
                        "interll",
                        "LL",
                        Sort.POINT,
                        1,
                        "where {0} crosses {1}",
                        List.of(),
                        new Computed(
                                step -> LINE_LINE,
                                (step, in) -> List.of(offLine(in, 0, 8), offLine(in, 4, 8)),
                                (words, in) -> (words.get(0).equals(words.get(1))
                                                ? "the two lines that it lies on"
                                                : words.get(0) + " and " + words.get(1))
                                        + " are parallel")),
                new Multifunction(
                        "interlc",
                        "LC",
                        Sort.POINT,
                        2,
                        "where {0} meets {1}",
                        List.of("further along the line", "less far along the line"),
                        new Computed(
                                step -> LINE_CIRCLE,
                                (step, in) -> List.of(offLine(in, 0, 7), offCircle(in.vec(4), in.number(6), in.vec(7))),
                                Intersections::lineMisses)),
                new Multifunction(
                        "intercc",
                        "CC",
                        Sort.POINT,
                        2,
                        "where {0} meets {1}",
                        List.of("to the left, seen from the first centre", "to the right"),
                        new Computed(
                                step -> CIRCLE_CIRCLE,
                                (step, in) -> List.of(
                                        offCircle(in.vec(0), in.number(2), in.vec(6)),
                                        offCircle(in.vec(3), in.number(5), in.vec(6))),
                                Intersections::circlesMiss)),
                new Multifunction(
                        "medradcir",
                        "PPk",
                        Sort.CIRCLE,
                        2,
                        "the circle of radius {2} through {0} and {1}",
                        List.of("centre left of the way from {0} to {1}", "centre right of the way from {0} to {1}"),
                        new Computed(
                                step -> THROUGH_TWO,
                                (step, in) -> List.of(
                                        offCircle(in.vec(5), in.number(4), in.vec(0)),
                                        offCircle(in.vec(5), in.number(4), in.vec(2)),
                                        in.number(7).minus(in.number(4))),
                                (words, in) -> words.get(0) + " and " + words.get(1) + " are "
                                        + rounded(Math.hypot(in[2] - in[0], in[3] - in[1]))
                                        + " apart, and no circle of radius " + rounded(in[4])
                                        + " passes through both")));
    }

    private static Expr offLine(Operands in, int line, int point) {
        return in.vec(line + 2).cross(in.vec(point).minus(in.vec(line)));
    }

    private static Expr offCircle(Vec centre, Expr radius, Vec point) {
        return point.minus(centre).length().minus(radius);
    }

    private static String lineMisses(List<String> words, double[] in) {
        double apart = Math.abs((in[5] - in[1]) * in[2] - (in[4] - in[0]) * in[3]);
        return words.get(0) + " passes " + rounded(apart) + " from the centre of " + words.get(1) + " (radius "
                + rounded(in[6]) + ") and does not meet it";
    }

    private static String circlesMiss(List<String> words, double[] in) {
        double centres = Math.hypot(in[3] - in[0], in[4] - in[1]);
        return words.get(0) + " (radius " + rounded(in[2]) + ") and " + words.get(1) + " (radius " + rounded(in[5])
                + ") have centres " + rounded(centres) + " apart and do not meet: "
                + (centres > in[2] + in[5]
                        ? "they are " + rounded(centres - in[2] - in[5]) + " apart"
                        : "one lies " + rounded(Math.abs(in[2] - in[5]) - centres) + " inside the other");
    }

    private static final class LineLine implements Kernel {
        @Override
        public int solve(double[] m, int[] in, double[] out, double size) {
            return Loci.lineLine(m, in, out, Tolerance.TOUCHES * size);
        }

        @Override
        public boolean mayDegenerate(double[] m, int[] in, IntPredicate varies) {
            return IntStream.of(2, 3, 6, 7).anyMatch(varies);
        }

        @Override
        public List<Expr> degeneracy(Operands in) {
            return List.of(in.vec(2).cross(in.vec(6)), offLine(in, 0, 4));
        }
    }

    private static final class LineCircle implements Kernel {
        @Override
        public boolean mayDegenerate(double[] m, int[] in, IntPredicate varies) {
            return false;
        }

        @Override
        public int solve(double[] m, int[] in, double[] out, double size) {
            return Loci.lineCircle(m, in, out, Tolerance.TOUCHES * size);
        }

        @Override
        public double side(double[] m, int[] in, double[] drawn) {
            return Loci.sine(m[in[3]], -m[in[2]], drawn[0] - m[in[4]], drawn[1] - m[in[5]]);
        }
    }

    private static final class CircleCircle implements Kernel {
        @Override
        public boolean mayDegenerate(double[] m, int[] in, IntPredicate varies) {
            boolean mayBeEqual =
                    varies.test(2) || varies.test(5) || Math.abs(m[in[2]] - m[in[5]]) <= Tolerance.SAME * m[in[2]];
            return mayBeEqual && IntStream.of(0, 1, 3, 4).anyMatch(varies);
        }

        @Override
        public List<Expr> degeneracy(Operands in) {
            return IntStream.range(0, 3)
                    .mapToObj(i -> in.number(i).minus(in.number(3 + i)))
                    .toList();
        }

        @Override
        public int solve(double[] m, int[] in, double[] out, double size) {
            return Loci.circleCircle(m, in, out, Tolerance.TOUCHES * size);
        }

        @Override
        public double side(double[] m, int[] in, double[] drawn) {
            return Loci.sine(m[in[0]] - drawn[0], m[in[1]] - drawn[1], m[in[3]] - drawn[0], m[in[4]] - drawn[1]);
        }
    }

    private static final class ThroughTwo implements Kernel {
        @Override
        public int solve(double[] m, int[] in, double[] out, double size) {
            double r = m[in[4]];
            int count = Loci.circleCircle(m[in[0]], m[in[1]], r, m[in[2]], m[in[3]], r, out, Tolerance.TOUCHES * size);
            out[5] = r;
            out[4] = out[3];
            out[3] = out[2];
            out[2] = r;
            return r > 0 ? count : 0;
        }

        @Override
        public double side(double[] m, int[] in, double[] drawn) {
            return Loci.sine(m[in[0]] - drawn[0], m[in[1]] - drawn[1], m[in[2]] - drawn[0], m[in[3]] - drawn[1]);
        }
    }
}
