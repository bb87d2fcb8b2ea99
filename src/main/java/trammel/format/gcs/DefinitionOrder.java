package trammel.format.gcs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Sorts dimensions and definitions so that each follows those that it uses, and otherwise keeps the text's order. */
final class DefinitionOrder {
    private static final int LONGEST_SHOWN = 12;

    /** A definition on the path of the search, with the inputs that are still to be followed. */
    private record Visit(Statement.Assignment step, Symbol reachedAs, Deque<Symbol> inputs) {}

    private final Faults faults;
    private final List<Statement.Assignment> sorted = new ArrayList<>();

    /** By a definition's first name: whether it is sorted already, rather than on the path. */
    private final Map<Symbol, Boolean> done = new HashMap<>();

    /** An explicit stack, as a plan can chain more steps than calls can nest. */
    private final List<Visit> path = new ArrayList<>();

    private DefinitionOrder(Faults faults) {
        this.faults = faults;
    }

    /** Reports each cycle as a fault. */
    static List<Statement.Assignment> of(Syntax syntax) {
        DefinitionOrder order = new DefinitionOrder(syntax.faults);
        for (Statement statement : syntax.statements) {
            if (statement instanceof Statement.Assignment step && !order.done.containsKey(step.symbol())) {
                order.search(step);
            }
        }
        return order.sorted;
    }

    private void search(Statement.Assignment root) {
        enter(root, root.symbol());
        while (!path.isEmpty()) {
            Visit visit = path.get(path.size() - 1);
            Symbol input = visit.inputs.poll();
            if (input == null) {
                path.remove(path.size() - 1);
                done.put(visit.step.symbol(), true);
                sorted.add(visit.step);
            } else if (input.assignment != null) {
                Boolean finished = done.get(input.assignment.symbol());
                if (finished == null) {
                    enter(input.assignment, input);
                } else if (!finished) {
                    reportCycle(input.assignment, input);
                    visit.inputs.removeIf(input::equals);
                }
            }
        }
    }

    private void enter(Statement.Assignment step, Symbol reachedAs) {
        Deque<Symbol> inputs = new ArrayDeque<>(4);
        for (Operand argument : step.arguments()) {
            for (Operand.Use use : argument.uses()) {
                Symbol symbol = use.symbol();
                if (symbol.kinds == Kinds.SEGMENT && symbol.declaration != null) {
                    for (Operand end : symbol.declaration.arguments()) {
                        if (end.bare() != null) {
                            inputs.add(end.bare());
                        }
                    }
                } else if (symbol.assignment != null
                        && !(step.function().isBlock() && symbol.assignment.start() == step.start())) {
                    inputs.add(symbol);
                }
            }
        }
        done.put(step.symbol(), false);
        path.add(new Visit(step, reachedAs, inputs));
    }

    private void reportCycle(Statement.Assignment step, Symbol closing) {
        int from = path.size() - 1;
        while (path.get(from).step.start() != step.start()) {
            from--;
        }
        StringJoiner cycle = new StringJoiner(" -> ").add(closing.name);
        int shown = Math.min(path.size(), from + LONGEST_SHOWN);
        for (Visit visit : path.subList(from + 1, shown)) {
            cycle.add(visit.reachedAs.name);
        }
        if (shown < path.size()) {
            cycle.add("(" + (path.size() - shown) + " more)");
        }
        faults.add(step.start(), closing.name + " depends on itself, in the cycle " + cycle.add(closing.name));
    }
}
