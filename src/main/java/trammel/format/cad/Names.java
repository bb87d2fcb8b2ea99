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
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{Mn}\\p{Mc}\\p{Nd}_]+");
    private static final int MAX_LENGTH = 80;

    /** Defined in every sketch, whatever their case. */
    private static final Set<String> BUILT_IN = Set.of("origin", "xaxis", "yaxis", "pi", "π");

    private static final Set<String> KEYWORDS = Set.of(
            "point",
            "line",
            "segment",
            "circle",
            "arc",
            "construction",
            "unknown",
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
        if (name.codePointCount(0, name.length()) > MAX_LENGTH) {
            name = name.substring(0, name.offsetByCodePoints(0, MAX_LENGTH));
        }
        return name.startsWith("_") || (!name.isEmpty() && Character.isLetter(name.codePointAt(0))) ? name : "_" + name;
    }

    /** The wish as {@link #spell} gives it, with a number after it if that name is not free. */
    String claim(String wish) {
        String stem = spell(wish);
        String name = stem;
        while (BUILT_IN.contains(name.toLowerCase(Locale.ROOT)) || KEYWORDS.contains(name) || !taken.add(name)) {
            name = stem + "_" + (1 + repeats.merge(stem, 1, Integer::sum));
        }
        return name;
    }
}
