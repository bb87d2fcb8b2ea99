package trammel.format.cad;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out the names of one sketch: each valid, none twice, and none a word of the language. */
final class Names {
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{Nd}_]+");
    private static final Set<String> RESERVED = Set.of(
            "point",
            "line",
            "segment",
            "circle",
            "arc",
            "construction",
            "unknown",
            "origin",
            "xaxis",
            "yaxis",
            "pi",
            "mm",
            "cm",
            "m",
            "in",
            "deg",
            "rad");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** The valid name nearest to the wish. */
    static String spell(String wish) {
        String composed = Normalizer.normalize(wish.strip(), Normalizer.Form.NFC);
        String name = NOT_IN_A_NAME.matcher(composed).replaceAll("_");
        return name.isEmpty() || Character.isDigit(name.codePointAt(0)) ? "_" + name : name;
    }

    /** The wish as {@link #spell} gives it, with a number after it if that name is not free. */
    String claim(String wish) {
        String stem = spell(wish);
        String name = stem;
        while (RESERVED.contains(name.toLowerCase(Locale.ROOT)) || !taken.add(name)) {
            name = stem + "_" + (1 + repeats.merge(stem, 1, Integer::sum));
        }
        return name;
    }
}
