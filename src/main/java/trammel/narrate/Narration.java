package trammel.narrate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import trammel.algebra.expr.Interruption;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.plan.Freedom;
import trammel.plan.Plan;

/**
 * A plan in words, told one layer at a time as far as it is asked for. Each layer may use the constraints in its own
 * reasons and in those before it. Safe to share between threads.
 */
public final class Narration {
    /** A larger problem is told by its constraints alone, with no search for the shortest way. */
    private static final int MOST_CONSTRAINTS = 20_000;

    /** What using a constraint costs if the plan does, and if it does not. */
    private static final double IN_REASONS = 0.01, OUTSIDE_REASONS = 0.5;

    private final Plan plan;
    private final Board board;
    private final Teller teller;
    private final BlockTeller blocks;
    private final boolean searches;
    private final Set<Object> read = Collections.newSetFromMap(new IdentityHashMap<>());

    /** By the plan's layers. Those of one place share a passage. */
    private final List<Passage> passages = new ArrayList<>();

    private final Map<Spot, Passage> ofSpot = new HashMap<>();

    /** Reads from a figure, which may be rough, which loci cross and which places are near each other. */
    public Narration(Plan plan, Figure like) {
        this.plan = plan;
        this.board = new Board(plan, like);
        this.teller = new Teller(board);
        this.searches = !isTooLarge(plan) && !isSpatial();
        this.blocks = new BlockTeller(board, teller);
        if (searches) {
            board.readStatements();
            Craft.teach(board);
        }
    }

    /** Whether a plan is so large that a whole narration of it would fill the memory. */
    public static boolean isTooLarge(Plan plan) {
        return plan.problem().constraints().size() > MOST_CONSTRAINTS;
    }

    /** All of it, in order. The plan places an arc's whole circle, which is only an aid until the arc's ends are placed too. */
    public List<Passage> passages() {
        List<Passage> all = new ArrayList<>();
        List<Sentence> aids = new ArrayList<>();
        Map<Integer, List<Passage>> arcs = new HashMap<>();
        for (int layer = 0; layer < plan.layers().size(); layer++) {
            Passage passage = of(layer);
            Shape shape = plan.problem().shape(passage.objects().get(0));
            if (shape != null && lastEnd(shape) > layer) {
                aids.addAll(passage.sentences());
                arcs.computeIfAbsent(lastEnd(shape), key -> new ArrayList<>())
                        .add(new Passage(
                                layer,
                                passage.objects(),
                                List.of(new Sentence(shape + " runs", sight -> sweep(shape))),
                                null));
            } else if (passage.layer() == layer) {
                aids.addAll(passage.sentences());
                all.add(new Passage(layer, passage.objects(), List.copyOf(aids), passage.company()));
                aids.clear();
            }
            all.addAll(arcs.getOrDefault(layer, List.of()));
        }
        return all;
    }

    /** The layer that first places the later end of an arc; -1 for any other object. */
    private int lastEnd(Shape shape) {
        return shape.kind() != Shape.Kind.ARC
                ? -1
                : shape.parts().stream()
                        .skip(1)
                        .mapToInt(end -> plan.indexOf(board.spot(end).shape.name()))
                        .map(step -> step < 0 ? -1 : plan.layerOf(step))
                        .max()
                        .orElseThrow();
    }

    private String sweep(Shape arc) {
        return "counter-clockwise from " + board.spot(arc.parts().get(1)) + " to "
                + board.spot(arc.parts().get(2));
    }

    /** The passage that holds a layer of the plan. */
    public synchronized Passage of(int layer) {
        // The other names of a point follow it.
        while (passages.size() <= layer || (passages.size() < plan.layers().size() && isAlias(passages.size()))) {
            Interruption.check();
            passages.add(tell(passages.size()));
        }
        return passages.get(layer);
    }

    /** The sentences that lead to a layer's object, in the order told, with its own last. */
    public List<Sentence> chain(int layer) {
        Set<Sentence> chain = new HashSet<>(of(layer).sentences());
        for (Deque<Sentence> next = new ArrayDeque<>(chain); !next.isEmpty(); ) {
            next.remove().after.stream().filter(chain::add).forEach(next::add);
        }
        return chain.stream()
                .sorted(Comparator.comparingInt(each -> each.order))
                .toList();
    }

    /** The constraints that give a layer's point its other names. */
    public List<Constraint> joints(int layer) {
        Shape shape = plan.problem().shape(stepOf(layer).name());
        return shape == null || shape.sort() != Sort.POINT ? List.of() : List.copyOf(board.spot(shape).joints);
    }

    /** What tells the candidates of a layer's object apart, given the figure up to that object for each. */
    public List<String> contrast(int layer, List<Figure> candidates) {
        Passage passage = of(layer);
        Shape shape = plan.problem().shape(passage.objects().get(0));
        return isSpatial() && shape != null
                ? SpaceTeller.contrast(shape, passage.last().constraints(), candidates)
                : new Contrast(board, passage, candidates).words();
    }

    private boolean isSpatial() {
        return plan.problem().setting().spatial();
    }

    private Definition stepOf(int layer) {
        return plan.steps().get(plan.layers().get(layer).to() - 1);
    }

