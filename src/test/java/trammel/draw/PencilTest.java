package trammel.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import trammel.explore.Refusal;
import trammel.format.scene.Xy;
import trammel.model.Shape;

/** What each tool writes, and what it infers. */
class PencilTest {
    private static final String SLOPE = "point a ~ (10, 10)\npoint b ~ (50, 40)\nsegment ab(a, b)\n";
    private static final String RING = "point o ~ (0, 0)\ncircle ring(o) ~ 10\n";

    @Test
    void drawingReusesPointsAndIsUndoneAsOne() {
        Hand hand = new Hand("");
        hand.clickPlainly(0, 0).clickPlainly(10, 0).draw(Tool.SEGMENT);
        hand.click(3, 0.2, "s1").click("p2").draw(Tool.CIRCLE);
        hand.click("p1")
                .click("p2")
                .clickPlainly(0, -3)
                .with(Gesture.Option.CLOCKWISE)
                .draw(Tool.ARC);
        assertThat(hand.text()).isEqualTo("""
                point p1 ~ (0, 0)
                point p2 ~ (10, 0)
                segment s1(p1, p2)
                point p3 ~ (3, 0)
                circle c1(p3) ~ 7
                on(p3, s1)
                on(p2, c1)
                point p4 ~ (0, -10)
                arc k1(p1, p4, p2)
                horizontal(p1, p2)
                """);
        hand.explorer.undo();
        assertThat(hand.text()).endsWith("on(p2, c1)\n");
        assertThatThrownBy(() -> hand.click("p1").draw(Tool.POINT)).hasMessage("p1 is there already");
    }

    @Test
    void snapsToAMidpointACurveAndACrossing() {
        Hand hand = new Hand(SLOPE + "point c ~ (0, 22)\npoint d ~ (60, 22)\nsegment cd(c, d)\n");
        assertThat(hand.click(30.3, 25.2, "ab").draw(Tool.POINT)).isEqualTo("point p1 ~ (30, 25)\nmidpoint(p1, ab)\n");
        assertThat(hand.click(7, 0.4, "xaxis").draw(Tool.POINT)).isEqualTo("point p2 ~ (7, 0)\non(p2, xaxis)\n");
        assertThat(hand.click(26.4, 22.1, "cd", "ab").draw(Tool.POINT))
                .isEqualTo("point p3 ~ (26, 22)\non(p3, cd)\non(p3, ab)\n");
    }

    @Test
    void infersWhatALineNearlyIsUnlessThatIsHeldOff() {
        assertThat(new Hand(SLOPE).click("b").click(80, 40.5).draw(Tool.SEGMENT))
                .isEqualTo("point p1 ~ (80, 40)\nsegment s1(b, p1)\nhorizontal(s1)\n");
        assertThat(new Hand(SLOPE).click("b").clickPlainly(80, 40.5).draw(Tool.SEGMENT))
                .isEqualTo("point p1 ~ (80, 40.5)\nsegment s1(b, p1)\n");
        assertThat(new Hand(SLOPE).click("b").click(35.4, 60.3).draw(Tool.SEGMENT))
                .isEqualTo("point p1 ~ (35, 60)\nsegment s1(b, p1)\nperpendicular(s1, ab)\n");
        assertThat(new Hand(RING).click(20, 0).click(5.6, 8.4, "ring").draw(Tool.SEGMENT))
                .endsWith("point p2 ~ (5, 8.66)\nsegment s1(p1, p2)\ntangent(s1, ring, p2)\n");
        assertThat(new Hand(SLOPE).click(15, 45).click(30.5, 25.2, "ab").draw(Tool.CIRCLE))
                .endsWith("circle c1(p1) ~ 25\ntangent(ab, c1)\n");
    }

