package trammel.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import trammel.analysis.diagnose.Diagnosis;
import trammel.analysis.enumerate.Count;
import trammel.analysis.enumerate.Enumeration;
import trammel.format.gcs.GcsReader;
import trammel.format.gcs.PlanWriter;
import trammel.format.gcs.Source;
import trammel.model.Figure;
import trammel.narrate.Narration;

/** Figures that are planted on random conics and splines, at random scales, must come back. */
class CurvePropertiesTest {
    private static final int SEEDS = Integer.getInteger("curves.seeds", 1);

    private enum Rider {
        CROSSED_BY_A_LINE,
        CROSSED_BY_A_CIRCLE,
        TANGENT_ALONG,
        TANGENT_FROM,
        TANGENT_AT,
        NORMAL_FROM,
        TOUCHING_CIRCLE,
        ARC_AT,
        TOUCHING_CURVE,
        THROUGH_A_POINT
    }

    private Random random;
    private double scale;
    private final Map<String, Spot> points = new LinkedHashMap<>();
    private final List<String> statements = new ArrayList<>();

    static Stream<Arguments> cases() {
        return IntStream.range(0, SEEDS).boxed().flatMap(seed -> PlantedCurve.KINDS.stream()
                .flatMap(kind -> Stream.of(Rider.values()).map(rider -> Arguments.of(kind, rider, seed))));
    }

