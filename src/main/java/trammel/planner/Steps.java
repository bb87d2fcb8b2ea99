package trammel.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Op;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Place;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.model.Unknown;
import trammel.model.Vec;
import trammel.plan.Kernel;
import trammel.plan.Multifunction;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;

/** The plan as it grows: its definitions, their names, and the value that each has in the guide. */
final class Steps {
    /** A reading of the guide weaker than this sine may be wrong if the guide is rough. */
    private static final double CLEAR = 0.35;

    private static final double[] RESERVED = {};

    final List<Definition> definitions = new ArrayList<>();
    final List<Plan.Guard> guards = new ArrayList<>();
    final Set<Constraint> guaranteed = Collections.newSetFromMap(new IdentityHashMap<>());
    final Map<String, Plan.Freedom> freedoms = new HashMap<>();

    /** How to measure each free value, and each number of a numeric step, on the variables. */
    final Map<String, Expr> measures = new LinkedHashMap<>();

    private final Problem problem;
    private final Map<String, Integer> results = new HashMap<>();
    /** The numbers in the guide of each name defined so far. */
    private final Map<String, double[]> drawn = new HashMap<>();

    private final Set<String> written = new HashSet<>();
    private final Set<String> senses = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private int missing;
    private boolean unclear;
    private boolean planned;
    private boolean readsDimensions;
    private Plan.Repeats repeats = Plan.Repeats.NEVER;

    Steps(Problem problem) {
        this.problem = problem;
        problem.definitions().forEach(definition -> written.addAll(definition.names()));
        for (Shape shape : problem.shapes()) {
            missing += shape.width() > 0 && !written.contains(shape.name()) ? 1 : 0;
        }
        for (Unknown unknown : problem.unknowns()) {
            missing += written.contains(unknown.name()) ? 0 : 1;
        }
        missing += written.size();
    }

    /** The coordinates of a point of the plan. */
    static Vec point(String name) {
        return name.equals(Shape.ORIGIN.name()) ? Vec.ZERO : new Vec(Expr.name(name + ".x"), Expr.name(name + ".y"));
    }

    /** Whether the whole figure and every written step is defined. */
    boolean isComplete() {
        return missing == 0;
    }

    /** Whether the guide hardly tells the result of some step. */
    boolean isUnclear() {
        return unclear;
    }

    /** Whether reading some step's result from the guide took the guide to have the problem's dimensions. */
    boolean readsDimensions() {
        return readsDimensions;
    }

    /** Whether a step can read this name. */
    boolean has(String name) {
        Shape shape = problem.shape(name);
        if (shape != null && shape.kind() == Shape.Kind.SEGMENT) {
            return has(shape.parts().get(0).name()) && has(shape.parts().get(1).name());
        }
        return drawn.containsKey(name)
                || (shape != null && shape.isFrame())
                || problem.dimensions().indexOf(name) >= 0;
    }

    /** Whether it is left to the planner to define this name of the figure. */
    boolean isWanted(String name) {
        return !written.contains(name) && !drawn.containsKey(name);
    }

    /** A new name for a helper. */
    String helper(String label) {
        String name = "_" + label;
        while (!isWanted(name)
                || problem.shape(name) != null
                || problem.layout().indexOf(name) >= 0) {
            name = "_" + label + (1 + uses.merge(label, 1, Integer::sum));
        }
        drawn.put(name, RESERVED);
        return name;
    }

    /** The value in the guide of a dimension, or of a number of the plan. */
    double drawn(String name) {
        String owner = Sort.owner(name);
        double[] values = drawn.get(owner);
        if (values == null) {
            return problem.dimensions().value(name);
        }
        // The fields are x, y, then r or dx, then dy.
        int suffix = name.length() - owner.length();
        return values[suffix == 0 ? 0 : (suffix == 3 || name.endsWith("r") ? 2 : 0) + (name.endsWith("y") ? 1 : 0)];
    }