    @Test
    void thePreviewTellsWhatTheClickWouldInferAndChangesNothing() {
        Hand hand = new Hand(SLOPE);
        Pencil.Preview preview = new Pencil()
                .preview(
                        hand.explorer, hand.click("b").click(50.4, 0.2, "xaxis").gesture(Tool.SEGMENT));
        assertThat(preview.guesses()).extracting(Guess::words).containsExactly("on xaxis", "vertical");
        assertThat(preview.readings().get("length")).isCloseTo(40, within(1e-9));
        assertThat(hand.text()).isEqualTo(SLOPE);
    }

    @Test
    void infersNothingThatFollowsAlreadyOrCannotHold() {
        String fixed = "point a ~ (0, 5)\npoint b ~ (40, 5)\npoint c ~ (40, 5.3)\nfix(a)\nfix(b)\nfix(c)\n";
        assertThat(new Hand(fixed).click("a").click("b").draw(Tool.SEGMENT)).isEqualTo("segment s1(a, b)\n");
        assertThat(new Hand(fixed).click("a").click("c").draw(Tool.SEGMENT)).isEqualTo("segment s1(a, c)\n");
        assertThat(new Hand("").click("origin").click(30, 0.2, "xaxis").draw(Tool.SEGMENT))
                .isEqualTo("point p1 ~ (30, 0)\nsegment s1(origin, p1)\non(p1, xaxis)\n");
    }

    @Test
    void typedValuesBecomeNamedDimensions() {
        Hand hand = new Hand("");
        hand.click("origin").click(-9, 7).type("width", "6 cm").type("height", "width / 2");
        assertThat(hand.draw(Tool.RECTANGLE)).isEqualTo("""
                width = 6 cm
                point p1 ~ (-60, 0)
                point p2 ~ (-60, 30)
                point p3 ~ (0, 30)
                segment s1(origin, p1)
                segment s2(p1, p2)
                segment s3(p2, p3)
                segment s4(p3, origin)
                horizontal(s1)
                vertical(s2)
                horizontal(s3)
                vertical(s4)
                length(s1, width)
                length(s2, width / 2)
                """);
        assertThat(hand.dof()).isZero();
        assertThatThrownBy(() ->
                        hand.click(5, 5).click(9, 9).type("diameter", "-3").draw(Tool.CIRCLE))
                .hasMessage("the diameter must be more than 0");
    }

    @Test
    void aSlotAndAPolygonLeaveOnlyWhatWasNotTyped() {
        Hand hand = new Hand("");
        hand.click("origin").click(30, 0.3).click(12, 4).type("span", "50").draw(Tool.SLOT);
        assertThat(hand.dof()).isEqualTo(1);
        assertThat(hand.at("p3")).isEqualTo(new Xy(50, -4));
        hand.click("p1").click(50.1, 3).type("sides", "5").type("radius", "2").draw(Tool.POLYGON);
        assertThat(hand.dof()).isEqualTo(1);
        assertThat(hand.at("p6").distanceTo(hand.at("p7"))).isCloseTo(4 * Math.sin(Math.PI / 5), within(1e-9));
        assertThat(hand.explorer.diagnosis().redundant()).isEmpty();
    }

    @Test
    void aChainOfLinesAndArcsClosesSmoothly() {
        Hand hand = new Hand("");
        hand.click(5, 5).click(45, 5.2).draw(Tool.SEGMENT);
        assertThat(hand.click("p2").click(45.3, 25).draw(Tool.TANGENT_ARC))
                .endsWith("arc k1(p3, p2, p4)\ntangent(s1, k1, p2)\nvertical(p3, p4)\n");
        assertThat(hand.click("p4").click(5.5, 25.3).draw(Tool.SEGMENT))
                .endsWith("segment s2(p4, p5)\ntangent(s2, k1, p4)\n");
        assertThat(hand.click("p5").click("p1").draw(Tool.TANGENT_ARC))
                .endsWith("arc k2(p6, p5, p1)\ntangent(s2, k2, p5)\ntangent(k2, s1, p1)\n");
        assertThat(hand.dof()).isEqualTo(4);
    }

