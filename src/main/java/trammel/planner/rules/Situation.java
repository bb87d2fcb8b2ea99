package trammel.planner.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trammel.algebra.linear.TooTangled;
import trammel.planner.build.Affine;
import trammel.planner.build.Construction;
import trammel.planner.build.Elimination;
import trammel.planner.build.Frame;
import trammel.planner.build.Propagation;
import trammel.planner.reduce.Equation;
import trammel.planner.reduce.Span;
import trammel.planner.reduce.Variable;

/** What the rules look at in one round: the construction, and its open equations with the linear ones eliminated. */
public final class Situation {
    /** How many points may be left once single and linear steps have run out. */
    private static final int MOST_OPEN_POINTS = 20_000;

    final Propagation propagation;
    final Frame frame;
    final Elimination elimination;
    final Quadrics quadrics;

    /** The open equations that are not linear. */
    final List<Equation> others = new ArrayList<>();

    private @Nullable List<Affine> spanDifferences;

    public Situation(Construction construction) {
        this(construction.propagation, construction.system.equations());
    }

    Situation(Propagation propagation, Collection<Equation> equations) {
        this.propagation = propagation;
        this.frame = propagation.frame;
        this.elimination = new Elimination(frame, Set.of());
        this.quadrics = new Quadrics(frame, elimination);
        List<Affine> plain = new ArrayList<>();
        List<Affine> sensed = new ArrayList<>();
        for (Equation equation : equations) {
            if (frame.unknowns(equation) > 0 && !isIdle(equation)) {
                Affine row = equation.periodic() ? null : frame.linearise(frame.substitute(equation.expr()));
                if (row != null) {
                    (frame.needsChoice(row) ? sensed : plain).add(row.because(frame.groundsOf(equation)));
                } else if (equation.role() != Equation.Role.DERIVED) {
                    others.add(equation);
                }
            }
        }
        plain.addAll(sensed);
        elimination.eliminate(plain, false);
    }

    /** The equation of a length that nothing else speaks of tells nothing about the rest. */
    private boolean isIdle(Equation equation) {
        Span span = equation.span();
        Variable length = span == null || equation.senses().isEmpty() ? null : span.length();
        return length != null
                && frame.system.equationsOf(length).size() == 1
                && length.spans().size() == 1
                && !frame.knows(length);
    }

    /** The linear equations that are left of the lengths of spans where their square terms cancel. */
    List<Affine> spanDifferences(Supplier<List<Quadric>> spans) {
        if (spanDifferences == null) {
            spanDifferences = Cancellation.linearRows(frame, spans.get());
        }
        return spanDifferences;
    }

    /** Refuses a problem that is too large for the rules whose cost grows faster than its size. */
    void requireTractable() {
        if (frame.system.reduction.nodes().size() - frame.placed().size() > MOST_OPEN_POINTS) {
            throw new TooTangled();
        }
    }
}
