package trammel.narrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Parameters;
import trammel.model.Predicate;
import trammel.model.Primitive;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.plan.Plan;

/** A problem as a draughtsman sees it: its places, lines and circles, and the facts about each. */
final class Board {
    /** A primitive, with the constraint that states it and the unknowns that it reads. */
    record Statement(Primitive primitive, Constraint constraint, List<Fact> given) {}

    /** Among more things than this on one line or circle, not every pair is considered. */
    static final int FEW = 8;

    final Plan plan;
    final Prover prover = new Prover();

    /** The figure on which loci are seen to cross. */
    final Sight like;

    final List<Statement> statements = new ArrayList<>();
    final List<Straight> straights = new ArrayList<>();
    final Map<Shape, Round> rounds = new LinkedHashMap<>();
    final Spot origin;
    final Straight xAxis;
    final Straight yAxis;

    private final Map<Shape, Spot> spots = new HashMap<>();
    private final Map<Object, Straight> byKey = new HashMap<>();
    private final IdentityHashMap<Constraint, Fact> givens = new IdentityHashMap<>();
    private final Map<Shape, Fact> curves = new HashMap<>();
    private final Map<String, Fact> unknowns = new HashMap<>();

    /** Of directions: twice a line's id stands for its own, and the next number for that square to it. */
    private final UnionFind<Integer> parallel = new UnionFind<>(Set.of());

    Board(Plan plan, Figure like) {
        this.plan = plan;
        this.like = new Sight(like);
        Problem problem = plan.problem();
        mergeSpots(problem);
        this.origin = spot(Shape.ORIGIN);
        this.xAxis = straight(Shape.X_AXIS);
        this.yAxis = straight(Shape.Y_AXIS);
        setParallel(xAxis, yAxis, true);
        for (Shape shape : problem.shapes()) {
            if (shape.sort() == Sort.CIRCLE) {
                rounds.put(shape, new Round(shape, spot(shape)));
            }
        }
    }

    /** Takes in the lines, and what is stated. */
    void readStatements() {
        Problem problem = plan.problem();
        problem.shapes().stream().filter(shape -> shape.sort() == Sort.LINE).forEach(this::straight);
        for (Constraint constraint : problem.allConstraints()) {
            List<Fact> given = new ArrayList<>();
            if (!constraint.predicate().has(Predicate.Trait.IMPLIED)) {
                given.add(given(constraint));
            }
            constraint
                    .numbers()
                    .forEach(number -> number.forEachName(name -> {
                        if (problem.dimensions().indexOf(name) < 0) {
                            given.add(factOf(name));
                        }
                    }));
            constraint.primitives().forEach(primitive -> statements.add(new Statement(primitive, constraint, given)));
        }
    }

    /** Each place goes by the name that the plan gives it first. */
    private void mergeSpots(Problem problem) {
        List<Shape> members = new ArrayList<>(List.of(Shape.ORIGIN));
        problem.shapes().stream()
                .filter(shape -> shape.sort().hasPosition())
                .sorted(Comparator.comparing(Shape::sort).thenComparingInt(shape -> plan.indexOf(shape.name())))
                .forEach(members::add);
        UnionFind<Shape> same = new UnionFind<>(new LinkedHashSet<>(members));
        members.stream()
                .filter(shape -> !shape.parts().isEmpty())
                .forEach(circle -> same.union(circle, circle.parts().get(0)));
        List<Map.Entry<Shape, Constraint>> joints = new ArrayList<>();
        for (Constraint constraint : problem.constraints()) {
            for (Primitive primitive : constraint.primitives()) {
                if (primitive instanceof Primitive.Same pair) {
                    same.union(pair.a(), pair.b());
                    joints.add(Map.entry(pair.a(), constraint));
                }
            }
        }
        Map<Shape, Spot> byRoot = new HashMap<>();
        members.forEach(shape -> spots.put(shape, byRoot.computeIfAbsent(same.find(shape), root -> new Spot(shape))));
        joints.forEach(joint -> spot(joint.getKey()).joints.add(joint.getValue()));
    }

    /** The place of a point, or of a circle's centre. */
    Spot spot(Shape shape) {
        return spots.computeIfAbsent(shape, Spot::new);
    }

    Round round(Shape circle) {
        return Objects.requireNonNull(rounds.get(circle));
    }

    Straight straight(Shape line) {
        if (line.kind() == Shape.Kind.SEGMENT) {
            return between(
                    spot(line.parts().get(0)),
                    spot(line.parts().get(1)),
                    line.name().isEmpty() ? null : line);
        }
        return byKey.containsKey(line) ? Objects.requireNonNull(byKey.get(line)) : add(line, line, List.of());
    }

    Straight straight(Primitive.Way way) {
        return way.to() == null ? straight(way.from()) : between(spot(way.from()), spot(way.to()));
    }

    Straight between(Spot a, Spot b) {
        return between(a, b, null);
    }

    private Straight between(Spot a, Spot b, @Nullable Shape segment) {
        Straight known = find(a, b);
        return known != null ? known : add(List.of(a, b), segment, List.of(a, b));
    }

    /** The line between two places, if a constraint has spoken of it. */
    @Nullable
    Straight find(Spot a, Spot b) {
        return byKey.getOrDefault(List.of(a, b), byKey.get(List.of(b, a)));
    }