    @Test
    void anArcThroughThreePointsTakesEitherWayRound() {
        assertThat(new Hand("").click(0, 3).click(4, 0).click(0, -3).draw(Tool.THREE_POINT_ARC))
                .endsWith("point p3 ~ (0.88, 0)\narc k1(p3, p1, p2)\n");
        assertThat(new Hand(SLOPE).click("b").click(80, 0).click(85, 35.4).draw(Tool.THREE_POINT_ARC))
                .endsWith("point p2 ~ (65, 20)\narc k1(p2, p1, b)\ntangent(k1, ab, b)\n");
    }

    @Test
    void aFilletTakesAnIdleCornerAway() {
        Hand hand = new Hand("""
                point a ~ (0, 0)
                point b ~ (40, 0)
                point c ~ (40, 30)
                segment ab(a, b) # the foot
                segment bc(b, c)
                """);
        assertThatThrownBy(() -> hand.click("b").type("radius", "35").draw(Tool.FILLET))
                .hasMessage("a fillet of radius 35 does not fit on bc");
        assertThatThrownBy(() -> hand.click("a").draw(Tool.FILLET)).hasMessageStartingWith("a fillet needs a corner");
        assertThat(hand.click("b").type("radius", "r=5").draw(Tool.FILLET)).isEqualTo("""
                point a ~ (0, 0)
                point c ~ (40, 30)
                segment ab(a, p1) # the foot
                segment bc(p2, c)
                r = 5
                point p1 ~ (35, 0)
                point p2 ~ (40, 5)
                point p3 ~ (35, 5)
                arc k1(p3, p1, p2)
                tangent(ab, k1, p1)
                tangent(bc, k1, p2)
                radius(k1, r)
                """);
    }

    @Test
    void filletsKeepWhatWasSaidOfTheSides() {
        Hand hand = new Hand("""
                point a ~ (0, 0)
                point b ~ (40, 0)
                point b2 ~ (40, 0)
                point c ~ (40, 40)
                point d ~ (0, 20)
                point m ~ (40, 20)
                segment ab(a, b)
                segment bc(b2, c)
                segment cd(c, d)
                segment da(d, a)
                coincident(b, b2)
                fix(ab)
                perpendicular(ab, bc, b)
                equal(ab, bc)
                ratio(da, ab, 1 / 2)
                vertical(da)
                midpoint(m, bc)
                side = length(bc)
                """);
        hand.type("radius", "3");
        for (String corner : List.of("a", "b", "c", "d")) {
            hand.click(corner).draw(Tool.FILLET);
            assertThat(hand.dof()).isZero();
            assertThat(hand.explorer.diagnosis().redundant()).as(hand.text()).isEmpty();
        }
        hand.explorer.set("radius1", "5");
        assertThat(hand.at("c").distanceTo(new Xy(40, 40))).isLessThan(1e-9);
        assertThat(hand.at("d").distanceTo(new Xy(0, 20))).isLessThan(1e-9);
        assertThat(hand.at("m").distanceTo(new Xy(40, 20))).isLessThan(1e-9);
        assertThat(hand.explorer.figure().value("side")).isCloseTo(40, within(1e-9));
        assertThat(hand.explorer.figure().value("k4.r")).isCloseTo(5, within(1e-9));
    }

    @Test
    void aFilletJoinsALineToAnArc() {
        Hand hand = new Hand("point a ~ (10, 0)\npoint b ~ (-10, 0)\narc bow(origin, a, b)\nsegment ba(b, a)\n");
        hand.click("a").type("radius", "2").draw(Tool.FILLET);
        assertThat(hand.at("p3").distanceTo(new Xy(Math.sqrt(60), 2))).isLessThan(0.01);
    }

