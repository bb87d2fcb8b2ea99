package trammel.console;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.format.gcs.GcsReader;

/** Reads what follows a command's name. */
final class Arguments {
    private Arguments() {}

    static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }

    /** The first word, and the rest. */
    static String[] headAndRest(String text) {
        String[] parts = text.strip().split("\\s+", 2);
        return new String[] {parts[0], parts.length > 1 ? parts[1] : ""};
    }

    static boolean isWhole(String text) {
        return text.matches("[0-9]{1,9}");
    }

    static int whole(String text) {
        if (!isWhole(text)) {
            throw new Refusal("expected a whole number" + (text.isEmpty() ? "" : ", not " + text));
        }
        return Integer.parseInt(text);
    }

    /** A count from 1, with a default for when none is given. */
    static int count(String text, int otherwise) {
        int count = text.isEmpty() ? otherwise : whole(text);
        if (count < 1) {
            throw new Refusal("a count is at least 1");
        }
        return count;
    }

    /** The value of an expression over the dimensions and the present branch. */
    static double number(String text, Explorer explorer) {
        double value = explorer.partial(explorer.reach()).evaluate(GcsReader.expression(text, explorer.problem()));
        if (!Double.isFinite(value)) {
            throw new Refusal(text + " is not a finite number");
        }
        return value;
    }

    /** The index of a layer that is given by its number or its object. */
    static int layer(String text, Explorer explorer) {
        int layer = isWhole(text) ? whole(text) - 1 : explorer.layerOf(text);
        if (layer < 0 || layer >= explorer.layers().size()) {
            throw new Refusal(
                    isWhole(text)
                            ? "there is no layer " + text + ": the plan has "
                                    + explorer.layers().size()
                            : "no step places " + text);
        }
        return layer;
    }

    /** A file's name, which may be quoted or start from the home directory. */
    static Path path(String text) {
        String name = text.replaceAll("^([\"'])(.*)\\1$", "$2");
        try {
            return name.startsWith("~/") ? Path.of(System.getProperty("user.home"), name.substring(2)) : Path.of(name);
        } catch (InvalidPathException e) {
            throw new Refusal(name + " is no path: " + e.getReason());
        }
    }
}
