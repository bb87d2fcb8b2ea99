package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import trammel.geometry.Tolerance;

/**
 * One equation of a linear-product homotopy, as sums of products of complex forms in homogeneous coordinates. The
 * start equation is the product of a random mix of the target's left factors and one of its right factors, so that
 * its roots lead to all isolated roots of the target (Verschelde and Cools; Morgan, Sommese and Wampler).
 *
 * @param forms the left and the right factor of each product in turn; the last pair is the start equation
 */
record FactoredRow(List<double[]> forms) {

    static FactoredRow of(Quadric quadric, List<Integer> variables, Random random) {
        Quadric row = quadric.times(1 / quadric.size());
        List<double[]> forms = new ArrayList<>();
        List<Quadric.Product> terms = row.products();
        for (int i = 0; i < terms.size(); i++) {
            Quadric.Product term = terms.get(i);
            if (i + 1 < terms.size() && isSumOfSquares(term, terms.get(i + 1))) {
                // a^2 + b^2 = (a + ib)(a - ib): distances become bilinear, which leaves far fewer paths.
                Quadric.Product next = terms.get(++i);
                Affine b = next.left().times(Math.sqrt(next.weight() / term.weight()));
                forms.add(form(term.left(), b, variables));
                forms.add(form(term.left().times(term.weight()), b.times(-term.weight()), variables));
            } else {
                forms.add(form(term.left(), Affine.ZERO, variables));
                forms.add(form(term.right().times(term.weight()), Affine.ZERO, variables));
            }
        }
        double[] one = form(Affine.constant(1), Affine.ZERO, variables);
        List<double[]> lefts = new ArrayList<>(List.of(one));
        List<double[]> rights = new ArrayList<>(List.of(one));
        List<double[]> both = new ArrayList<>(List.of(one));
        for (int i = 0; i < forms.size(); i++) {
            extend(i % 2 == 0 ? lefts : rights, forms.get(i));
            extend(both, forms.get(i));
        }
        double[] linear = form(row.rest().without(0), Affine.ZERO, variables);
        if (extend(both, linear)) {
            extend(lefts, linear);
        }
        forms.add(form(row.rest(), Affine.ZERO, variables));
        forms.add(one);
        forms.add(mix(lefts, random));
        forms.add(mix(rights, random));
        return new FactoredRow(forms);
    }

    /** Factor 0 or 1 of the start equation. */
    double[] startFactor(int side) {
        return forms.get(forms.size() - 2 + side);
    }

    private static boolean isSumOfSquares(Quadric.Product a, Quadric.Product b) {
        return a.weight() * b.weight() > 0
                && a.left().sameAs(a.right())
                && b.left().sameAs(b.right());
    }

    private static double[] form(Affine re, Affine im, List<Integer> variables) {
        double[] form = new double[2 * variables.size() + 2];
        for (int i = 0; i <= variables.size(); i++) {
            int variable = i == 0 ? 0 : variables.get(i - 1);
            form[2 * i] = re.get(variable);
            form[2 * i + 1] = im.get(variable);
        }
        return form;
    }

    /** Extends an orthonormal basis to span a form. False if it already does. */
    private static boolean extend(List<double[]> basis, double[] form) {
        double[] rest = form.clone();
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(unit -> ComplexVectors.reject(rest, unit));
        }
        return ComplexVectors.norm(rest) > Tolerance.ROUNDING * ComplexVectors.norm(form)
                && basis.add(ComplexVectors.normalize(rest));
    }

    private static double[] mix(List<double[]> basis, Random random) {
        double[] mix = new double[basis.get(0).length];
        for (double[] unit : basis) {
            double phase = 2 * Math.PI * random.nextDouble();
            double size = 0.7 + 0.6 * random.nextDouble();
            ComplexVectors.add(mix, size * StrictMath.cos(phase), size * StrictMath.sin(phase), unit);
        }
        return mix;
    }
}