    @Test
    void drawsEachConicThroughItsClicks() {
        assertThat(new Hand("")
                        .click("origin")
                        .click(9, 0.2)
                        .click(3, -2)
                        .type("radius", "5")
                        .type("across", "3")
                        .draw(Tool.ELLIPSE))
                .isEqualTo("""
                radius1 = 5
                across = 3
                point p1 ~ (5, 0)
                point p2 ~ (0, 3)
                ellipse e1(origin, p1, p2)
                distance(origin, p1, radius1)
                distance(origin, p2, across)
                horizontal(origin, p1)
                """);
        Hand arc = new Hand("")
                .click("origin")
                .click(50, 0)
                .click(0, 30)
                .click(0, 90)
                .click(80, -36);
        assertThat(arc.with(Gesture.Option.CLOCKWISE).draw(Tool.ELLIPTICAL_ARC))
                .contains("point p3 ~ (40, -18)\npoint p4 ~ (0, 30)\nellipse e1(origin, p1, p2, p3, p4)\n");
        assertThat(new Hand("")
                        .click("origin")
                        .click(0, 10)
                        .click(-20, 3)
                        .click(40, 3)
                        .draw(Tool.PARABOLA))
                .contains("point p2 ~ (-20, 10)\npoint p3 ~ (40, 40)\nparabola k1(origin, p1, p2, p3)\n");
        assertThat(new Hand("")
                        .click("origin")
                        .click(30, 0)
                        .click(50, 16)
                        .click(0, -9)
                        .draw(Tool.HYPERBOLA))
                .contains("point p2 ~ (0, 12)\npoint p3 ~ (50, 16)\npoint p4 ~ (37.5, -9)\nhyperbola h1(");
        assertThat(new Hand("")
                        .click(0, 0)
                        .click(9, 1)
                        .click(12, 8)
                        .click(5, 11)
                        .click(-2, 6)
                        .draw(Tool.CONIC))
                .endsWith("conic k1(p1, p2, p3, p4, p5)\n");
    }

    @Test
    void aSplineJoinsAChainSmoothlyAndCanBeSnappedToAndDragged() {
        Hand hand = new Hand(SLOPE);
        assertThat(hand.click("b")
                        .click(70.3, 54.6)
                        .click(90, 30)
                        .click(110, 50)
                        .draw(Tool.SPLINE))
                .startsWith("point p1 ~ (70, 55)\n")
                .endsWith("spline b1(b, p1, p2, p3)\ntangent(b1, ab, b)\n");
        assertThat(hand.click("p3").click(130.4, 69.6).draw(Tool.SEGMENT))
                .isEqualTo("point p4 ~ (130, 70)\nsegment s1(p3, p4)\ntangent(s1, b1, p3)\n");
        // Halfway along, it is at (80, 43.125) and falls by 3 in 16.
        assertThat(hand.click(80.09, 43.625, "b1").draw(Tool.POINT)).endsWith("on(p5, b1)\n");
        assertThat(hand.at("p5").distanceTo(new Xy(80, 43.125))).isLessThan(0.05);
        hand.explorer.drag("b1", 80, 60);
        Paper paper = Paper.of(hand.explorer);
        assertThat(paper.track(paper.shape("b1")).offset(new Xy(80, 60))).isCloseTo(0, within(1e-4));
        assertThat(Offer.allFor(hand.explorer, List.of("b1", "a")))
                .extracting(offer -> offer.predicate().name())
                .contains("on");
        hand.explorer.delete(List.of("p2"), List.of());
        assertThat(hand.text()).doesNotContain("b1");
    }

    @Test
    void aTangentArcGoesOnFromAParabolaWhicheverWayThatRuns() {
        for (String ends : List.of("a, b", "b, a")) {
            Hand hand = new Hand("point f ~ (0, 10)\npoint a ~ (-20, 10)\npoint b ~ (40, 40)\n"
                    + "parabola k(origin, f, " + ends + ")\n");
            assertThat(hand.click("b").clickPlainly(40, 0).draw(Tool.TANGENT_ARC))
                    .startsWith("point p1 ~ (80, 20)\n");
            assertThat(hand.at("b").distanceTo(new Xy(40, 40))).isLessThan(1e-6);
        }
    }

    @Test
    void anInferenceMayNudgePointsThatNothingHeldBefore() {
        assertThat(new Hand("point a ~ (0, 5)\npoint b ~ (40, 5.8)\n")
                        .click("a")
                        .click("b")
                        .draw(Tool.SEGMENT))
                .endsWith("horizontal(s1)\n");
    }

