package trammel.format.solvespace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trammel.format.cad.Unwritable;

/** New numbers for fields of a {@code .slvs} file. Every other line stays as it is, byte for byte. */
final class FieldEdits {
    private static final Pattern LINE = Pattern.compile("([^\\r\\n]++)(\\r\\n|\\r|\\n|)");

    /** A parameter's key has a dot too many. */
    private static final Pattern HANDLE = Pattern.compile("\\s*(\\w+)\\.h\\.v\\.?=\\s*0*([0-9a-fA-F]+)\\s*");

    private static final int DECIMALS = 20;

    private final Map<String, Map<String, Double>> items = new HashMap<>();

    boolean isEmpty() {
        return items.isEmpty();
    }

    /** @param kind such as {@code Param} or {@code Entity} */
    void set(String kind, int handle, String key, double value) {
        items.computeIfAbsent(kind + " " + Integer.toHexString(handle), any -> new LinkedHashMap<>())
                .put(kind + "." + key, value);
    }

    byte[] applyTo(byte[] file) {
        Map<String, Map<String, Double>> left = new HashMap<>(items);
        Map<String, Double> fields = new LinkedHashMap<>();
        String text = LINE.matcher(new String(file, ISO_8859_1)).replaceAll(line -> {
            String statement = line.group(1).strip();
            Matcher handle = HANDLE.matcher(statement);
            StringBuilder result = new StringBuilder();
            if (handle.matches()) {
                var found = left.remove(handle.group(1) + " " + handle.group(2).toLowerCase(Locale.ROOT));
                fields.putAll(found == null ? Map.of() : found);
            } else if (statement.startsWith("Add")) {
                // The file leaves out fields that are zero.
                fields.forEach((key, value) ->
                        result.append(field(key, value)).append(line.group(2).isEmpty() ? "\n" : line.group(2)));
                fields.clear();
            }
            String key = statement.substring(0, Math.max(0, statement.indexOf('=')));
            Double value = fields.remove(key);
            return Matcher.quoteReplacement(value == null ? result + line.group() : field(key, value) + line.group(2));
        });
        if (!left.isEmpty()) {
            throw new Unwritable("the file is damaged: it has no "
                    + left.keySet().stream().sorted().findFirst().orElseThrow());
        }
        return text.getBytes(ISO_8859_1);
    }

    private static String field(String key, double value) {
        return key + "="
                + BigDecimal.valueOf(value)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }
}
