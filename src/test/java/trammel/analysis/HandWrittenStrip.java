package trammel.analysis;

/** Visits every figure of a strip of equilateral triangles with a loop that knows nothing else: the limit of speed. */
public final class HandWrittenStrip {
    private HandWrittenStrip() {}

    /** Places each point at one side's length from the two before it, on either side, and counts the figures. */
    public static long visit(int triangles, double side) {
        int last = triangles + 1;
        double[] x = new double[last + 1], y = new double[last + 1];
        double[] otherX = new double[last + 1], otherY = new double[last + 1];
        boolean[] pending = new boolean[last + 1];
        x[1] = side;
        long figures = 0;
        int point = 2;
        while (true) {
            for (; point <= last; point++) {
                double dx = x[point - 1] - x[point - 2], dy = y[point - 1] - y[point - 2];
                double across = Math.sqrt(side * side / (dx * dx + dy * dy) - 0.25);
                double middleX = x[point - 2] + 0.5 * dx, middleY = y[point - 2] + 0.5 * dy;
                x[point] = middleX - across * dy;
                y[point] = middleY + across * dx;
                otherX[point] = middleX + across * dy;
                otherY[point] = middleY - across * dx;
                pending[point] = true;
            }
            // Reading the last point keeps the compiler from dropping the arithmetic.
            figures += Double.isNaN(x[last]) ? 0 : 1;
            do {
                point--;
            } while (point >= 2 && !pending[point]);
            if (point < 2) {
                return figures;
            }
            pending[point] = false;
            x[point] = otherX[point];
            y[point] = otherY[point];
            point++;
        }
    }
}