    @Test
    void switchesConstructionGeometry() {
        Hand hand = new Hand(SLOPE);
        assertThat(hand.click("a")
                        .click(9, 30)
                        .with(Gesture.Option.CONSTRUCTION)
                        .draw(Tool.SEGMENT))
                .isEqualTo("construction point p1 ~ (9, 30)\nconstruction segment s1(a, p1)\n");
        Construction.toggle(hand.explorer, List.of("ab", "s1"));
        assertThat(hand.text()).contains("construction segment ab", "\nconstruction segment s1");
        Construction.toggle(hand.explorer, List.of("ab", "s1"));
        assertThat(hand.text()).doesNotContain("construction segment");
    }

    @Test
    void aGestureThatWouldLeaveNoFigureIsRefused() {
        assertThatThrownBy(() -> new Hand("").click("origin").click(0.001, 0).draw(Tool.SEGMENT))
                .hasMessageStartingWith("that would leave no figure");
    }

    @Test
    void whatIsDrawnOrFixedAfterADragStartsFromTheDraggedFigure() {
        Hand hand = new Hand(SLOPE);
        hand.explorer.drag("a", 20, 40);
        hand.click("a").click("b").clickPlainly(20, 90).draw(Tool.ARC);
        assertThat(hand.explorer.sketch().of(hand.explorer.problem().shape("k1")))
                .containsExactly(new double[] {20, 40, 30}, within(1e-6));
        Offer.allFor(hand.explorer, List.of("a")).get(0).accept(hand.explorer, "");
        assertThat(hand.text()).endsWith("fix(a)\n");
        assertThat(hand.at("a").distanceTo(new Xy(20, 40))).isLessThan(1e-6);
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("gestures.seeds", 25));
    }

    /** Clicks fall near a coarse grid and on what is there, so that guesses abound and often depend on each other. */
    @ParameterizedTest
    @MethodSource("seeds")
    void noRunOfGesturesEndsRedundantOrInConflict(int seed) {
        Random random = new Random(seed);
        Hand hand = new Hand("");
        for (int gestures = 0; gestures < 10; gestures++) {
            Tool tool = random.nextBoolean()
                    ? Tool.SEGMENT
                    : List.of(Tool.values()).get(random.nextInt(Tool.values().length));
            for (int i = 0; i < tool.clicks; i++) {
                clickAtRandom(hand, random);
            }
            if (random.nextInt(3) == 0) {
                List.of("length", "width", "height", "radius", "diameter", "span")
                        .forEach(field -> hand.type(field, String.valueOf(10 * (1 + random.nextInt(2)))));
            }
            String before = hand.text();
            try {
                hand.draw(tool);
            } catch (Refusal refusal) {
                assertThat(hand.text()).isEqualTo(before);
                continue;
            }
            assertThat(hand.explorer.figure()).as(hand.text()).isNotNull();
            assertThat(hand.explorer.diagnosis().redundant()).as(hand.text()).isEmpty();
            hand.explorer.undo();
            assertThat(hand.text()).isEqualTo(before);
            hand.explorer.redo();
        }
    }

    private static void clickAtRandom(Hand hand, Random random) {
        List<Shape> shapes = hand.explorer.problem().shapes();
        Xy near = new Xy(
                10 * random.nextInt(4) + 0.3 * random.nextDouble(), 10 * random.nextInt(4) + 0.3 * random.nextDouble());
        if (random.nextInt(3) == 0) {
            hand.click(near.x(), near.y());
            return;
        }
        int index = random.nextInt(shapes.size() + 3);
        Shape shape = index < 3 ? Shape.FRAME.get(index) : shapes.get(index - 3);
        Paper paper = Paper.of(hand.explorer);
        Xy at = shape.kind() == Shape.Kind.POINT
                ? paper.at(shape)
                : paper.track(shape).foot(near);
        hand.click(at.x(), at.y(), shape.name());
    }
}
