package trammel.planner.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.geometry.SpaceLoci;
import trammel.geometry.Tolerance;
import trammel.plan.Grounds;
import trammel.plan.Reason;
import trammel.plan.SpaceSteps;
import trammel.planner.build.Move.Rank;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/** Finds the best way to place a point of space: by its coordinates, or where a sphere meets two more spheres or planes. */
final class SpacePlacer {
    /** Of more loci than this, only the first are tried with each other. */
    private static final int ENOUGH = 7;

    private static final int[] IN_ORDER = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};

    /**
     * A sphere, which has a bar, or a plane.
     *
     * @param numbers a plane's factors and constant
     */
    private record Surface(@Nullable Span bar, List<Expr> numbers, int order, Grounds grounds) {}

    private final Frame frame;
    private final Node node;

    /** The spheres first, each kind in the order stated. */
    private final List<Surface> surfaces = new ArrayList<>();

    private SpacePlacer(Frame frame, Node node) {
        this.frame = frame;
        this.node = node;
    }

    static @Nullable Move move(Propagation propagation, Node node) {
        Frame frame = propagation.frame;
        if (frame.unknowns(node.coordinates()) == 0) {
            Grounds grounds = node.coordinates().stream().map(frame::groundsOf).reduce(Grounds.NONE, Grounds::and);
            List<Expr> arguments =
                    node.coordinates().stream().<Expr>map(Variable::ref).toList();
            return new Move(
                    Rank.EXACT,
                    () -> propagation.place(
                            node, "initp3", arguments, false, new Reason(Reason.Basis.KNOWN_PARTS, grounds)));
        }
        return new SpacePlacer(frame, node).meeting(propagation);
    }

    private @Nullable Move meeting(Propagation propagation) {
        collect();
        List<Surface> best = null;
        double most = 0;
        for (int k = 2; k < surfaces.size() && most < Tolerance.CLEAR_SIDE; k++) {
            for (int j = 1; j < k; j++) {
                for (int i = 0; i < j && surfaces.get(i).bar != null; i++) {
                    List<Surface> three = List.of(surfaces.get(i), surfaces.get(j), surfaces.get(k));
                    double worth = worth(three);
                    best = worth > most ? three : best;
                    most = Math.max(most, worth);
                }
            }
        }
        List<Surface> chosen = best;
        return chosen == null ? null : new Move(Rank.DOUBLE, () -> meet(propagation, chosen));
    }

    private void collect() {
        List<Surface> planes = new ArrayList<>();
        for (Variable coordinate : node.coordinates()) {
            if (frame.knows(coordinate)) {
                addPlane(
                        node.coordinates().stream()
                                .map(each -> each == coordinate ? Expr.ONE : Expr.ZERO)
                                .toList(),
                        coordinate.ref(),
                        Integer.MAX_VALUE,
                        frame.groundsOf(coordinate),
                        planes);
            }
        }
        node.coordinates().stream()
                .flatMap(each -> frame.system.equationsOf(each).stream())
                .distinct()
                .forEach(equation -> addPlane(equation, planes));
        for (Span span : node.spans()) {
            if (surfaces.size() < Math.max(3, ENOUGH - planes.size()) && frame.isBar(span, node)) {
                surfaces.add(new Surface(span, List.of(), span.order(), Grounds.NONE));
            }
        }
        surfaces.sort(Comparator.comparingInt(Surface::order));
        planes.stream()
                .sorted(Comparator.comparingInt(Surface::order))
                .limit(ENOUGH)
                .forEach(surfaces::add);
    }

    private void addPlane(Equation equation, List<Surface> planes) {
        Affine row = equation.role() == Equation.Role.WRITTEN ? null : frame.linearise(equation.expr());
        if (row != null && !row.isKnown() && Arrays.stream(row.variables).allMatch(each -> each.node() == node)) {
            addPlane(
                    node.coordinates().stream().map(row::factor).toList(),
                    row.constant.negate(),
                    equation.order(),
                    frame.groundsOf(equation),
                    planes);
        }
    }

    private static void addPlane(List<Expr> normal, Expr constant, int order, Grounds grounds, List<Surface> planes) {
        planes.add(new Surface(
                null, Stream.concat(normal.stream(), Stream.of(constant)).toList(), order, grounds));
    }

    /**
     * How well three loci fix a point, from 0 to 1. Most of all, their centres must not be in line, which stated distances may show even where
     * nothing was drawn. Among those that are not, a drawing shows which cross most squarely.
     */
    private double worth(List<Surface> three) {
        int spheres = spheresOf(three);
        double spread = spheres == 3 && !node.sketched()
                ? frame.statedSpread(hub(three.get(0)), hub(three.get(1)), hub(three.get(2)))
                : Double.NaN;
        if (!Double.isNaN(spread)) {
            return spread > Tolerance.LEAST_SINE ? spread : 0;
        }
        double[] numbers = new double[IN_ORDER.length], middle = frame.drawn(hub(three.get(0)));
        for (int i = 0; i < numbers.length; i++) {
            Surface surface = three.get(i / 4);
            numbers[i] = i % 4 == 3
                    ? 0
                    : surface.bar != null ? frame.drawn(hub(surface))[i % 4] : frame.drawn(surface.numbers.get(i % 4));
        }
        double square = Math.abs(SpaceLoci.side(numbers, IN_ORDER, spheres, frame.drawn(node)));
        // Off the drawn place, the normals depend on each other only if they do everywhere.
        Arrays.setAll(
                middle,
                i -> middle[i] + frame.system.size() * node.coordinates().get(i).jitter());
        double anywhere = Math.abs(SpaceLoci.side(numbers, IN_ORDER, spheres, middle));
        return !(anywhere > Tolerance.DEPENDENT * Tolerance.SLIDES)
                ? 0
                : node.sketched() ? Math.max(square, Tolerance.DEPENDENT) : Math.min(Tolerance.GOOD_SINE, anywhere);
    }

    private Node hub(Surface sphere) {
        return Objects.requireNonNull(sphere.bar).other(node);
    }

    private static int spheresOf(List<Surface> three) {
        return three.get(2).bar != null ? 3 : three.get(1).bar != null ? 2 : 1;
    }

    private void meet(Propagation propagation, List<Surface> three) {
        List<Expr> arguments = new ArrayList<>();
        Grounds grounds = Grounds.NONE;
        for (Surface surface : three) {
            Span bar = surface.bar;
            arguments.addAll(
                    bar == null
                            ? surface.numbers
                            : List.of(
                                    frame.name(hub(surface)),
                                    Objects.requireNonNull(bar.length()).ref()));
            grounds = grounds.and(
                    bar == null
                            ? surface.grounds
                            : frame.groundsOf(bar)
                                    .and(frame.groundsOf(hub(surface).x())));
        }
        propagation.place(
                node,
                SpaceSteps.MEETINGS.get(spheresOf(three) - 1),
                arguments,
                true,
                new Reason(Reason.Basis.LOCI, grounds));
    }
}