    private Straight add(Object key, @Nullable Shape shape, List<Spot> ends) {
        Straight straight = new Straight(straights.size(), shape, ends);
        straights.add(straight);
        byKey.put(key, straight);
        parallel.addElement(2 * straight.id);
        parallel.addElement(2 * straight.id + 1);
        (shape != null && shape.isFrame() ? List.of(spot(Shape.ORIGIN)) : ends)
                .forEach(end -> put(end, straight, List.of()));
        return straight;
    }

    void put(Spot spot, Straight straight, List<Fact> given) {
        if (spot.lines.putIfAbsent(straight, given) == null) {
            straight.spots.add(spot);
        }
    }

    /** Notes that two lines are parallel in every figure, or else square to each other. */
    void setParallel(Straight a, Straight b, boolean square) {
        parallel.union(2 * a.id, 2 * b.id + (square ? 1 : 0));
        parallel.union(2 * a.id + 1, 2 * b.id + (square ? 0 : 1));
    }

    /** What all the lines that are parallel to one have in common. */
    int along(Straight straight) {
        return parallel.find(2 * straight.id);
    }

    /** The same for the lines that are square to it. */
    int across(Straight straight) {
        return parallel.find(2 * straight.id + 1);
    }

    boolean isLevel(int direction) {
        return direction == along(xAxis);
    }

    boolean isOfTheFrame(int direction) {
        return isLevel(direction) || direction == along(yAxis);
    }

    /** The line of a direction through a place. */
    double[] lineThrough(Spot spot, int direction, Sight sight) {
        double[] line =
                sight.of(isOfTheFrame(direction) ? isLevel(direction) ? xAxis : yAxis : straights.get(direction / 2));
        boolean turned = !isOfTheFrame(direction) && direction % 2 == 1;
        return new double[] {
            sight.of(spot)[0], sight.of(spot)[1], turned ? -line[3] : line[2], turned ? line[2] : line[3]
        };
    }

    /** That a place lies on a known line of a direction. All angles must have been noted by now. */
    Fact track(Spot spot, int direction) {
        return spot.tracks.computeIfAbsent(direction, key -> {
            Fact track = locus(spot, sight -> lineThrough(spot, direction, sight));
            prover.infer(track, sight -> "at " + spot).from(spot.place).quietly();
            return track;
        });
    }

    /** That a place lies on a line or circle, or with none given on a conic or spline. Any two such facts that cross give the place. */
    Fact locus(Spot spot, @Nullable Function<Sight, double[]> curve) {
        Fact locus = new Fact(spot.name + " lies somewhere", spot);
        locus.curve = curve;
        locus.whenKnown = () -> Meetings.add(this, spot, locus);
        return locus;
    }

    Fact given(Constraint constraint) {
        return givens.computeIfAbsent(constraint, key -> {
            Fact given = new Fact("");
            given.constraint = constraint;
            return given;
        });
    }

    /** What gives an object, an unknown, or a field such as {@code p.x}. */
    Fact factOf(String name) {
        Shape shape = plan.problem().shape(Expr.name(name).owner());
        if (shape == null) {
            return unknowns.computeIfAbsent(name, key -> new Fact(nameOf(name) + " is"));
        }
        return switch (shape.sort()) {
            case LINE -> straight(shape).line;
            case CIRCLE -> name.equals(shape.name() + ".r") ? round(shape).radius : round(shape).circle;
            case CURVE -> curves.computeIfAbsent(shape, this::curve);
            default -> spot(shape).place;
        };
    }

    private Fact curve(Shape shape) {
        Fact curve = new Fact(shape + " is");
        Inference given =
                prover.infer(curve, sight -> Wording.madeOfPoints(shape)).quietly();
        shape.frame().forEach(point -> given.from(spot(point).place));
        shape.weights().stream()
                .flatMap(weight -> weight.names().stream())
                .filter(name -> plan.problem().dimensions().indexOf(name) < 0)
                .forEach(name -> given.from(factOf(name)));
        return curve;
    }

    /** What to call an object or a number. A constraint's own parameter has a name that the user never wrote. */
    String nameOf(String name) {
        Parameters.Sought parameter = plan.problem().layout().parameters().get(name);
        return parameter == null ? name : parameter.words();
    }

    /** The fact whose words are the amount of a size. */
    Fact size(Primitive.Size size) {
        if (size instanceof Primitive.Given given) {
            Fact value = new Fact("");
            prover.infer(value, sight -> sight.amount(given.value())).quietly();
            return value;
        }
        if (size instanceof Primitive.Apart pair) {
            Straight straight = between(spot(pair.a()), spot(pair.b()));
            straight.sized = true;
            return straight.length;
        }
        return round(((Primitive.Radius) size).circle()).radius;
    }

    double measure(Primitive.Size size, Sight sight) {
        if (size instanceof Primitive.Apart pair) {
            return sight.distance(spot(pair.a()), spot(pair.b()));
        }
        return sight.figure()
                .evaluate(
                        size instanceof Primitive.Given given
                                ? given.value()
                                : ((Primitive.Radius) size).circle().radius());
    }
}
