package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Equations;
import trammel.algebra.expr.Expr;
import trammel.geometry.Tolerance;

/**
 * Finds a multiple root to full precision. Newton's method gets a root of order m only to the m-th root of the
 * rounding. But there the Jacobian has a null vector, and saying so in further equations lowers the order (Leykin,
 * Verschelde and Zhao); a few rounds make the root simple. One instance serves one thread.
 */
public final class Deflation {
    private static final int MOST_ROUNDS = 3;

    /** Each round doubles the unknowns, and past this many the decompositions take too long. */
    private static final int WIDEST = 48;

    private final Equations.Workspace system;
    private final int round;
    private @Nullable Deflation next;

    public Deflation(Equations.Workspace system) {
        this(system, 0);
    }

    private Deflation(Equations.Workspace system, int round) {
        this.system = system;
        this.round = round;
    }

    /** Moves a root to the multiple root that it is a blurred copy of. A simple one stays as it is. */
    public void sharpen(double[] x, double scale) {
        if (2 * x.length > WIDEST || round == MOST_ROUNDS) {
            return;
        }
        Equations equations = system.equations();
        double[] units = RootPolisher.units(equations, scale);
        RootPolisher polisher = new RootPolisher(system, units);
        RootPolisher.Root root = polisher.at(x);
        if (root.stiffness() > Tolerance.MAY_BE_MULTIPLE) {
            return;
        }
        if (next == null) {
            next = new Deflation(withNullVector(equations).workspace(), round + 1);
        }
        Map<String, Double> values = new HashMap<>();
        double[] both = Arrays.copyOf(x, 2 * x.length);
        for (int i = 0; i < x.length; i++) {
            both[x.length + i] = root.softest()[i] / units[i] * scale;
            values.put(name("unit", i), units[i] / scale);
            values.put(name("along", i), root.softest()[i] / units[i]);
        }
        values.put(name("length", 0), scale);
        for (int i = 0; i < equations.parameters().size(); i++) {
            values.put(equations.parameters().get(i), system.parameter(i));
        }
        next.system.setParameters(name -> Objects.requireNonNull(values.get(name)));
        RootPolisher.Root deflated =
                new RootPolisher(next.system, RootPolisher.units(next.system.equations(), scale)).polish(both);
        if (deflated != null) {
            next.sharpen(deflated.x(), scale);
            double[] sharp = Arrays.copyOf(deflated.x(), x.length);
            boolean near = IntStream.range(0, x.length)
                    .allMatch(i -> Math.abs(sharp[i] - x[i]) <= Tolerance.SCATTER * units[i]);
            // Between two simple roots that lie close together the equations hold nearly, but not to the last digit.
            if (near && polisher.at(sharp).misfit() <= Tolerance.EXACT) {
                System.arraycopy(sharp, 0, x, 0, x.length);
            }
        }
    }

    /** The equations, and that their slopes along some vector are all zero. One more equation gives it its length. */
    private Equations withNullVector(Equations equations) {
        List<String> unknowns = new ArrayList<>(equations.unknowns());
        List<Expr> rows = new ArrayList<>(equations.expressions());
        Expr length = Expr.name(name("length", 0)).negate();
        Expr[] slopes = new Expr[rows.size()];
        Arrays.fill(slopes, Expr.ZERO);
        for (int i = 0; i < equations.unknowns().size(); i++) {
            Expr component = Expr.name(name("null", i));
            unknowns.add(name("null", i));
            length = length.plus(Expr.name(name("along", i)).times(component));
            for (int row = 0; row < slopes.length; row++) {
                slopes[row] = slopes[row].plus(rows.get(row)
                        .derivative(unknowns.get(i))
                        .times(Expr.name(name("unit", i)).times(component)));
            }
        }
        Arrays.stream(slopes).filter(slope -> !slope.is(0)).forEach(rows::add);
        rows.add(length);
        return new Equations(rows, unknowns);
    }

    /** A name that no user can write. */
    private String name(String role, int index) {
        return "#" + role + round + "_" + index;
    }
}
