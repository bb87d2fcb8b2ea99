package trammel.algebra.roots;

/** Arithmetic on complex vectors, held as real and imaginary parts in turn. */
final class ComplexVectors {
    private ComplexVectors() {}

    static double norm(double[] a) {
        double sum = 0;
        for (double part : a) {
            sum += part * part;
        }
        return Math.sqrt(sum);
    }

    /** Scales to length 1, in place. */
    static double[] normalize(double[] a) {
        double factor = 1 / norm(a);
        for (int i = 0; i < a.length; i++) {
            a[i] *= factor;
        }
        return a;
    }

    /** Adds {@code (re + i im) b} to {@code a}. */
    static void add(double[] a, double re, double im, double[] b) {
        for (int i = 0; i < a.length; i += 2) {
            a[i] += re * b[i] - im * b[i + 1];
            a[i + 1] += re * b[i + 1] + im * b[i];
        }
    }

    /** Takes from {@code a} its component along a vector of length 1. */
    static void reject(double[] a, double[] unit) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < a.length; i += 2) {
            re += unit[i] * a[i] + unit[i + 1] * a[i + 1];
            im += unit[i] * a[i + 1] - unit[i + 1] * a[i];
        }
        add(a, -re, -im, unit);
    }

    /** The distance between two projective points, each given as a vector of length 1. */
    static double separation(double[] a, double[] b) {
        double[] rest = a.clone();
        reject(rest, b);
        return norm(rest);
    }

    static double[] conjugate(double[] a) {
        double[] conjugate = a.clone();
        for (int i = 1; i < a.length; i += 2) {
            conjugate[i] = -a[i];
        }
        return conjugate;
    }
}
