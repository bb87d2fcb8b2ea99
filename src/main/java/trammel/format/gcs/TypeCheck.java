package trammel.format.gcs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Op;
import trammel.model.Predicate;
import trammel.model.Predicates;
import trammel.model.Sort;
import trammel.plan.Multifunction;

/** Reports each name that is not well founded, and each argument of the wrong kind. */
final class TypeCheck {
    private final Syntax syntax;
    private final Faults faults;

    private TypeCheck(Syntax syntax) {
        this.syntax = syntax;
        this.faults = syntax.faults;
    }

    static void run(Syntax syntax) {
        TypeCheck check = new TypeCheck(syntax);
        for (Symbol symbol : syntax.symbols.all()) {
            if (symbol.isIntroduced()) {
                symbol.excused = false;
            } else if (!symbol.excused) {
                check.undeclared(symbol);
            }
        }
        for (Statement statement : syntax.statements) {
            check.statement(statement);
        }
    }

    /** Why something of these kinds cannot be used as a number with this field; null if it can. */
    static @Nullable String misuse(String name, int kinds, String field, boolean spatial) {
        if (field.isEmpty()
                ? kinds == Kinds.NUMBER
                : (kinds & Kinds.withField(field)) != 0 && (spatial || !field.equals(".z"))) {
            return null;
        }
        String what = name + " is " + Kinds.withArticle(kinds);
        if (kinds == Kinds.NUMBER || (kinds & Kinds.MADE_OF_POINTS) != 0) {
            return field.isEmpty()
                    ? what + ", not a number"
                    : what + ", which has no fields"
                            + (kinds == Kinds.NUMBER ? "" : "; use those of its " + pointsOf(kinds));
        }
        String fields = name
                + String.join(
                        ", " + name,
                        (spatial && kinds == Kinds.POINT
                                        ? Sort.SPACE_POINT
                                        : Kinds.only(kinds).sort())
                                .fields());
        return what + (field.isEmpty() ? ", not a number" : ", which has no " + field) + "; its numbers are " + fields;
    }

    private static String pointsOf(int kinds) {
        return kinds == Kinds.SEGMENT ? "ends" : "points";
    }

    private void undeclared(Symbol symbol) {
        String name = symbol.name;
        String cause;
        if (symbol.kinds == Kinds.NUMBER && (symbol.occurrences == 1 || !symbol.constrained)) {
            cause = name + " has no value; write '" + name + " = ...', or 'unknown " + name + "' to have it found";
        } else if (symbol.occurrences == 1) {
            cause = name + " is not declared, and occurs only here";
        } else if (Integer.bitCount(symbol.kinds) > 1) {
            cause = name + " is not declared, and could be " + Kinds.withArticle(symbol.kinds);
        } else {
            return;
        }
        symbol.excused = true;
        faults.add(symbol.first, cause, syntax.symbols.nearest(symbol));
    }

    private void statement(Statement statement) {
        boolean excused = false;
        for (Operand argument : statement.arguments()) {
            if (argument.bare() == null) {
                number(argument);
            } else {
                excused |= argument.bare().excused;
            }
        }
        for (Operand number : statement.numbers()) {
            number(number);
        }
        if (excused) {
            return;
        }
        if (statement instanceof Statement.Claim claim) {
            claim(claim);
        } else if (statement instanceof Statement.Assignment step) {
            step(step);
        } else if (statement instanceof Statement.Declaration) {
            for (Operand part : statement.arguments()) {
                if (part.kinds() != Kinds.POINT) {
                    faults.add(part.start(), "expected a point, but this is " + Kinds.withArticle(part.kinds()));
                }
            }
        }
    }

