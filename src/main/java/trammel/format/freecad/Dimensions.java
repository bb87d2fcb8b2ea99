package trammel.format.freecad;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import trammel.format.cad.Amount;
import trammel.format.cad.SketchText;
import trammel.geometry.FormatTolerance;

/** The dimensions of a sketch: their names, and the numbers that they were saved with. */
final class Dimensions {
    private final SketchText text;
    private final Map<Integer, String> userNames = new HashMap<>();
    private final Map<Integer, String> names = new TreeMap<>();

    Dimensions(SketchText text, List<SavedConstraint> constraints) {
        this.text = text;
        for (SavedConstraint c : constraints) {
            if (!c.name().isBlank() && c.isEnforced()) {
                userNames.put(c.number(), text.userName(c.name()));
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

    /** The name of each dimension that the text states, by the constraint's number. */
    Map<Integer, String> names() {
        return names;
    }

    private Amount state(SavedConstraint c, String prefix, double value) {
        String userName = userNames.get(c.number());
        Amount amount = text.value(userName != null ? userName : text.freshName(prefix + c.number()), value);
        names.put(c.number(), amount.text());
        return amount;
    }

    /** The degrees that the user typed: the shortest decimal that the saved radians could have come from. */
    static double degrees(double radians) {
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
