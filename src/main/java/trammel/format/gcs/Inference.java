package trammel.format.gcs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.model.Form;
import trammel.model.Predicates;

/** Narrows what each undeclared name may be to what all its uses allow. A use that allows nothing is left to report. */
final class Inference {
    private final Map<Symbol, List<Call>> callsOf = new HashMap<>();
    private final Deque<Call> pending = new ArrayDeque<>();

    private Inference() {}

    static void run(Syntax syntax) {
        Inference inference = new Inference();
        List<Statement> statements = syntax.statements;
        for (Symbol symbol : syntax.setting.spatial() ? syntax.symbols.all() : List.<Symbol>of()) {
            inference.narrow(symbol, Kinds.POINT | Kinds.NUMBER);
        }
        for (Statement statement : statements) {
            inference.start(statement);
        }
        List<Call> open = new ArrayList<>(inference.pending);
        inference.propagate();
        // Where either order would do, as in onl(p, l) with both undeclared, the order written decides.
        for (Call call : open) {
            inference.narrow(call, false);
            inference.propagate();
        }
    }

    private void start(Statement statement) {

        for (int i = 0; i < statement.arguments().size(); i++) {
            Operand argument = statement.arguments().get(i);
            Symbol bare = argument.bare();
            if (bare == null) {
                asNumber(argument);
            } else if (statement instanceof Statement.Claim claim) {
                bare.constrained |= !claim.name().equals(Predicates.EQUATION);

            } else if (statement instanceof Statement.Assignment step) {
                String signature = step.function().signature();
                narrow(bare, i < signature.length() ? Kinds.ofLetter(signature.charAt(i)) : 0);
            } else if (statement instanceof Statement.Declaration) {
                narrow(bare, Kinds.POINT);
            } else {
                bare.excused = true;
            }
        }
        for (Operand number : statement.numbers()) {
            asNumber(number);
        }
        if (statement instanceof Statement.Claim claim) {
            await(claim);
        }
    }

    /** A call has a say in what its undeclared arguments are. */
    private void await(Call call) {
        boolean open = false;
        for (Operand argument : call.arguments()) {
            Symbol bare = argument.bare();
            if (bare != null && !bare.isIntroduced()) {
                callsOf.computeIfAbsent(bare, symbol -> new ArrayList<>()).add(call);
                open = true;
            }
        }
        if (open) {
            pending.add(call);
        }
    }

    private void asNumber(Operand operand) {
        operand.measures().forEach(this::await);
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

    private void narrow(Call call, boolean eitherOrder) {
        List<Operand> arguments = call.arguments();
        int[] allowed = new int[arguments.size()];
        for (Form form : call.forms()) {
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

    private static void allow(Form form, List<Operand> arguments, boolean swapped, int[] allowed) {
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
            pending.addAll(callsOf.getOrDefault(symbol, List.of()));
        }
    }
}
