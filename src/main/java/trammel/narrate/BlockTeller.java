package trammel.narrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.ExprText;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Predicate;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;
import trammel.plan.Words;

/** Tells what no ruler and compass gives: which objects are found together, from what, and under which conditions. */
final class BlockTeller {
    private static final int MOST_NAMED = 4, MOST_CLAUSES = 3, LONGEST = 130;

    private final Board board;
    private final Teller teller;
    private @Nullable String company;

    BlockTeller(Board board, Teller teller) {
        this.board = board;
        this.teller = teller;
    }

    /** With what the objects told since it was last asked were found together; null if they needed no block. */
    @Nullable
    String takeCompany() {
        String taken = company;
        company = null;
        return taken;
    }

    /** The places that a constraint speaks of. */
    List<Spot> spotsOf(Constraint constraint) {
        List<Shape> shapes = new ArrayList<>(constraint.shapes());
        constraint
                .numbers()
                .forEach(number -> number.forEachName(name -> Optional.ofNullable(
                                board.plan.problem().shape(Expr.name(name).owner()))
                        .ifPresent(shapes::add)));
        return shapes.stream()
                .flatMap(shape -> shape.parts().isEmpty() ? Stream.of(shape) : shape.parts().stream())
                .filter(shape -> shape.sort() != Sort.LINE)
                .map(board::spot)
                .distinct()
                .toList();
    }

    /** A step of the user's is told in its own terms. */
    void tellWritten(Fact fact, String name, Definition step) {
        Plan plan = board.plan;
        company = "";
        Sentence sentence = new Sentence(name + " is", sight -> Words.of(plan, step));
        Plan.Layer layer = plan.layers().get(plan.layerOf(plan.indexOf(name)));
        for (Definition helper : plan.steps().subList(layer.from(), layer.to() - 1)) {
            Fact aid = board.factOf(helper.name());
            if (helper.isWritten() && aid.sentence == null) {
                aid.sentence = new Sentence(helper.name() + " is", sight -> Words.of(plan, helper));
                teller.add(aid.sentence);
            }
        }
        for (int input : plan.graph().closure(plan.indexOf(name)).stream().toArray()) {
            Optional.ofNullable(board.factOf(plan.steps().get(input).name()).sentence)
                    .ifPresent(sentence.after::add);
        }
        teller.add(sentence);
        Shape shape = plan.problem().shape(name);
        for (Fact each : shape != null && shape.sort() == Sort.CIRCLE
                ? List.of(fact, board.round(shape).radius, board.spot(shape).place)
                : List.of(fact)) {
            if (each.sentence == null) {
                each.best = new Inference(
                        each,
                        sight -> shape != null && shape.sort() == Sort.CIRCLE
                                ? sight.number(sight.figure().of(shape)[2])
                                : name);
                each.sentence = sentence;
                board.prover.grant(each, 0);
            }
        }
    }

