package trammel.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The parameters of a request. Asking for one that is missing or malformed rejects the request. */
final class Form {
    private static final int MOST_FIELDS = 512;
    private static final int MOST_WORDS = 1000;

    /** Far beyond any drawing, and small enough that its square is still a number. */
    private static final double LARGEST = 1e100;

    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,30}(\\.[0-9]{1,30})?([eE][-+]?[0-9]{1,3})?");
    private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

    private final Map<String, String> fields = new HashMap<>();

    /** Reads {@code application/x-www-form-urlencoded}. */
    Form(String encoded) {
        String[] pairs = encoded.isEmpty() ? new String[0] : encoded.split("&", MOST_FIELDS + 1);
        if (pairs.length > MOST_FIELDS) {
            throw malformed("a request has at most " + MOST_FIELDS + " parameters");
        }
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw malformed("each parameter is written name=value");
            }
            try {
                fields.put(pair.substring(0, equals), URLDecoder.decode(pair.substring(equals + 1), UTF_8));
            } catch (IllegalArgumentException e) {
                throw malformed("a parameter has a % without two hexadecimal digits");
            }
        }
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    String text(String name) {
        String value = fields.get(name);
        if (value == null) {
            throw malformed("the parameter " + name + " is missing");
        }
        return value;
    }

    /** An expression goes into a statement, where a line break or a comment would make it more than that. */
    String expression(String name) {
        if (text(name).chars().anyMatch(c -> c == '\n' || c == '\r' || c == '#' || c == ';')) {
            throw Rejection.impossible("A value is one expression, with no comment.");
        }
        return text(name);
    }

    boolean flag(String name, boolean otherwise) {
        return has(name) ? text(name).equals("true") : otherwise;
    }

    double number(String name) {
        double number = NUMBER.matcher(text(name)).matches() ? Double.parseDouble(text(name)) : Double.NaN;
        if (!(Math.abs(number) <= LARGEST)) {
            throw malformed("the parameter " + name + " must be a number of at most 1e100");
        }
        return number;
    }

    int index(String name) {
        return index(name, text(name));
    }

    /** A list with spaces between its items. */
    List<String> words(String name) {
        List<String> words = Arrays.asList(text(name).split(" ", MOST_WORDS + 1));
        if (words.size() > MOST_WORDS) {
            throw malformed("the parameter " + name + " has more than " + MOST_WORDS + " items");
        }
        return words.stream().filter(word -> !word.isEmpty()).toList();
    }

    List<Integer> indices(String name) {
        return words(name).stream().map(word -> index(name, word)).toList();
    }

    private static int index(String name, String digits) {
        if (!INDEX.matcher(digits).matches()) {
            throw malformed("the parameter " + name + " must be a whole number");
        }
        return Integer.parseInt(digits);
    }

    private static Rejection malformed(String why) {
        return new Rejection(Rejection.MALFORMED, why);
    }
}
