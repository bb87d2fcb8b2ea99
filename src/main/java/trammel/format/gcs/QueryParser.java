package trammel.format.gcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Criterion;
import trammel.model.Problem;
import trammel.model.Shape;

/** Reads an expression or a condition about a problem that is already read. */
final class QueryParser {
    private final Problem problem;
    private final Faults faults;
    private final Lexer lexer;
    private final ExpressionParser expressions;

    QueryParser(String label, String text, Problem problem) {
        Source source =
                Source.of(label, text.isEmpty() ? " " : text.replace('\n', ' ').replace('\r', ' '));
        if (text.length() > Format.MAX_LINE_LENGTH) {
            throw GcsException.ofFile(label, "longer than the limit of " + Format.MAX_LINE_LENGTH + " characters");
        }
        this.problem = problem;
        this.faults = new Faults(source);
        this.lexer = new Lexer(source.text());
        Set<String> shadowing = new HashSet<>();
        for (lexer.open(0, source.text().length()); lexer.token() != Lexer.END; lexer.advance()) {
            if (kindsOf(lexer.name()) != 0) {
                shadowing.add(lexer.name());
            }
        }
        lexer.rewind(0);
        this.expressions = new ExpressionParser(lexer, new Symbols(shadowing, faults));
    }

    Expr expression() {
        try {
            return finished(number());
        } catch (SyntaxError error) {
            throw faults.fatal(error.offset, error.reason, error.suggestion);
        }
    }

    Criterion condition() {
        try {
            return finished(any(0));
        } catch (SyntaxError error) {
            throw faults.fatal(error.offset, error.reason, error.suggestion);
        }
    }

    private <T> T finished(T result) {
        lexer.expectEnd();
        faults.throwIfAny();
        return result;
    }

    private Criterion any(int depth) {
        List<Criterion> operands = new ArrayList<>();
        do {
            operands.add(all(depth));
        } while (acceptWord("or"));
        return operands.size() == 1 ? operands.get(0) : new Criterion.Any(List.copyOf(operands));
    }

    private Criterion all(int depth) {
        List<Criterion> operands = new ArrayList<>();
        do {
            operands.add(single(depth));
        } while (acceptWord("and"));
        return operands.size() == 1 ? operands.get(0) : new Criterion.All(List.copyOf(operands));
    }

    private Criterion single(int depth) {
        if (depth > Format.MAX_NESTING) {
            throw new SyntaxError(
                    lexer.start(), "the condition is nested deeper than the limit of " + Format.MAX_NESTING);
        }
        boolean mayDeny = kindsOf(lexer.name()) == 0 || lexer.peek() == Lexer.NAME || lexer.peek() == '(';
        if (mayDeny && acceptWord("not")) {
            return new Criterion.Not(single(depth + 1));
        }
        if (lexer.token() == '(' && bracketsHoldComparison()) {
            lexer.advance();
            Criterion inner = any(depth + 1);
            lexer.expect(')', "')'");
            return inner;
        }
        Expr left = number();
        Criterion.Relation relation = relation();
        if (relation == null) {
            throw lexer.expected("one of < <= > >= = !=");
        }
        lexer.advance();
        Criterion comparison = new Criterion.Comparison(left, relation, number());
        if (relation() != null) {
            throw new SyntaxError(lexer.start(), "join two comparisons with 'and', as in 1 < x and x < 2");
        }
        return comparison;
    }

    private boolean bracketsHoldComparison() {
        int start = lexer.start();
        int open = 0;
        do {
            open += lexer.token() == '(' ? 1 : lexer.token() == ')' ? -1 : 0;
            lexer.advance();
        } while (open > 0 && relation() == null && lexer.token() != Lexer.END);
        boolean holds = open > 0 && relation() != null;
        lexer.rewind(start);
        return holds;
    }

    private Criterion.@Nullable Relation relation() {
        return switch (lexer.token()) {
            case '<' -> Criterion.Relation.LESS;
            case Lexer.AT_MOST -> Criterion.Relation.AT_MOST;
            case '>' -> Criterion.Relation.GREATER;
            case Lexer.AT_LEAST -> Criterion.Relation.AT_LEAST;
            case '=' -> Criterion.Relation.EQUAL;
            case Lexer.UNEQUAL -> Criterion.Relation.UNEQUAL;
            default -> null;
        };
    }

    private boolean acceptWord(String word) {
        return lexer.word().equals(word) && lexer.accept(Lexer.NAME);
    }

    private Expr number() {
        Operand operand = expressions.operand();
        for (Operand.Use use : operand.uses()) {
            String name = use.symbol().name;
            int kinds = kindsOf(name);
            String misuse = kinds == 0
                    ? "there is nothing named " + name
                    : TypeCheck.misuse(
                            name, kinds, use.field(), problem.setting().spatial());
            if (misuse != null) {
                faults.add(use.offset(), misuse, kinds == 0 ? nearest(name) : null);
            }
        }
        Map<String, Expr> readings = new HashMap<>();
        operand.measures().forEach(call -> readings.put(call.text(), reading(call)));
        return operand.expr()
                .substitute(name -> readings.containsKey(name)
                        ? readings.get(name)
                        : problem.layout().measure(name));
    }

    private Expr reading(MeasureCall call) {
        for (Operand argument : call.arguments()) {
            Symbol object = argument.bare();
            if (object != null) {
                object.kinds = kindsOf(object.name);
                if (object.kinds == 0) {
                    throw new SyntaxError(
                            argument.start(), "there is nothing named " + object.name, nearest(object.name));
                }
            }
        }
        String misuse = Forms.misuse(call);
        if (misuse != null) {
            throw new SyntaxError(call.start(), misuse);
        }
        return call.measurement(object -> Objects.requireNonNull(problem.shape(object.name)))
                .reading();
    }

    private int kindsOf(String name) {
        Shape shape = problem.shape(name);
        return shape != null ? Kinds.of(shape.kind()) : problem.layout().has(name) ? Kinds.NUMBER : 0;
    }

    private @Nullable String nearest(String name) {
        List<String> known = new ArrayList<>(problem.layout().values());
        problem.shapes().forEach(shape -> known.add(shape.name()));
        return Spelling.nearest(name, known);
    }
}
