package trammel.algebra.roots;

import java.util.Arrays;
import trammel.geometry.RootTolerance;

/** An immutable real form of degree one. Coefficient 0 is its constant; variables are numbered from 1. */
final class Affine {
    static final Affine ZERO = constant(0);

    private final double[] coefficients;

    private Affine(double[] coefficients) {
        this.coefficients = coefficients;
    }

    public static Affine constant(double value) {
        return new Affine(new double[] {value});
    }

    static Affine variable(int index) {
        double[] coefficients = new double[index + 1];
        coefficients[index] = 1;
        return new Affine(coefficients);
    }

    double get(int index) {
        return index < coefficients.length ? coefficients[index] : 0;
    }

    /** Coefficients from this index on are zero. */
    int length() {
        return coefficients.length;
    }

    public Affine times(double factor) {
        return ZERO.plus(factor, this);
    }

    /** This plus a multiple of another. */
    public Affine plus(double factor, Affine other) {
        double[] sum = Arrays.copyOf(coefficients, Math.max(length(), other.length()));
        for (int i = 0; i < other.length(); i++) {
            double term = factor * other.coefficients[i];
            sum[i] = i > 0 && Math.abs(sum[i] + term) < RootTolerance.CANCELLED * Math.abs(term) ? 0 : sum[i] + term;
        }
        return new Affine(sum);
    }

    Affine without(int index) {
        double[] rest = coefficients.clone();
        if (index < rest.length) {
            rest[index] = 0;
        }
        return new Affine(rest);
    }

    Affine substitute(int variable, Affine value) {
        return get(variable) == 0 ? this : without(variable).plus(get(variable), value);
    }

    /** The variable with the largest coefficient, or 0 if this is constant. */
    int leading() {
        int leading = 0;
        for (int i = 1; i < coefficients.length; i++) {
            if (Math.abs(coefficients[i]) > (leading == 0 ? 0 : Math.abs(coefficients[leading]))) {
                leading = i;
            }
        }
        return leading;
    }

    /** The largest size of a variable's coefficient. */
    double slope() {
        int leading = leading();
        return leading == 0 ? 0 : Math.abs(coefficients[leading]);
    }

    /** The value at a point; with 0 for its first coordinate, the value without the constant. */
    double at(double[] point) {
        double sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum += coefficients[i] * point[i];
        }
        return sum;
    }

    boolean sameAs(Affine other) {
        Affine difference = plus(-1, other);
        return difference.leading() == 0 && difference.get(0) == 0;
    }
}
