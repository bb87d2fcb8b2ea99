package trammel.format.gcs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.model.Predicate;
import trammel.model.Predicates;

/** Narrows what each undeclared name may be to what all its uses allow. A use that allows nothing is left to report. */
final class Inference {
    private final Map<Symbol, List<Statement.Claim>> claimsOf = new HashMap<>();
    private final Deque<Statement.Claim> pending = new ArrayDeque<>();

    private Inference() {}

    static void run(List<Statement> statements) {
        Inference inference = new Inference();
        for (Statement statement : statements) {
            inference.start(statement);
        }
        List<Statement.Claim> open = new ArrayList<>(inference.pending);
        inference.propagate();
        // Where either order would do, as in onl(p, l) with both undeclared, the order written decides.
        for (Statement.Claim claim : open) {
            inference.narrow(claim, false);
            inference.propagate();
        }
    }

    private void start(Statement statement) {
        boolean open = false;
        for (int i = 0; i < statement.arguments().size(); i++) {
            Operand argument = statement.arguments().get(i);
            Symbol bare = argument.bare();
            if (bare == null) {
                asNumber(argument);
            } else if (statement instanceof Statement.Claim claim) {
                bare.constrained |= !claim.predicate().equals(Predicates.EQUATION);
                if (!bare.isIntroduced()) {
                    claimsOf.computeIfAbsent(bare, symbol -> new ArrayList<>()).add(claim);
                    open = true;
                }
            } else if (statement instanceof Statement.Assignment step) {
                String signature = step.function().signature();
                narrow(bare, i < signature.length() ? Kinds.ofLetter(signature.charAt(i)) : 0);
            } else {
                narrow(bare, Kinds.POINT);
            }
        }
        for (Operand number : statement.sketch()) {
            asNumber(number);
        }
        if (open) {
            pending.add((Statement.Claim) statement);
        }
    }

    private void asNumber(Operand operand) {
        for (Operand.Use use : operand.uses()) {
            if (!use.symbol().isIntroduced()) {
                narrow(use.symbol(), Kinds.withField(use.field()));
            }
        }
    }

    private void propagate() {
        while (!pending.isEmpty()) {
            narrow(pending.remove(), true);
        }
    }

    private void narrow(Statement.Claim claim, boolean eitherOrder) {
        List<Operand> arguments = claim.arguments();
        int[] allowed = new int[arguments.size()];
        for (Predicate form : Predicates.forms(claim.predicate())) {
            allow(form, arguments, false, allowed);
            if (eitherOrder) {
                allow(form, arguments, true, allowed);
            }
        }
        for (int i = 0; i < allowed.length; i++) {
            Symbol bare = arguments.get(i).bare();
            if (bare != null) {
                narrow(bare, allowed[i]);
            }
        }
    }

    private static void allow(Predicate form, List<Operand> arguments, boolean swapped, int[] allowed) {
        if (Forms.fits(form, arguments, swapped)) {
            for (int i = 0; i < allowed.length; i++) {
                allowed[Forms.argumentAt(i, swapped)] |=
                        Kinds.ofLetter(form.signature().charAt(i));
            }
        }
    }

    private void narrow(Symbol symbol, int allowed) {
        int left = symbol.kinds & allowed;
        if (left != 0 && left != symbol.kinds) {
            symbol.kinds = left;
            pending.addAll(claimsOf.getOrDefault(symbol, List.of()));
        }
    }
}
