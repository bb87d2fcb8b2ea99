package trammel.plan;

import static trammel.algebra.expr.ExprText.rounded;

import java.util.List;
import java.util.function.IntPredicate;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.Loci;
import trammel.geometry.Tolerance;
import trammel.model.Sort;
import trammel.model.Vec;
import trammel.plan.Multifunction.Computed;

/** The multifunctions that give a number, and can fail or branch. */
final class Scalars {
    private static final Kernel QUOTIENT = new Quotient();
    private static final Kernel SENSE = new Sense();
    private static final Kernel HEADINGS = new Headings();

    private Scalars() {}

    static List<Multifunction> all() {
        return List.of(
                new Multifunction(
                        "sense",
                        "",
                        Sort.NUMBER,
                        2,
                        "a sense or side, 1 or -1",
                        List.of("as drawn", "reversed"),
                        new Computed(
                                step -> SENSE,
                                (step, in) -> List.of(in.number(0).abs().plus(-1)),
                                (words, in) -> "it has no sense")),
                single(
                        "quotient",
                        "the number that, times {1}, gives {0}",
                        new Computed(
                                step -> QUOTIENT,
                                (step, in) ->
                                        List.of(in.number(2).times(in.number(1)).minus(in.number(0))),
                                (words, in) -> "the lines that would give it are parallel")),
                single(
                        "heading",
                        "the heading of the vector ({0}, {1})",
                        new Computed(
                                step -> Scalars::heading,
                                (step, in) -> List.of(in.vec(0).angleTo(Vec.unitAt(in.number(2)))),
                                (words, in) -> "the points that give its direction coincide")),
                new Multifunction(
                        "turn",
                        "PPPP",
                        Sort.NUMBER,
                        1,
                        "the angle from the way {0} to {1} to the way {2} to {3}",
                        List.of(),
                        new Computed(
                                step -> Scalars::turn,
                                (step, in) -> List.of(in.vec(2)
                                        .minus(in.vec(0))
                                        .turned(Vec.unitAt(in.number(8)))
                                        .angleTo(in.vec(6).minus(in.vec(4)))),
                                (words, in) -> "the points that give its direction coincide")),
                new Multifunction(
                        "heading_where",
                        "kkk",
                        Sort.NUMBER,
                        2,
                        "a heading along which the vector ({0}, {1}) measures {2}",
                        List.of("left of the vector", "right of the vector"),
                        new Computed(
                                step -> HEADINGS,
                                (step, in) -> List.of(
                                        Vec.unitAt(in.number(3)).dot(in.vec(0)).minus(in.number(2))),
                                (words, in) -> "no direction fits: it takes two points that are at least "
                                        + rounded(Math.abs(in[2])) + " apart, and they are only "
                                        + rounded(Math.hypot(in[0], in[1])))));
    }

    private static Multifunction single(String name, String words, Computed meaning) {
        return new Multifunction(name, "kk", Sort.NUMBER, 1, words, List.of(), meaning);
    }

    private static final class Quotient implements Kernel {
        @Override
        public boolean mayDegenerate(double[] m, int[] in, IntPredicate varies) {
            return varies.test(1);
        }

        @Override
        public List<Expr> degeneracy(Multifunction.Operands in) {
            return List.of(in.number(1), in.number(0));
        }

        @Override
        public int solve(double[] m, int[] in, double[] out, double size) {
            if (!(Math.abs(m[in[1]]) > Tolerance.PARALLEL * Math.min(1, size))) {
                return Math.abs(m[in[0]]) <= Tolerance.TOUCHES * size ? Loci.INDETERMINATE : 0;
            }
            out[0] = m[in[0]] / m[in[1]];
            return 1;
        }
    }

    private static int heading(double[] m, int[] in, double[] out, double size) {
        double x = m[in[0]];
        double y = m[in[1]];
        out[0] = Op.ATAN2.apply(y, x);
        return Math.abs(x) + Math.abs(y) > Tolerance.TOUCHES * size ? 1 : Loci.INDETERMINATE;
    }

    private static int turn(double[] m, int[] in, double[] out, double size) {
        double ax = m[in[2]] - m[in[0]];
        double ay = m[in[3]] - m[in[1]];
        double bx = m[in[6]] - m[in[4]];
        double by = m[in[7]] - m[in[5]];
        out[0] = Op.ATAN2.apply(ax * by - ay * bx, ax * bx + ay * by);
        double shorter = Math.min(Math.abs(ax) + Math.abs(ay), Math.abs(bx) + Math.abs(by));
        return shorter > Tolerance.TOUCHES * size ? 1 : Loci.INDETERMINATE;
    }

    private static final class Sense implements Kernel {
        @Override
        public int solve(double[] m, int[] in, double[] out, double size) {
            out[0] = 1;
            out[1] = -1;
            return 2;
        }

        @Override
        public double side(double[] m, int[] in, double[] drawn) {
            return drawn[0] < 0 ? -1 : 1;
        }
    }

    private static final class Headings implements Kernel {
        @Override
        public int solve(double[] m, int[] in, double[] out, double size) {
            return Loci.headings(m, in, out, Tolerance.TOUCHES * size);
        }

        @Override
        public double side(double[] m, int[] in, double[] drawn) {
            return Loci.sine(m[in[0]], m[in[1]], Op.COS.apply(drawn[0], 0), Op.SIN.apply(drawn[0], 0));
        }
    }
}
