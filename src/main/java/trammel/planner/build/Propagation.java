package trammel.planner.build;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.algebra.expr.Interruption;
import trammel.algebra.expr.Op;
import trammel.model.Condition;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.plan.Grounds;
import trammel.plan.Guard;
import trammel.plan.Reason;
import trammel.planner.build.Move.Rank;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Node;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Stated;
import trammel.planner.reduce.Variable;

/** Follows up what becomes known in one frame, with work lists, so that planning stays near linear. */
public final class Propagation {
    private static final List<Rank> RANKS = List.of(Rank.values());

    public final Frame frame;

    /** The equations that something known here occurs in. */
    private final Set<Equation> reached = new LinkedHashSet<>();

    private final WorkingSystem system;
    private final SingleUnknown singles = new SingleUnknown(this);
    private final Placer placer = new Placer(this);
    private final Headings headings;
    private final Outputs outputs;
    private final @Nullable WrittenSteps written;

    /** For each rank, what may have a move of that rank. It is asked again when its turn comes. */
    private final Map<Rank, Deque<Supplier<@Nullable Move>>> queues = new EnumMap<>(Rank.class);

    private final BitSet offered = new BitSet();

    /** Null unless the problem is fitted. The others keep the order that their saved branches have. */
    private final @Nullable Frontier frontier;

    public Propagation(Frame frame, @Nullable WrittenSteps written) {
        this.frame = frame;
        this.system = frame.system;
        this.written = written;
        this.frontier = system.problem().setting().isFitted() ? new Frontier(frame) : null;
        this.headings = new Headings(this);
        this.outputs = new Outputs(frame);
        for (Rank rank : RANKS) {
            queues.put(rank, new ArrayDeque<>());
        }
    }

    public List<Equation> reached() {
        return List.copyOf(reached);
    }

    Outputs outputs() {
        return outputs;
    }

    public Headings headings() {
        return headings;
    }

    /** Takes every move up to a rank. */
    public void run(Rank last) {
        while (advance(last)) {
            Interruption.check();
        }
    }

    /** Takes the best move up to a rank; false if there is none. */
    public boolean advance(Rank last) {
        if (written != null && written.advance(this)) {
            return true;
        }
        for (int i = 0; i < RANKS.size() && RANKS.get(i).compareTo(last) <= 0; i++) {
            Rank rank = RANKS.get(i);
            Deque<Supplier<@Nullable Move>> queue = queue(rank);
            while ((!queue.isEmpty() || (rank == Rank.DOUBLE && frontier != null && !frontier.isEmpty()))
                    && !frame.steps.isComplete()) {
                Supplier<@Nullable Move> source =
                        frontier == null || !queue.isEmpty() ? queue.remove() : placing(frontier.take());
                Move move = source.get();
                if (move != null && move.rank().compareTo(rank) <= 0) {
                    move.action().run();
                    return true;
                } else if (move != null) {
                    queue(move.rank()).add(source);
                }
            }
        }
        return false;
    }

    private Supplier<@Nullable Move> placing(Node node) {
        return () -> frame.isPlaced(node) ? null : placer.move(node);
    }

    void offer(Supplier<@Nullable Move> source) {
        queue(Rank.EXACT).add(source);
    }

    private Deque<Supplier<@Nullable Move>> queue(Rank rank) {
        return Objects.requireNonNull(queues.get(rank));
    }

    void offerFirst(Supplier<@Nullable Move> source) {
        queue(Rank.EXACT).addFirst(source);
    }

    /** Records a variable's value, and looks at all that this may settle. */
    public void bind(Variable variable, Expr value, Reason reason) {
        boolean surelyPositive = variable.kind() != Variable.Kind.LENGTH
                || (value instanceof Expr.Apply node && (node.op() == Op.HYPOT || node.op() == Op.ABS))
                || (!frame.needsChoice(value) && Stated.value(system.problem(), value) > 0);
        Expr named = frame.setNamed(variable, value, reason);
        if (!surelyPositive) {
            frame.steps.guard(new Guard(Condition.positive(named), subject(variable), reason.grounds()));
        }
        follow(variable);
    }

    private static Guard.Size subject(Variable length) {
        if (!length.circles().isEmpty()) {
            return new Guard.Size("the radius of " + length.circles().get(0).name(), null);
        }
        Span span = length.spans().get(0);
        String what = span.segment() != null
                ? "the length of " + span.segment().name()
                : "the distance from " + span.a().label() + " to " + span.b().label();
        return new Guard.Size(
                what,
                length.spans().stream().anyMatch(Span::isPositive)
                        ? null
                        : span.a().apartFrom(span.b()));
    }

