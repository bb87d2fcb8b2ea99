package trammel.plan;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.geometry.ConicLoci;
import trammel.geometry.Loci;
import trammel.geometry.Tolerance;
import trammel.model.Conic;
import trammel.model.Sort;
import trammel.model.Vec;
import trammel.plan.Multifunction.Computed;
import trammel.plan.Multifunction.Operands;

/** The multifunctions that meet a conic with a line, and find its tangents. */
final class ConicMeetings {
    private ConicMeetings() {}

    static List<Multifunction> all() {
        return List.of(
                of(
                        "interlk",
                        "LK",
                        4,
                        "where {0} meets {1}",
                        List.of("where the line leaves {1}", "where it enters {1}"),
                        new LineConic(),
                        (in, at) -> in.vec(2).cross(at.minus(in.vec(0))),
                        words -> words.get(0) + " does not meet " + words.get(1) + " on that side"),
                of(
                        "touch_from",
                        "PK",
                        2,
                        "where a tangent from {0} touches {1}",
                        List.of("with {1} on the left, seen from {0}", "with {1} on the right"),
                        new Tangent(2),
                        (in, at) -> conic(in, 2).normal(at).unit().dot(at.minus(in.vec(0))),
                        words -> "no tangent of " + words.get(1) + " passes through " + words.get(0)),
                of(
                        "touch_along",
                        "kK",
                        1,
                        "where a tangent with heading {0} touches {1}",
                        List.of("with {1} on its left", "with {1} on its right"),
                        new Tangent(1),
                        (in, at) -> conic(in, 1).normal(at).unit().dot(Vec.unitAt(in.number(0))),
                        words -> words.get(1) + " has no tangent in that direction"),
                Formulas.of(
                        "heading_at",
                        "PK",
                        Sort.NUMBER,
                        "the heading of {1} at {0}",
                        in -> List.of(Vec.of(1, 0)
                                .angleTo(conic(in, 2).normal(in.vec(0)).left()))));
    }

    /** The conic is the last argument, and its numbers start at {@code first}. The result lies on it, and makes one more formula zero. */
    private static Multifunction of(
            String name,
            String signature,
            int first,
            String words,
            List<String> results,
            Kernel kernel,
            BiFunction<Operands, Vec, Expr> equation,
            Function<List<String>, String> failure) {
        Computed meaning = new Computed(
                step -> kernel,
                (step, in) -> {
                    Vec at = in.vec(first + ConicLoci.WIDTH);
                    return List.of(conic(in, first).offset(at), equation.apply(in, at));
                },
                (arguments, in) -> failure.apply(arguments));
        return new Multifunction(name, signature, Sort.POINT, 2, words, results, meaning);
    }

    private static Conic conic(Operands in, int first) {
        return Conic.ofNumbers(in.list().subList(first, first + ConicLoci.WIDTH));
    }

    /** A conic holds no line, so none of these has infinitely many results. */
    private abstract static class Finite implements Kernel {
        @Override
        public boolean mayDegenerate(double[] m, int[] in, IntPredicate varies) {
            return false;
        }
    }

    private static final class LineConic extends Finite {
        @Override
        public int solve(double[] m, int[] in, double[] out, double size) {
            return new ConicLoci(m, in, 4)
                    .meet(new double[] {m[in[0]], m[in[1]], m[in[2]], m[in[3]]}, out, Tolerance.TOUCHES * size);
        }

        @Override
        public double side(double[] m, int[] in, double[] drawn) {
            double[] course = new ConicLoci(m, in, 4).course(drawn);
            return Loci.sine(m[in[2]], m[in[3]], course[0], course[1]);
        }
    }

    /** The tangents come from a point, which is two numbers, or along a heading, which is one. */
    private static final class Tangent extends Finite {
        private final int first;

        Tangent(int first) {
            this.first = first;
        }

        @Override
        public int solve(double[] m, int[] in, double[] out, double size) {
            double[] from = first == 2
                    ? new double[] {m[in[0]], m[in[1]], 1}
                    : new double[] {-Op.COS.apply(m[in[0]], 0), -Op.SIN.apply(m[in[0]], 0), 0};
            return new ConicLoci(m, in, first).touch(from[0], from[1], from[2], out, Tolerance.TOUCHES * size);
        }

        @Override
        public double side(double[] m, int[] in, double[] drawn) {
            double[] course = new ConicLoci(m, in, first).course(drawn);
            return first == 2
                    ? Loci.sine(drawn[0] - m[in[0]], drawn[1] - m[in[1]], -course[1], course[0])
                    : Loci.sine(Op.COS.apply(m[in[0]], 0), Op.SIN.apply(m[in[0]], 0), -course[1], course[0]);
        }
    }
}
