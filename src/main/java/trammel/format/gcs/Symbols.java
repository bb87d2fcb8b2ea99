package trammel.format.gcs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trammel.model.Shape;

/** The names of a text, in the order of their first occurrence. */
final class Symbols {
    private final Map<String, Symbol> byName = new LinkedHashMap<>();
    private final Set<String> shadowing;
    private final Faults faults;

    /** @param shadowing the names that the text takes for itself, though they spell {@code pi} or a part of the frame */
    Symbols(Set<String> shadowing, Faults faults) {
        this.shadowing = shadowing;
        this.faults = faults;
        for (Shape shape : Shape.FRAME) {
            Symbol symbol = new Symbol(shape.name(), 0);
            symbol.shape = shape;
            symbol.kinds = Kinds.of(shape.kind());
            byName.put(symbol.name, symbol);
        }
    }

    static boolean spellsBuiltIn(String name) {
        return spellsPi(name) || frameSpelt(name) != null;
    }

    private static boolean spellsPi(String name) {
        return name.equalsIgnoreCase("pi") || name.equals("π");
    }

    private static @Nullable Shape frameSpelt(String name) {
        for (int i = 0; i < Shape.FRAME.size(); i++) {
            if (Shape.FRAME.get(i).name().equalsIgnoreCase(name)) {
                return Shape.FRAME.get(i);
            }
        }
        return null;
    }

    boolean isPi(String name) {
        return spellsPi(name) && !shadowing.contains(name);
    }

    /** Counts an occurrence of a name in an argument, where the frame may be spelt in any case. */
    Symbol use(String name, int offset) {
        Shape frame = frameSpelt(name);
        return exactly(frame == null || shadowing.contains(name) ? name : frame.name(), offset);
    }

    /** Counts an occurrence of just this name. */
    Symbol exactly(String name, int offset) {
        Symbol symbol = byName.get(name);
        if (symbol == null) {
            if (name.length() > Format.MAX_NAME_LENGTH) {
                throw new SyntaxError(offset, "a name may have at most " + Format.MAX_NAME_LENGTH + " characters");
            }
            if (byName.size() == Format.MAX_NAMES + Shape.FRAME.size()) {
                throw faults.fatal(offset, "the file has more than the limit of " + Format.MAX_NAMES + " names", null);
            }
            symbol = new Symbol(name, offset);
            byName.put(name, symbol);
        }
        symbol.occurrences++;
        return symbol;
    }

    @Nullable
    Symbol find(String name) {
        return byName.get(name);
    }

    Collection<Symbol> all() {
        return byName.values();
    }

    /** The well-founded name that another was probably meant to be. */
    @Nullable
    String nearest(Symbol misspelt) {
        List<String> fitting = new ArrayList<>();
        for (Symbol symbol : byName.values()) {
            int kinds = symbol.kinds == Kinds.SEGMENT
                    ? Kinds.LINE
                    : symbol.kinds == Kinds.ARC ? Kinds.CIRCLE : symbol.kinds;
            if ((symbol.isIntroduced() || symbol.occurrences > 1) && (kinds & misspelt.kinds) != 0) {
                fitting.add(symbol.name);
            }
        }
        return Spelling.nearest(misspelt.name, fitting);
    }
}
