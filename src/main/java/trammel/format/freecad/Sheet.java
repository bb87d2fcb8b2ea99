package trammel.format.freecad;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trammel.format.cad.Literals;
import trammel.format.freecad.Slot.Storage;
import trammel.format.freecad.formula.FormulaException;
import trammel.format.freecad.formula.Value.Text;

/** The cells of a spreadsheet; none for any other object. */
final class Sheet {
    /** A number and its unit, with or without the sign that starts a formula. */
    static final Pattern LITERAL =
            Pattern.compile("=?\\s*[-+]?(?:\\d*[.,]\\d+|\\d+\\.?)(?:[eE][-+]?\\d+)?\\s*([\\p{L}°\"'′″]{0,4})\\s*");

    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,2})\\$?(\\d{1,5})");
    private static final Pattern BINDING = Pattern.compile("cells\\.Bind\\w*\\.(\\w+)\\.(\\w+)");

    private record Address(int column, int row) {
        static Optional<Address> of(String text) {
            Matcher parts = ADDRESS.matcher(text);
            return parts.matches()
                    ? Optional.of(new Address(
                            parts.group(1).chars().reduce(0, (left, letter) -> 26 * left + letter - 'A' + 1),
                            Integer.parseInt(parts.group(2))))
                    : Optional.empty();
        }
    }

    private record Area(Address from, Address to) {
        boolean contains(Address cell) {
            return isBetween(cell.column, from.column, to.column) && isBetween(cell.row, from.row, to.row);
        }

        private static boolean isBetween(int x, int a, int b) {
            return Math.min(a, b) <= x && x <= Math.max(a, b);
        }
    }

    private final DocumentObject object;
    private final Map<Address, Node> cells = new LinkedHashMap<>();
    private final Map<String, Address> aliases = new LinkedHashMap<>();
    private final List<Area> bound = new ArrayList<>();

    /** @param boundPaths what the object has formulas for, other than in its cells */
    Sheet(DocumentObject object, Collection<String> boundPaths) {
        this.object = object;
        for (Node cell : object.items("cells", "Cells", "Cell")) {
            Address.of(cell.text("address")).ifPresent(address -> {
                if (!cell.text("content").isEmpty()) {
                    cells.put(address, cell);
                }
                if (!cell.text("alias").isEmpty()) {
                    aliases.put(cell.text("alias"), address);
                }
            });
        }
        for (String path : boundPaths) {
            Matcher corners = BINDING.matcher(path);
            if (corners.matches()) {
                address(corners.group(1))
                        .ifPresent(from -> address(corners.group(2)).ifPresent(to -> bound.add(new Area(from, to))));
            }
        }
    }

    boolean isBound() {
        return !bound.isEmpty();
    }

    /** The cell with this alias or address, unless it is empty. */
    Optional<Slot> cell(String name) {
        return address(name).filter(cells::containsKey).map(this::slot);
    }

    Stream<Slot> all() {
        return cells.keySet().stream().map(this::slot);
    }

    Stream<Slot> aliased() {
        return aliases.values().stream().filter(cells::containsKey).map(this::slot);
    }

    /** The cells between two corners, column by column, without the empty ones. */
    List<Slot> range(String from, String to) {
        Area area = new Area(corner(from), corner(to));
        return cells.keySet().stream()
                .filter(area::contains)
                .sorted((a, b) -> a.column != b.column ? a.column - b.column : a.row - b.row)
                .map(this::slot)
                .toList();
    }

    private Address corner(String name) {
        return address(name)
                .orElseThrow(() -> new FormulaException("has a range that ends at " + Literals.quoted(name)));
    }

    private Optional<Address> address(String name) {
        return Optional.ofNullable(aliases.get(name)).or(() -> Address.of(name));
    }

    private Slot slot(Address address) {
        Node cell = Optional.ofNullable(cells.get(address)).orElseThrow();
        String content = cell.text("content");
        boolean computes = content.startsWith("=") || LITERAL.matcher(content).matches();
        return new Slot(
                object,
                cell.text("address"),
                cell.text("alias"),
                bound.stream().anyMatch(area -> area.contains(address)) ? Storage.BOUND_CELL : Storage.CELL,
                cell,
                "content",
                computes ? null : Text.of(content.replaceFirst("^'", "")),
                computes ? content.replaceFirst("^=", "") : null,
                null);
    }
}