    private void number(Operand operand) {
        for (MeasureCall call : operand.measures()) {
            boolean excused =
                    call.arguments().stream().map(Operand::bare).anyMatch(bare -> bare != null && bare.excused);
            String misuse = excused ? null : Forms.misuse(call);
            if (misuse != null) {
                faults.add(call.start(), misuse);
            }
        }
        for (Operand.Use use : operand.uses()) {
            Symbol symbol = use.symbol();
            String misuse =
                    symbol.excused ? null : misuse(symbol.name, symbol.kinds, use.field(), syntax.setting.spatial());
            if (misuse != null) {
                faults.add(use.offset(), misuse);
            }
        }
    }

    private void claim(Statement.Claim claim) {
        Predicate form = Forms.of(claim.forms(), claim.arguments());
        if (form == null) {
            MeasureCall measure = new MeasureCall(claim.start(), claim.end(), claim.name(), claim.arguments());
            if (Forms.of(measure.forms(), measure.arguments()) != null) {
                faults.add(claim.start(), Forms.noStatement(claim.name(), measure.text()));
            } else {
                mismatch(claim, claim.name(), Forms.signatures(claim));
            }
        } else if (form.name().equals(Predicates.EQUATION)) {
            sides(claim);
        } else {
            for (int i = 0; i < claim.arguments().size(); i++) {
                unit(claim.name(), form.signature().charAt(i), claim.arguments().get(i));
            }
        }
    }

    /** An equation of format 1 may have any units on its sides. */
    private void sides(Statement.Claim equation) {
        Operand left = equation.arguments().get(0);
        Operand right = equation.arguments().get(1);
        if ((equation.bare() || left.isMeasured() || right.isMeasured())
                && Measure.of(Op.SUB, measureOf(left), measureOf(right)) == null) {
            faults.add(
                    right.start(),
                    "the left side is " + measureOf(left).words + ", but this is " + measureOf(right).words);
        }
    }

    private static Measure measureOf(Operand argument) {
        Statement.Assignment named = argument.bare() == null ? null : argument.bare().assignment;
        return (named != null && named.isValue() ? named.arguments().get(0) : argument).measure();
    }

    private void unit(String predicate, char letter, Operand argument) {
        Measure given = measureOf(argument);
        Measure wanted = Measure.ofLetter(letter);
        if (given.hasUnit() && given != wanted) {
            faults.add(argument.start(), predicate + " needs " + wanted.words + " here, but this is " + given.words);
        }
    }

    private void step(Statement.Assignment step) {
        Multifunction function = step.function();
        if (step.isValue()) {
            if (step.arguments().get(0).bare() != null) {
                number(step.arguments().get(0));
            }
        } else if (!function.isBlock() && !fits(function.signature(), step.arguments())) {
            mismatch(step, function.name(), List.of(function.signature()));
        }
        int gives = Kinds.of(function.sort());
        for (Symbol symbol : step.names()) {
            if ((symbol.kinds & Kinds.MADE_OF_POINTS) != 0) {
                faults.add(
                        step.start(),
                        symbol.name + " is " + Kinds.withArticle(symbol.kinds)
                                + ", which cannot be defined; define its " + pointsOf(symbol.kinds));
            } else if (gives != (symbol.kinds == Kinds.ARC ? Kinds.CIRCLE : symbol.kinds)) {
                faults.add(
                        step.start(),
                        symbol.name + " is declared as " + Kinds.withArticle(symbol.kinds) + " on line "
                                + faults.lineOf(symbol.offset()) + ", but this gives " + Kinds.withArticle(gives));
            }
        }
    }

    private static boolean fits(String signature, List<Operand> arguments) {
        boolean fits = signature.length() == arguments.size();
        for (int i = 0; fits && i < signature.length(); i++) {
            fits = (arguments.get(i).kinds() & Kinds.ofLetter(signature.charAt(i))) != 0;
        }
        return fits;
    }

    private void mismatch(Statement statement, String name, List<String> signatures) {
        faults.add(
                statement.start(),
                Forms.mismatch(name, signatures, statement.arguments())
                        + Lexer.commaHint(syntax.source.text(), statement.start(), statement.end()));
    }
}