    static IntStream seeds() {
        return IntStream.range(0, 12 * SEEDS);
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @MethodSource("cases")
    void aPlantedFigureComesBack(String kind, Rider rider, int seed) {
        start((kind + rider + seed).hashCode());
        plant(PlantedCurve.of("k", kind, random), rider);
        String rough = text(0.004);
        Solution solution = Solving.solve(rough);
        assertThat(isPlanted(solution.figure())).as(rough).isTrue();
        assertThat(solution.frozen()).as(rough).isTrue();
        assertThat(Diagnosis.of(solution).dof()).as(rough).isZero();
        assertThat(Diagnosis.of(solution).redundant()).as(rough).isEmpty();
        new Narration(solution.plan(), solution.figure()).passages().forEach(passage -> passage.sentences()
                .forEach(each ->
                        assertThat(each.words(solution.figure())).as(rough).doesNotContain("_", "NaN")));

        String plan = PlanWriter.text(Solving.source(rough), solution.inFull().plan(), solution.figure(), false);
        assertThat(isPlanted(Solver.compile(GcsReader.read(Source.of("plan.gcs", plan)))
                        .solution()
                        .figure()))
                .as(plan)
                .isTrue();

        Solution edited = Solver.compile(solution.problem()).solve(Map.of("shift", 0.002 * scale));
        assertThat(edited.frozen()).as(rough).isTrue();
        assertThat(edited.figure().distanceTo(solution.figure()) / scale)
                .as(rough)
                .isBetween(1e-5, 0.2);

        // With no drawing, nothing may be claimed that the planted figure belies.
        Solution undrawn = Solving.solve(text(Double.NaN));
        assertThat(undrawn.status()).as(rough).isIn(Solution.Status.SOLVED, Solution.Status.GAVE_UP);
        if (undrawn.isSolved() && rider != Rider.TOUCHING_CURVE) {
            List<Figure> figures = new ArrayList<>();
            Count count = Enumeration.of(undrawn).forEach(leaf -> figures.add(leaf.figure()));
            assertThat(!count.certainty().isProved() || figures.stream().anyMatch(this::isPlanted))
                    .as(rough)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void twoEllipsesCrossFourTimes(int seed) {
        start(seed);
        Spot unit = Spot.unit(random.nextDouble(7));
        List<Spot[]> both = new ArrayList<>();
        for (String name : List.of("e", "f")) {
            Spot centre = new Spot(random.nextDouble(-0.1, 0.1), random.nextDouble(-0.1, 0.1));
            Spot first = unit.times(random.nextDouble(1, 2)),
                    second = unit.left().times(random.nextDouble(0.3, 0.6));
            both.add(new Spot[] {centre, first, second});
            fix(
                    new PlantedCurve(
                            name,
                            "ellipse",
                            new TreeMap<>(Map.of(
                                    name + 0, centre, name + 1, centre.plus(first), name + 2, centre.plus(second))),
                            "",
                            t -> centre),
                    false);
            unit = unit.turned(Spot.unit(random.nextDouble(1.2, 1.9)));
        }
        statements.addAll(List.of("point x", "on(x, e)", "on(x, f)"));
        List<Spot> found = new ArrayList<>();
        Count count = Enumeration.of(Solving.solve(text(0.01)))
                .forEach(leaf -> found.add(
                        new Spot(leaf.figure().value("x.x"), leaf.figure().value("x.y")).times(1 / scale)));
        assertThat(count.certainty().isProved()).isTrue();
        assertThat(found).hasSize(4);
        for (Spot x : found) {
            both.forEach(e -> assertThat(Math.hypot(
                            x.minus(e[0]).dot(e[1]) / e[1].dot(e[1]),
                            x.minus(e[0]).dot(e[2]) / e[2].dot(e[2])))
                    .isBetween(1 - 1e-8, 1 + 1e-8));
            assertThat(found)
                    .filteredOn(other -> other.minus(x).length() < 0.01)
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLineMeetsASplineAsOftenAsSamplingShows(int seed) {
        start(seed);
        PlantedCurve curve = PlantedCurve.of("k", seed % 2 == 0 ? "spline" : "periodic", random);
        fix(curve, false);
        double x = curve.at(random.nextDouble(0.1, 0.9)).x();
        statements.addAll(List.of("point x", "on(x, k)", "dx(origin, x, " + x * scale + ")"));
        long changes = IntStream.range(0, 4000)
                .filter(i -> curve.at(i / 4000.0).x() < x
                        != curve.at((i + 1) / 4000.0).x() < x)
                .count();
        Count count = Enumeration.of(Solving.solve(text(0.01))).count();
        assertThat(count.certainty().isProved()).as("%s %s", count, text(0)).isTrue();
        assertThat(count.number().longValue()).as(text(0)).isEqualTo(changes);
    }

    private void start(int seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        scale = Math.pow(10, random.nextDouble(-2, 4));
        statements.add("shift = 0");
    }

    private void plant(PlantedCurve curve, Rider rider) {
        double t = random.nextDouble(0.15, 0.85);
        Spot at = curve.at(t), along = curve.course(t), out = curve.outward(t);
        fix(curve, rider == Rider.THROUGH_A_POINT);
        switch (rider) {
            case CROSSED_BY_A_LINE -> onCurve(at, along, "on(x, k)");
            case CROSSED_BY_A_CIRCLE -> {
                points.put("x", at);
                fixed("s", at.plus(along.times(0.4)).plus(out.times(0.3)));
                statements.addAll(List.of("on(x, k)", "distance(s, x, shift + " + 0.5 * scale + ")"));
            }
            case TANGENT_ALONG -> {
                points.put("x", at.plus(along.times(0.5)));
                points.put("y", at.minus(along.times(0.7)));
                statements.addAll(List.of(
                        "segment l(y, x)",
                        "tangent(l, k)",
                        "angle(xaxis, l, " + new Spot(1, 0).degreesTo(along) + ")",
                        "length(l, " + 1.2 * scale + ")"));
                hold("x", along);
            }
            case TANGENT_FROM, NORMAL_FROM -> {
                Spot way = rider == Rider.TANGENT_FROM ? along : out;
                fixed("s", at.plus(way.times(0.8)));
                points.put("x", at.minus(way.times(0.3)));
                statements.addAll(List.of(
                        "segment l(s, x)",
                        (rider == Rider.TANGENT_FROM ? "tangent" : "perpendicular") + "(k, l)",
                        "length(l, shift + " + 1.1 * scale + ")"));
            }
            case TANGENT_AT -> {
                points.put("y", at.plus(along));
                onCurve(at, along, "segment l(x, y); tangent(l, k, x); length(l, " + scale + ")");
            }
            case TOUCHING_CIRCLE -> {
                points.put("x", at.plus(out.times(0.3)));
                statements.addAll(List.of("circle c(x)", "radius(c, " + 0.3 * scale + ")", "tangent(c, k)"));
                hold("x", along);
            }
            case ARC_AT -> {
                points.put("y", at.plus(out.times(0.4)));
                onCurve(at, along, "circle c(y); radius(c, " + 0.4 * scale + "); tangent(k, c, x)");
            }
            case TOUCHING_CURVE -> {
                PlantedCurve other = PlantedCurve.of("m", PlantedCurve.KINDS.get(random.nextInt(6)), random)
                        .moved(random.nextDouble(0.2, 0.8), at, out.times(-1));
                declare(other);
                other.points().forEach((name, point) -> {
                    Spot way = point.minus(other.points().get("m0")).times(scale);
                    statements.add(
                            name.equals("m0")
                                    ? "tangent(k, m)"
                                    : name.equals("m2") && other.hasSecondAxis()
                                            ? "distance(m0, m2, " + way.length() + ")"
                                            : "dx(m0, " + name + ", " + way.x() + "); dy(m0, " + name + ", " + way.y()
                                                    + ")");
                });
                hold("m0", along);
            }
            case THROUGH_A_POINT -> {
                // The whole curve slides across itself until it passes through the point.
                fixed("x", at);
                statements.add("on(x, k)");
                hold("k0", along);
            }
        }
    }

    private void onCurve(Spot at, Spot along, String text) {
        points.put("x", at);
        statements.add(text);
        hold("x", along);
    }

    /** Gives a point the coordinate that changes more along a direction. */
    private void hold(String name, Spot along) {
        boolean level = Math.abs(along.x()) > Math.abs(along.y());
        statements.add((level ? "dx" : "dy") + "(origin, " + name + ", shift + "
                + scale * (level ? points.get(name).x() : points.get(name).y()) + ")");
    }

    private void declare(PlantedCurve curve) {
        points.putAll(curve.points());
        statements.add(curve.declaration());
    }

    private void fix(PlantedCurve curve, boolean butItsPlace) {
        declare(curve);
        String first = curve.name() + 0;
        curve.points().forEach((name, point) -> {
            Spot way = point.minus(points.get(first)).times(scale);
            if (curve.hasSecondAxis() && name.endsWith("2")) {
                statements.add("distance(" + first + ", " + name + ", " + way.length() + ")");
            } else if (!butItsPlace) {
                fixed(name, point);
            } else if (!name.equals(first)) {
                statements.add("dx(" + first + ", " + name + ", " + way.x() + "); dy(" + first + ", " + name + ", "
                        + way.y() + ")");
            }
        });
    }

    private void fixed(String name, Spot at) {
        points.put(name, at);
        statements.add("fix(" + name + ", " + at.x() * scale + ", " + at.y() * scale + ")");
    }

    /** With each point drawn up to so far off, or not at all. */
    private String text(double roughness) {
        List<String> lines = new ArrayList<>();
        points.forEach((name, at) -> {
            Spot drawn =
                    at.plus(Spot.unit(random.nextDouble(7)).times(roughness)).times(scale);
            lines.add("point " + name + (Double.isNaN(roughness) ? "" : " ~ (" + drawn.x() + ", " + drawn.y() + ")"));
        });
        lines.addAll(statements);
        return String.join("; ", lines);
    }

    private boolean isPlanted(Figure figure) {
        return figure != null
                && points.entrySet().stream()
                        .allMatch(
                                each -> new Spot(figure.value(each.getKey() + ".x"), figure.value(each.getKey() + ".y"))
                                                .times(1 / scale)
                                                .minus(each.getValue())
                                                .length()
                                        < 1e-6);
    }
}
