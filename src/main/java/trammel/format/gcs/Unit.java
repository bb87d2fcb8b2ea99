package trammel.format.gcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The units that may follow a number, each as so many millimetres or degrees. */
enum Unit {
    MM(1, Measure.LENGTH),
    CM(10, Measure.LENGTH),
    M(1000, Measure.LENGTH),
    IN(25.4, Measure.LENGTH),
    DEG(1, Measure.ANGLE),
    RAD(180 / Math.PI, Measure.ANGLE);

    final double factor;
    final Measure measure;

    Unit(double factor, Measure measure) {
        this.factor = factor;
        this.measure = measure;
    }

    String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    static @Nullable Unit named(String word) {
        for (Unit unit : values()) {
            if (unit.symbol().equals(word)) {
                return unit;
            }
        }
        // Some keyboards offer the ordinal sign in place of the degree sign.
        return word.equals("º") ? DEG : null;
    }

    /** The unit that a word spells out or misspells, or null. */
    static @Nullable String nearest(String word) {
        List<String> symbols = new ArrayList<>();
        for (Unit unit : values()) {
            if (unit != M && word.startsWith(unit.symbol())) {
                return unit.symbol();
            }
            symbols.add(unit.symbol());
        }
        return word.startsWith("milli")
                ? "mm"
                : word.startsWith("centi") ? "cm" : word.startsWith("met") ? "m" : Spelling.nearest(word, symbols);
    }
}
