package trammel.format.freecad;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trammel.format.cad.Amount;
import trammel.format.cad.Literals;
import trammel.format.cad.SketchText;
import trammel.format.cad.Unrepresentable;
import trammel.geometry.FormatTolerance;

/** The values of a sketch: their names, their numbers, and the expressions that tie them together. */
final class Dimensions {
    private final SketchText text;
    private final List<SavedConstraint> constraints;
    private final Map<Integer, String> userNames = new HashMap<>();
    private final Map<String, Integer> numbersByName = new HashMap<>();
    private final Map<Integer, Amount> stated = new HashMap<>();
    private final Map<Integer, Set<Integer>> uses = new HashMap<>();
    private final Set<Integer> everUsed = new HashSet<>();

    Dimensions(SketchText text, List<SavedConstraint> constraints) {
        this.text = text;
        this.constraints = constraints;
        for (SavedConstraint c : constraints) {
            if (!c.name().isBlank()) {
                numbersByName.putIfAbsent(c.name(), c.number());
                if (c.isEnforced()) {
                    userNames.put(c.number(), text.userName(c.name()));
                }
            }
        }
    }

    Amount signed(SavedConstraint c) {
        return state(c, "d", c.value());
    }

    Amount unsigned(SavedConstraint c) {
        return c.value() < 0 ? signed(c).negated() : signed(c);
    }

    Amount angle(SavedConstraint c) {
        return state(c, "a", degrees(c.value()));
    }

    /** Replaces numbers by the sketch's expressions for them, wherever those need nothing outside the sketch. */
    void carryExpressions(DocumentObject sketch) {
        Set<String> ownNames = new HashSet<>(List.of(sketch.name(), sketch.label()));
        for (Node node : sketch.items("ExpressionEngine", "ExpressionEngine", "Expression")) {
            int number = target(node.text("path"), ownNames);
            Amount saved = stated.get(number);
            if (saved == null) {
                continue;
            }
            String source = node.text("expression");
            try {
                text.define(saved.text(), translate(source, number, saved, ownNames));
            } catch (Unrepresentable why) {
                text.warn(saved.text() + " keeps its saved value, not its expression " + Literals.quoted(source)
                        + ", which " + why.reason());
            }
        }
    }

    private String translate(String source, int number, Amount saved, Set<String> ownNames) {
        Set<Integer> used = new HashSet<>();
        Amount result = new ExpressionTranslator(source, path -> {
                    int other = number(path, ownNames);
                    Amount amount = stated.get(other);
                    if (amount == null) {
                        throw Unrepresentable.leftOut(
                                other == 0 ? "refers outside the sketch" : "uses a dimension that is not imported");
                    }
                    used.add(other);
                    return amount;
                })
                .expression();
        if (!(Math.abs(result.value() - saved.value())
                <= FormatTolerance.EXPRESSION_AGREES * Math.abs(saved.value())
                        + FormatTolerance.EXPRESSION_AGREES_AT_ZERO)) {
            throw Unrepresentable.leftOut("gives another value than the sketch was saved with");
        }
        everUsed.addAll(used);
        if (everUsed.contains(number) && reaches(used, number)) {
            throw Unrepresentable.leftOut("depends on itself");
        }
        uses.put(number, used);
        return result.text();
    }

    /** The number of the constraint that an expression sets, or 0 if it sets something else, such as the placement. */
    private int target(String path, Set<String> ownNames) {
        try {
            return number(ExpressionTranslator.path(path), ownNames);
        } catch (Unrepresentable notAPath) {
            return 0;
        }
    }

    /** The number of the constraint at {@code Constraints.name} or {@code Constraints[index]}, or 0. */
    private int number(List<String> path, Set<String> ownNames) {
        List<String> local = path.size() == 3 && ownNames.contains(path.get(0)) ? path.subList(1, 3) : path;
        if (local.size() != 2 || !local.get(0).equals("Constraints")) {
            return 0;
        }
        String key = local.get(1);
        if (key.matches("\\[\\d{1,9}]")) {
            int index = Integer.parseInt(key.substring(1, key.length() - 1));
            return index < constraints.size() ? index + 1 : 0;
        }
        return numbersByName.getOrDefault(key, 0);
    }

    private boolean reaches(Set<Integer> from, int goal) {
        Set<Integer> seen = new HashSet<>(from);
        Deque<Integer> open = new ArrayDeque<>(from);
        while (!open.isEmpty()) {
            uses.getOrDefault(open.pop(), Set.of()).stream().filter(seen::add).forEach(open::push);
        }
        return seen.contains(goal);
    }

    private Amount state(SavedConstraint c, String prefix, double value) {
        String userName = userNames.get(c.number());
        Amount amount = text.value(userName != null ? userName : text.freshName(prefix + c.number()), value);
        stated.put(c.number(), amount);
        return amount;
    }

    /** The degrees that the user typed: the shortest decimal that the saved radians could have come from. */
    private static double degrees(double radians) {
        double exact = Math.toDegrees(radians);
        for (int decimals = 0; decimals <= 6; decimals++) {
            double rounded = BigDecimal.valueOf(exact)
                    .setScale(decimals, RoundingMode.HALF_EVEN)
                    .doubleValue();
            if (Math.abs(rounded - exact) <= Math.toDegrees(FormatTolerance.SAVED_RADIANS)) {
                return rounded;
            }
        }
        return exact;
    }
}