    /** Whether an expression is a sense or its opposite, and so its own inverse. */
    boolean isSense(Expr expr) {
        Expr plain = expr instanceof Expr.Apply node && node.op() == Op.NEG ? node.left() : expr;
        return plain instanceof Expr.Name name && senses.contains(name.name());
    }

    void markSense(String name) {
        senses.add(name);
    }

    void mayRepeat(Plan.Repeats how) {
        repeats = how.compareTo(repeats) > 0 ? how : repeats;
    }

    /** Gives a name a value in the guide without a step. */
    void assume(String name, double... values) {
        drawn.put(name, values);
    }

    /** Whether the planner has made any step with a choice. */
    boolean plannedAny() {
        return planned;
    }

    /** Adds a step of the planner's. Its drawn numbers are written into it where no drawn object can tell them. */
    void add(List<String> names, String function, List<Expr> arguments, double @Nullable [] at, String note) {
        Multifunction multifunction = Objects.requireNonNull(Multifunctions.named(function));
        boolean hidden = multifunction.isBlock()
                || (multifunction.degree() > 1 && !arguments.isEmpty() && problem.shape(names.get(0)) == null);
        planned |= multifunction.degree() > 1;
        List<Double> shown = hidden && at != null ? Arrays.stream(at).boxed().toList() : List.of();
        add(new Definition(names, function, arguments, shown, Place.NOWHERE, note), at);
    }

    /** Adds a step, and reads which result {@code at} is. Without it, the first result is computed and taken. */
    void add(Definition definition, double @Nullable [] at) {
        Multifunction function = Multifunctions.of(definition);
        int width = definition.names().size() * function.sort().fields().size();
        double[] values = at;
        if (at == null || function.degree() == 2) {
            List<Expr> operands = Multifunctions.operands(definition, problem);
            values = function.meaning() instanceof Multifunction.Formula formula
                    ? evaluate(formula.result().apply(new Multifunction.Operands(operands)))
                    : read(definition, evaluate(operands), width, at);
        }
        int next = 0;
        for (String name : definition.names()) {
            double[] all = Objects.requireNonNull(values);
            drawn.put(name, definition.names().size() == 1 ? all : new double[] {all[next++]});
            boolean owed = written.contains(name)
                    || problem.shape(name) != null
                    || problem.layout().indexOf(name) >= 0;
            missing -= owed ? 1 : 0;
        }
        definitions.add(definition);
    }

    private double[] evaluate(List<Expr> expressions) {
        double[] values = new double[expressions.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = expressions.get(i).evaluate(this::drawn);
        }
        return values;
    }

    private double[] read(Definition definition, double[] operands, int width, double @Nullable [] at) {
        Kernel kernel = ((Multifunction.Computed) Multifunctions.of(definition).meaning())
                .kernel()
                .apply(definition);
        int[] in = new int[operands.length];
        Arrays.setAll(in, i -> i);
        if (at == null) {
            double[] out = new double[2 * width];
            kernel.solve(operands, in, out, sizeOf(operands));
            return out;
        }
        double side = kernel.side(operands, in, at);
        unclear |= Math.abs(side) < CLEAR;
        readsDimensions |= operands.length > 0 && Multifunctions.of(definition).sort() == Sort.NUMBER;
        if (side < 0) {
            results.put(definition.name(), 1);
        }
        return at;
    }

    private static double sizeOf(double[] operands) {
        double size = 0;
        for (double operand : operands) {
            size = Math.max(size, Math.abs(operand));
        }
        return size;
    }

    /** Takes back the helpers and guards added since there were this many. */
    void truncate(int steps, int guardCount) {
        definitions.subList(steps, definitions.size()).clear();
        guards.subList(guardCount, guards.size()).clear();
    }

    Plan plan(@Nullable String doubt) {
        return new Plan(problem, definitions, new Plan.Facts(results, guaranteed, guards, freedoms, repeats, doubt));
    }
}
