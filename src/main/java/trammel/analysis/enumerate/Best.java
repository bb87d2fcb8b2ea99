package trammel.analysis.enumerate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import trammel.algebra.expr.Expr;
import trammel.tree.Gate;
import trammel.tree.Program;

/** Keeps the leaves on which an expression is least. Ties keep their order, and a leaf with no value comes last. */
final class Best {
    private record Entry(double value, long serial, Leaf leaf) {}

    private static final Comparator<Entry> ORDER =
            Comparator.comparingDouble(Entry::value).thenComparingLong(Entry::serial);

    private final Expr key;
    private final long limit;
    private final PriorityQueue<Entry> kept = new PriorityQueue<>(ORDER.reversed());
    private long serial;

    /** The value to beat; NaN while any leaf is welcome. Workers may read an older one, which only prunes less. */
    private volatile double bar = Double.NaN;

    Best(Expr key, long limit) {
        this.key = key;
        this.limit = limit;
    }

    /** Prunes a subtree as soon as the expression is settled in it and cannot beat those kept. */
    Gate gate(Program program) {
        return Gate.reading(
                program,
                Gates.slots(program, key.names()),
                machine -> Double.isNaN(bar) || key.evaluate(Gates.values(machine)) < bar);
    }

    void add(Leaf leaf) {
        kept.add(new Entry(leaf.figure().evaluate(key) + 0.0, serial++, leaf));
        if (kept.size() > limit) {
            kept.remove();
        }
        if (kept.size() == limit) {
            bar = kept.element().value();
        }
    }

    List<Leaf> sorted() {
        List<Entry> entries = new ArrayList<>(kept);
        entries.sort(ORDER);
        return entries.stream().map(Entry::leaf).toList();
    }
}
