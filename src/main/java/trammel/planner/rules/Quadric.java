package trammel.planner.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import trammel.algebra.expr.Expr;
import trammel.model.Vec;
import trammel.plan.Grounds;
import trammel.planner.build.Affine;
import trammel.planner.build.Frame;

/** An equation that is a sum of products of two linear forms. */
record Quadric(List<Product> products) {
    /** The square terms are sampled at this many made-up values of what is known, so that none cancels by chance. */
    private static final int SAMPLES = 12;

    /** A factor times two forms. */
    record Product(Expr factor, Affine a, Affine b) {}

    /** That one vector is as long as another. Each is given by its components. */
    static Quadric ofLength(List<Affine> vector, List<Affine> components) {
        List<Product> products = new ArrayList<>();
        vector.forEach(component -> products.add(new Product(Expr.ONE, component, component)));
        components.forEach(component -> products.add(new Product(Expr.of(-1), component, component)));
        return new Quadric(products);
    }

    /** That the vector b lies along the vector a turned by the heading of a unit vector, in either sense. */
    static Quadric ofAngle(Affine[] a, Affine[] b, Vec turn) {
        List<Product> products = new ArrayList<>(List.of(
                new Product(turn.x(), a[0], b[1]),
                new Product(turn.x().negate(), a[1], b[0]),
                new Product(turn.y().negate(), a[0], b[0]),
                new Product(turn.y().negate(), a[1], b[1])));
        products.removeIf(product -> product.factor().is(0));
        return new Quadric(products);
    }

    Grounds grounds() {
        Grounds all = Grounds.NONE;
        for (Product each : products) {
            all = all.and(each.a().grounds).and(each.b().grounds);
        }
        return all;
    }

    Expr expr() {
        Expr sum = Expr.ZERO;
        for (Product each : products) {
            Expr a = each.a().expr();
            sum = sum.plus(each.factor()
                    .times(each.a() == each.b() ? a.squared() : a.times(each.b().expr())));
        }
        return sum;
    }

    /** How long its forms are in the guide, and so about how steep it is. */
    double extent(Frame frame) {
        double extent = 0;
        for (Product each : products) {
            extent = Math.max(
                    extent,
                    Math.abs(frame.drawn(each.a().expr()))
                            + Math.abs(frame.drawn(each.b().expr())));
        }
        return extent;
    }

    /** What is left without its square terms. */
    Affine linearPart() {
        Affine sum = Affine.of(Expr.ZERO);
        for (Product each : products) {
            Affine a = each.a();
            Affine b = each.b();
            Affine terms = a == b
                    ? a.withConstant(Expr.ZERO).times(a.constant.times(2)).withConstant(a.constant.squared())
                    : a.times(b.constant).plus(b.withConstant(Expr.ZERO).times(a.constant));
            sum = sum.plus(terms.times(each.factor()));
        }
        return sum.because(grounds());
    }

    /** The coefficients of its square terms, by pair of variables, in each sample. */
    NavigableMap<Long, double[]> squareTerms(Frame frame) {
        NavigableMap<Long, double[]> terms = new TreeMap<>();
        for (Product each : products) {
            double[] factor = samples(frame, each.factor());
            double[][] seconds = new double[each.b().factors.length][];
            Arrays.setAll(seconds, j -> samples(frame, each.b().factors[j]));
            for (int i = 0; i < each.a().variables.length; i++) {
                double[] first = each.a() == each.b() ? seconds[i] : samples(frame, each.a().factors[i]);
                for (int j = 0; j < seconds.length; j++) {
                    long one = each.a().variables[i].id();
                    long other = each.b().variables[j].id();
                    double[] into = terms.computeIfAbsent(
                            Math.min(one, other) << 32 | Math.max(one, other), key -> new double[SAMPLES]);
                    for (int sample = 0; sample < SAMPLES; sample++) {
                        into[sample] += factor[sample] * first[sample] * seconds[j][sample];
                    }
                }
            }
        }
        return terms;
    }

    private static double[] samples(Frame frame, Expr expr) {
        double[] values = new double[SAMPLES];
        if (expr instanceof Expr.Constant constant) {
            Arrays.fill(values, constant.value());
        } else {
            Arrays.setAll(values, sample -> expr.valueBy(name -> madeUp(frame, name, sample)));
        }
        return values;
    }

    private static double madeUp(Frame frame, Expr.Name name, int sample) {
        SplittableRandom random = new SplittableRandom((long) name.name().hashCode() * SAMPLES + sample);
        if (frame.isSense(name)) {
            return sample == 0 || random.nextBoolean() ? 1 : -1;
        }
        return random.nextDouble(3, 40);
    }
}
