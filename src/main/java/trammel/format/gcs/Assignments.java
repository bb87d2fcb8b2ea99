package trammel.format.gcs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells which lines of the form {@code name = expression} name a measure, and which cannot define and so are equations. */
final class Assignments {
    private final Syntax syntax;

    private Assignments(Syntax syntax) {
        this.syntax = syntax;
    }

    /** Marks the measures, and replaces each such equation by a claim. */
    static void sort(Syntax syntax) {
        Assignments assignments = new Assignments(syntax);
        assignments.releaseRepeated();
        if (syntax.hasMeasures()) {
            assignments.markMeasures();
        }
        assignments.releaseCircular();
    }

    /** Whether it reads as an equation too. */
    static boolean mayEquate(Statement.Assignment step) {
        return step.isValue() && step.sketch().isEmpty();
    }

    private static boolean isUnknown(Symbol symbol) {
        return symbol.declaration != null && symbol.kinds == Kinds.NUMBER;
    }

    private static boolean defines(Statement.Assignment step) {
        return step.symbol().assignment != null && step.symbol().assignment.start() == step.start();
    }

    /** Leaves a declared unknown undefined, so that the line that would define it is an equation. */
    private static void release(Symbol symbol) {
        if (isUnknown(symbol) && symbol.assignment != null && mayEquate(symbol.assignment)) {
            symbol.assignment = null;
        }
    }

    /** Of several lines about one unknown, none has a better claim to define it. */
    private void releaseRepeated() {
        for (Statement statement : syntax.statements) {
            if (statement instanceof Statement.Assignment step && !defines(step)) {
                release(step.symbol());
            }
        }
    }

    private void markMeasures() {
        Map<Symbol, List<Symbol>> users = new HashMap<>();
        Deque<Symbol> found = new ArrayDeque<>();
        for (Statement statement : syntax.statements) {
            if (statement instanceof Statement.Assignment step && step.isValue() && defines(step)) {
                Operand value = step.arguments().get(0);
                value.uses().forEach(use -> users.computeIfAbsent(use.symbol(), used -> new ArrayList<>())
                        .add(step.symbol()));
                if (!value.measures().isEmpty()) {
                    found.add(step.symbol());
                }
            }
        }
        while (!found.isEmpty()) {
            Symbol symbol = found.remove();
            release(symbol);
            if (symbol.declaration == null && !symbol.measure) {
                symbol.measure = true;
                found.addAll(users.getOrDefault(symbol, List.of()));
            }
        }
    }

    private void releaseCircular() {
        equateReleased();
        if (syntax.symbols.all().stream().anyMatch(each -> isUnknown(each) && each.assignment != null)) {
            DefinitionOrder.circular(syntax).forEach(step -> release(step.symbol()));
            equateReleased();
        }
    }

    private void equateReleased() {
        syntax.statements.replaceAll(statement -> statement instanceof Statement.Assignment step && !defines(step)
                ? Statement.Claim.equation(
                        Operand.of(
                                step.symbol(),
                                step.start(),
                                step.start() + step.symbol().name.length()),
                        step.arguments().get(0))
                : statement);
    }
}