    /** Tells the conditions that have not been told, and makes an object known by them. */
    void solve(String name, int layer, List<Constraint> reasons) {
        List<Constraint> stated = reasons.stream()
                .filter(each -> !each.predicate().has(Predicate.Trait.IMPLIED))
                .toList();
        List<Constraint> untold =
                stated.stream().filter(each -> teller.citing(each) == null).toList();
        Shape shape = board.plan.problem().shape(name);
        Spot own = shape == null || shape.sort() == Sort.LINE ? null : board.spot(shape);
        List<Spot> spots = stated.stream()
                .flatMap(each -> spotsOf(each).stream())
                .distinct()
                .toList();
        List<Spot> others = spots.stream()
                .filter(spot -> spot.place.cost > 0 && !spot.equals(own))
                .toList();
        List<Spot> from = spots.stream().filter(spot -> spot.place.cost == 0).toList();
        Fact conditions = new Fact("");
        String with = others.isEmpty() ? "" : "together with " + Wording.listed(others, MOST_NAMED);
        company = with;
        Sentence head = new Sentence(
                "",
                sight -> (board.nameOf(name) + " is found " + with).strip()
                        + (from.isEmpty()
                                ? ""
                                : (with.isEmpty() ? " from " : ", from ") + Wording.listed(from, MOST_NAMED - 1)));
        stated.stream()
                .flatMap(each -> each.shapes().stream())
                .filter(each -> !each.isMadeOfPoints())
                .map(each -> board.factOf(each.name()).sentence)
                .filter(Objects::nonNull)
                .forEach(head.after::add);
        stated.stream().map(teller::citing).filter(Objects::nonNull).forEach(head.after::add);
        from.stream().map(spot -> spot.place.sentence).filter(Objects::nonNull).forEach(head.after::add);
        spots.stream()
                .filter(spot -> !spot.equals(board.origin))
                .flatMap(spot -> spot.joints.stream())
                .filter(joint -> teller.citing(joint) == null && Teller.isWorthCiting(joint))
                .forEach(head.cited::add);
        teller.add(head);
        conditions.best = new Inference(conditions, Phrase.NONE);
        conditions.sentence = tellConditions(untold, head);
        board.prover.grant(conditions, 0);
        boolean free = board
                .plan
                .steps()
                .subList(
                        board.plan.layers().get(layer).from(),
                        board.plan.layers().get(layer).to())
                .stream()
                .anyMatch(step -> step.function().equals(Multifunctions.FREE));
        String how = (untold.isEmpty() ? "the conditions before hold" : "all that holds")
                + (free ? ", and is still free to move" : "");
        conclude(name, shape, conditions, how);
    }

    /** Gives the last sentence, which builds on the others. */
    private Sentence tellConditions(List<Constraint> untold, Sentence head) {
        Sentence last = head;
        for (int from = 0, to; from < untold.size(); from = to) {
            for (to = from + 1;
                    to < Math.min(untold.size(), from + MOST_CLAUSES)
                            && clauses(untold.subList(from, to + 1), board.like).length() <= LONGEST; ) {
                to++;
            }
            List<Constraint> some = untold.subList(from, to);
            Sentence sentence = new Sentence(from == 0 ? "so that" : "and", sight -> clauses(some, sight));
            sentence.cited.addAll(some);
            sentence.after.add(last);
            teller.add(sentence);
            last = sentence;
        }
        return last;
    }

    private static String clauses(List<Constraint> some, Sight sight) {
        return some.stream().map(each -> Clauses.of(each, sight)).collect(Collectors.joining("; "));
    }

    /** The outcome is given too, so that the figure can be redrawn without solving anything. */
    private void conclude(String name, @Nullable Shape shape, Fact conditions, String how) {
        Prover prover = board.prover;
        Fact fact = board.factOf(name);
        if (shape == null) {
            prover.infer(
                            fact,
                            sight -> "such that " + how
                                    + (sight.figure().layout().indexOf(name) < 0
                                                    || !board.nameOf(name).equals(name)
                                                    || Double.isNaN(
                                                            sight.figure().value(name))
                                            ? ""
                                            : ": "
                                                    + ExprText.rounded(
                                                            sight.figure().value(name))))
                    .from(conditions);
        } else if (shape.sort() == Sort.LINE) {
            Straight line = board.straight(shape);
            prover.infer(
                            fact,
                            sight -> "where " + how + ": " + Sight.slope(sight.of(line)) + ", with the origin "
                                    + sight.beside(
                                            sight.number(Sight.offset(sight.of(line), new double[2])),
                                            sight.of(line),
                                            new double[2],
                                            "it"))
                    .from(conditions);
        } else if (!board.spot(shape).place.isKnown()) {
            Spot spot = board.spot(shape);
            prover.infer(spot.place, sight -> "where " + how + sight.position(": ", spot))
                    .from(conditions);
        }
        prover.settle();
        if (shape != null && !fact.isKnown()) {
            Round round = board.round(shape);
            prover.infer(round.radius, sight -> sight.number(sight.figure().of(shape)[2], "so that " + how))
                    .from(conditions)
                    .quietly();
            prover.infer(fact, sight -> "the circle" + CircleCraft.around(round, sight))
                    .from(round.radius, round.centre.place)
                    .weighing(2 * Inference.PLAIN);
            prover.settle();
        }
    }
}