    private boolean isAlias(int layer) {
        Shape shape = plan.problem().shape(stepOf(layer).name());
        return shape != null && shape.sort() == Sort.POINT && ofSpot.containsKey(board.spot(shape));
    }

    private Passage tell(int layer) {
        Definition step = stepOf(layer);
        Shape shape = plan.problem().shape(step.name());
        List<Constraint> reasons = readReasons(plan.layers().get(layer));
        Spot spot = shape != null && shape.sort().hasPosition() ? board.spot(shape) : null;
        if (spot != null && isAlias(layer)) {
            Passage first = Objects.requireNonNull(ofSpot.get(spot));
            first.objects().add(step.name());
            return first;
        }
        List<String> objects = new ArrayList<>(step.names().stream()
                .filter(name -> plan.problem().shape(name) != null
                        || (plan.problem().layout().indexOf(name) >= 0
                                && !plan.problem().layout().parameters().containsKey(name)))
                .toList());
        if (objects.isEmpty()) {
            objects.add(step.name());
        }
        for (String name : objects) {
            tell(name, layer, reasons);
        }
        Passage passage = new Passage(layer, objects, teller.take(), blocks.takeCompany());
        if (spot != null) {
            if (shape != null && shape.sort() == Sort.POINT) {
                ofSpot.put(spot, passage);
            }
            spot.joints.stream()
                    .filter(joint -> spot.equals(board.origin)
                            ? (shape != null && shape.sort() == Sort.POINT)
                                    || joint.shapes().contains(shape)
                            : Teller.isWorthCiting(joint) && teller.citing(joint) == null)
                    .forEach(passage.last().cited::add);
        }
        return passage;
    }

    /** Makes the constraints and free values of a layer available, and gives the constraints that are new. */
    private List<Constraint> readReasons(Plan.Layer layer) {
        List<Constraint> reasons = new ArrayList<>();
        for (Definition step : plan.steps().subList(layer.from(), layer.to())) {
            reasons.addAll(plan.reasonOf(step).grounds().constraintsBeyond(read));
            Freedom freedom = plan.facts().freedoms().get(step.name());
            if (freedom != null && freedom.subject() != null && !isSpatial()) {
                Craft.free(board, freedom.subject());
            }
        }
        reasons.forEach(constraint -> board.prover.grant(board.given(constraint), IN_REASONS));
        board.prover.settle();
        return reasons;
    }

    private void tell(String name, int layer, List<Constraint> reasons) {
        Definition step = stepOf(layer);
        Fact fact = board.factOf(name);
        Shape shape = plan.problem().shape(name);
        boolean printed = step.isWritten()
                && searches
                && plan
                        .steps()
                        .subList(
                                plan.layers().get(layer).from(),
                                plan.layers().get(layer).to())
                        .stream()
                        .anyMatch(each -> each.inputs().stream().anyMatch(input -> input.startsWith("_")));
        if (printed) {
            // The steps of a printed plan have lost their reasons, and their helpers mean nothing to a reader.
            plan.problem().constraints().forEach(each -> board.prover.grant(board.given(each), OUTSIDE_REASONS));
            board.prover.settle();
        }
        if (step.isWritten() && !printed) {
            blocks.tellWritten(fact, name, step);
        } else if (shape != null
                && shape.sort() == Sort.POINT
                && (fact.sentence != null || board.spot(shape).equals(board.origin))) {
            Sentence again = new Sentence(
                    name + " lies", sight -> fact.in(sight) + (fact.sentence == null ? "" : ", as found before"));
            Optional.ofNullable(fact.sentence).ifPresent(first -> {
                again.after.add(first);
                again.curves.addAll(first.curves);
            });
            teller.add(again);
        } else if (shape == null
                || !isSpatial()
                || !new SpaceTeller(board, teller, blocks).tell(shape, reasons, layer)) {
            if (!fact.isKnown() && searches) {
                lookFurther(layer);
            }
            if (!fact.isKnown()) {
                blocks.solve(
                        name,
                        layer,
                        printed
                                ? plan.problem().constraints()
                                : searches
                                        ? plan.groundsWithHelpers(
                                                        plan.layers().get(layer).to() - 1)
                                                .constraints()
                                        : reasons);
            }
            if (shape != null && shape.kind() == Shape.Kind.ARC && lastEnd(shape) < layer) {
                Sentence arc = teller.tell(
                        fact,
                        new Sentence(
                                name + " is",
                                sight -> "the arc" + CircleCraft.around(board.round(shape), sight) + ", "
                                        + sweep(shape)));
                shape.parts().stream()
                        .map(part -> board.spot(part).place.sentence)
                        .filter(Objects::nonNull)
                        .forEach(arc.after::add);
            } else {
                teller.tell(fact);
            }
        }
        board.prover.settle();
    }

    /** The plan may have used algebra where a draughtsman would take another constraint on the same objects. */
    private void lookFurther(int layer) {
        Set<Spot> near = new HashSet<>();
        plan.groundsWithHelpers(plan.layers().get(layer).to() - 1)
                .constraints()
                .forEach(each -> near.addAll(blocks.spotsOf(each)));
        plan.problem().constraints().stream()
                .filter(each -> near.containsAll(blocks.spotsOf(each)))
                .forEach(each -> board.prover.grant(board.given(each), OUTSIDE_REASONS));
        board.prover.settle();
    }
}