    public void follow(Variable variable) {
        outputs.defineScaled(variable);
        frame.system.equationsOf(variable).forEach(this::examine);
        if (variable.node() != null) {
            offer(variable.node());
        }
        for (Span span : variable.spans()) {
            if (frame.isPlaced(span.a()) != frame.isPlaced(span.b())) {
                offer(frame.isPlaced(span.a()) ? span.b() : span.a());
            }
        }
        if (frame.isPlane()
                && (variable.carrier() != null || !variable.circles().isEmpty())) {
            offer(() -> new Move(Rank.EXACT, () -> outputs.defineCurves(variable)));
        }
    }

    public void examine(Equation equation) {
        if (equation.role() == Equation.Role.WRITTEN || !frame.admits(equation)) {
            return;
        }
        if (!frame.isPlane()) {
            reached.add(equation);
        }
        Variable first = null;
        int unknowns = 0;
        boolean oneNode = true;
        for (int i = 0; i < equation.sought().size(); i++) {
            Variable variable = equation.sought().get(i);
            if (!frame.knows(variable)) {
                oneNode &= variable.node() != null && (first == null || first.node() == variable.node());
                first = variable;
                unknowns++;
            }
        }
        // Along the axes of a part's own frame, half of an equation's coordinates drop out.
        boolean level = !frame.isPlane()
                && equation.axis() != null
                && frame.value(equation.axis().heading()) instanceof Expr.Constant;
        if (unknowns == 1 || level || (unknowns == 0 && equation.senses().size() > 0)) {
            offer(() -> singles.move(equation));
        }
        if (oneNode && first != null && first.node() != null) {
            offer(first.node());
        }
    }

    private void offer(Node node) {
        if (frontier != null && Frontier.hasOnlyBars(frame, node)) {
            frontier.offer(node);
        } else if (!frame.isPlaced(node) && !offered.get(node.id())) {
            offered.set(node.id());
            offer(() -> {
                offered.clear(node.id());
                return placing(node).get();
            });
        }
    }

    /** Adds the step that places a point. With {@code keep}, a coordinate that was known keeps its value. */
    public void place(Node node, String function, List<Expr> arguments, boolean keep, Reason reason) {
        String name = outputs.nameFor(node);
        frame.define(name, function, arguments, frame.drawn(node), "", reason);
        placed(node, name, keep);
    }

    /** Records that a point has been placed under a name, and looks at all that this may settle. */
    void placed(Node node, String name, boolean keep) {
        frame.place(node, name);
        Shape own = system.problem().shape(name);
        Vec at = own != null ? own.at() : Steps.point(name);
        int fresh = 0;
        for (int i = 0; i < node.coordinates().size(); i++) {
            Variable coordinate = node.coordinates().get(i);
            boolean isNew = !frame.knows(coordinate);
            fresh |= isNew ? 1 << i : 0;
            if (isNew || !(keep || frame.value(coordinate) instanceof Expr.Constant)) {
                frame.set(coordinate, own == null && i == 2 ? Expr.field(name, ".z") : at.get(i), Grounds.NONE);
            }
        }
        frame.restOn(node, own == null ? Grounds.NONE : Grounds.of(own));
        outputs.defineAt(node, name);
        for (int i = 0; i < node.coordinates().size(); i++) {
            if ((fresh >> i & 1) != 0) {
                frame.system.equationsOf(node.coordinates().get(i)).forEach(this::examine);
            }
        }
        for (Span span : node.spans()) {
            if (!frame.isPlaced(span.other(node))) {
                if (span.length() != null && frame.knows(span.length())) {
                    offer(span.other(node));
                }
            } else if (frame.admits(span)) {
                headings.measure(span);
            }
        }
        node.carriers().forEach(carrier -> headings.placedOn(carrier, node));
        node.riders().forEach(this::offer);
        frame.system.partsAt(node).forEach(part -> placedIn(part, node));
    }

    public void placedIn(RigidPart part, Node node) {
        Node anchor = frame.setAnchorIfNone(part.axis(), node);
        if (anchor == null) {
            part.names().keySet().forEach(this::offer);
        } else {
            headings.measure(part, anchor, node);
        }
    }
}
