package trammel.format.freecad;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What parameters are called outside their own object: the name that the user gave, if only one has it, and otherwise
 * the object's label and that name, as in {@code Pad_Length}.
 */
final class ParameterNames {
    /** How many of the cells and properties that sketches use have each name. */
    private final Map<String, Integer> claims;

    ParameterNames(Collection<Parameter> used) {
        claims = claims(used);
    }

    private static Map<String, Integer> claims(Collection<Parameter> parameters) {
        Map<String, Integer> claims = new HashMap<>();
        parameters.stream()
                .filter(ParameterNames::isShared)
                .forEach(parameter -> claims.merge(parameter.word, 1, Integer::sum));
        return claims;
    }

    private static boolean isShared(Parameter parameter) {
        return parameter.isNumber() && parameter.source.equals(parameter) && !parameter.slot.isDimension();
    }

    /** Empty if it has no name of its own, or has to leave that to a cell or a property. */
    String plain(Parameter used) {
        return claims.getOrDefault(used.word, 0) == (used.slot.isDimension() ? 0 : 1) ? used.word : "";
    }

    static String qualified(Parameter parameter) {
        Slot slot = parameter.slot;
        String own = parameter.word;
        if (own.isEmpty() && slot.isDimension()) {
            int number = Integer.parseInt(slot.path().replaceAll("\\D", "")) + 1;
            own = (parameter.number().unit().angle() == 1 ? "a" : "d") + number;
        }
        return slot.owner().label() + "_" + (own.isEmpty() ? slot.path() : own);
    }

    /** The keys of cells and properties by each of their names, those that no sketch uses included. */
    Map<String, String> shared(Collection<Parameter> used, List<Parameter> unused) {
        Map<String, Integer> unusedClaims = claims(unused);
        Map<String, String> keys = new LinkedHashMap<>();
        used.stream().filter(ParameterNames::isShared).forEach(parameter -> add(keys, parameter, plain(parameter)));
        unused.stream().filter(ParameterNames::isShared).forEach(parameter -> {
            boolean alone = !claims.containsKey(parameter.word) && unusedClaims.getOrDefault(parameter.word, 0) == 1;
            add(keys, parameter, alone ? parameter.word : "");
        });
        return keys;
    }

    private static void add(Map<String, String> keys, Parameter parameter, String plain) {
        if (!plain.isEmpty()) {
            keys.putIfAbsent(plain, parameter.slot.key());
        }
        keys.putIfAbsent(qualified(parameter), parameter.slot.key());
    }
}
