package trammel.algebra.roots;

import java.util.Arrays;
import java.util.List;

/**
 * Evaluates {@code (1 - t) target + t start} in projective space: its Newton steps, and the Taylor series of its paths.
 * Every move is orthogonal to the point where the Jacobian was last factored. One instance serves one thread.
 */
final class Homotopy {
    static final int ORDER = 7;

    private static final int SERIES = 2 * (ORDER + 1);

    private final int rows;

    /** The forms of a row, and the entries of a form, end where those of the next start. */
    private final int[] firstForm;

    private final int[] firstEntry;
    private final int[] places;
    private final double[] entries;

    /** For each form, and for each row's start minus its target, the terms of its series along the path. */
    private final double[] formSeries;

    private final double[] gapSeries;
    private final double[] timeSeries = new double[ORDER + 1];
    private final ComplexLu jacobian;

    Homotopy(List<FactoredRow> system) {
        rows = system.size();
        firstForm = new int[rows + 1];
        for (int row = 0; row < rows; row++) {
            firstForm[row + 1] = firstForm[row] + system.get(row).forms().size();
        }
        List<double[]> forms =
                system.stream().flatMap(row -> row.forms().stream()).toList();
        firstEntry = new int[forms.size() + 1];
        places = new int[forms.size() * (rows + 1)];
        entries = new double[2 * places.length];
        int count = 0;
        for (int f = 0; f < forms.size(); f++) {
            double[] form = forms.get(f);
            for (int at = 0; at < form.length; at += 2) {
                if (form[at] != 0 || form[at + 1] != 0) {
                    entries[2 * count] = form[at];
                    entries[2 * count + 1] = form[at + 1];
                    places[count++] = at;
                }
            }
            firstEntry[f + 1] = count;
        }
        formSeries = new double[forms.size() * SERIES];
        gapSeries = new double[rows * SERIES];
        jacobian = new ComplexLu(rows + 1);
    }

    /** Factors the Jacobian at a point, and gives the Newton step from there. False if it is singular. */
    boolean newtonStep(double[] x, double t, double[] step) {
        evaluateForms(x, 0);
        for (int row = 0; row < rows; row++) {
            double[] slopes = jacobian.row(row);
            Arrays.fill(slopes, 0);
            for (int form = firstForm[row]; form < firstForm[row + 1]; form++) {
                double weight = form < firstForm[row + 1] - 2 ? 1 - t : t;
                double re = weight * formSeries[(form ^ 1) * SERIES];
                double im = weight * formSeries[(form ^ 1) * SERIES + 1];
                for (int e = firstEntry[form]; e < firstEntry[form + 1]; e++) {
                    slopes[places[e]] += re * entries[2 * e] - im * entries[2 * e + 1];
                    slopes[places[e] + 1] += re * entries[2 * e + 1] + im * entries[2 * e];
                }
            }
        }
        double[] patch = jacobian.row(rows);
        for (int at = 0; at < x.length; at += 2) {
            patch[at] = x[at];
            patch[at + 1] = -x[at + 1];
        }
        if (!jacobian.factor()) {
            return false;
        }
        solveTerm(0, t, step);
        return true;
    }

    /** The Newton step with the Jacobian as last factored. */
    void chordStep(double[] x, double t, double[] step) {
        evaluateForms(x, 0);
        solveTerm(0, t, step);
    }

    /** Estimates the norm of the inverse of the Jacobian as last factored. */
    double sensitivity(double[] scratch) {
        // Multiples of the golden ratio stand for a direction that is special to no system.
        Arrays.setAll(scratch, i -> (i + 1) * 0.6180339887 % 1 - 0.5);
        jacobian.solve(ComplexVectors.normalize(scratch));
        return ComplexVectors.norm(scratch);
    }

    /** Given {@code series[0]} on the path at {@code t}, fills in the series in h of the path at {@code t exp(-h)}. */
    void expand(double[][] series, double t) {
        timeSeries[0] = t;
        evaluateForms(series[0], 0);
        updateGaps(0);
        for (int k = 1; k <= ORDER; k++) {
            timeSeries[k] = -timeSeries[k - 1] / k;
            solveTerm(k, t, series[k]);
            if (k < ORDER) {
                evaluateForms(series[k], k);
                updateGaps(k);
            }
        }
    }

    private void evaluateForms(double[] x, int k) {
        for (int form = 0; form < firstForm[rows]; form++) {
            double re = 0;
            double im = 0;
            for (int e = firstEntry[form]; e < firstEntry[form + 1]; e++) {
                re += entries[2 * e] * x[places[e]] - entries[2 * e + 1] * x[places[e] + 1];
                im += entries[2 * e] * x[places[e] + 1] + entries[2 * e + 1] * x[places[e]];
            }
            formSeries[form * SERIES + 2 * k] = re;
            formSeries[form * SERIES + 2 * k + 1] = im;
        }
    }

    /** Finds the move that cancels the term of order k of the homotopy; leaves in the gaps what is known of theirs. */
    private void solveTerm(int k, double t, double[] move) {
        for (int row = 0; row < rows; row++) {
            double re = 0;
            double im = 0;
            double gapRe = 0;
            double gapIm = 0;
            int inner = Math.min(k, 1);
            for (int form = firstForm[row]; form < firstForm[row + 1]; form += 2) {
                double productRe = 0;
                double productIm = 0;
                for (int j = inner; j <= k - inner; j++) {
                    int a = form * SERIES + 2 * j;
                    int b = (form + 1) * SERIES + 2 * (k - j);
                    productRe += formSeries[a] * formSeries[b] - formSeries[a + 1] * formSeries[b + 1];
                    productIm += formSeries[a] * formSeries[b + 1] + formSeries[a + 1] * formSeries[b];
                }
                if (form < firstForm[row + 1] - 2) {
                    re += productRe;
                    im += productIm;
                } else {
                    gapRe = productRe - re;
                    gapIm = productIm - im;
                }
            }
            int gap = row * SERIES + 2 * k;
            gapSeries[gap] = gapRe;
            gapSeries[gap + 1] = gapIm;
            re += t * gapRe;
            im += t * gapIm;
            for (int j = 1; j <= k; j++) {
                re += timeSeries[j] * gapSeries[gap - 2 * j];
                im += timeSeries[j] * gapSeries[gap - 2 * j + 1];
            }
            move[2 * row] = -re;
            move[2 * row + 1] = -im;
        }
        move[2 * rows] = 0;
        move[2 * rows + 1] = 0;
        jacobian.solve(move);
    }

    /** Adds to the gaps' terms of order k the part that is linear in the path's term of that order. */
    private void updateGaps(int k) {
        for (int row = 0; row < rows; row++) {
            double re = k == 0 ? 0 : gapSeries[row * SERIES + 2 * k];
            double im = k == 0 ? 0 : gapSeries[row * SERIES + 2 * k + 1];
            // At order 0 both factors of a product give the same part.
            for (int form = firstForm[row]; form < firstForm[row + 1]; form += k == 0 ? 2 : 1) {
                double sign = form < firstForm[row + 1] - 2 ? -1 : 1;
                int a = form * SERIES + 2 * k;
                int b = (form ^ 1) * SERIES;
                re += sign * (formSeries[a] * formSeries[b] - formSeries[a + 1] * formSeries[b + 1]);
                im += sign * (formSeries[a] * formSeries[b + 1] + formSeries[a + 1] * formSeries[b]);
            }
            gapSeries[row * SERIES + 2 * k] = re;
            gapSeries[row * SERIES + 2 * k + 1] = im;
        }
    }
}
