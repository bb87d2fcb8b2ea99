package trammel.format.solvespace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trammel.format.cad.CadFormatException;
import trammel.format.cad.CadLimits;
import trammel.format.cad.Literals;

/**
 * The items of a {@code .slvs} file. Each is a run of {@code Kind.key=value} lines closed by {@code AddKind}. Requests
 * are what the user drew; entities are what they and the groups generate, with their solved positions.
 */
record SlvsFile(
        List<Item> groups,
        Map<Integer, List<Item>> requestsByGroup,
        Map<Integer, List<Item>> constraintsByGroup,
        Map<Integer, Item> entities) {
    private static final String SIGNATURE = "SolveSpaceREVa";
    private static final int MAX_LINE = 1 << 16;
    private static final int MAX_FIELDS = 200;
    private static final Set<String> KINDS = Set.of("Group", "Request", "Entity", "Constraint");

    List<Item> requests(Item group) {
        return requestsByGroup.getOrDefault(group.id(), List.of());
    }

    List<Item> constraints(Item group) {
        return constraintsByGroup.getOrDefault(group.id(), List.of());
    }

    static SlvsFile parse(byte[] file, String fileName) {
        // Three bytes that are not ASCII come first, and editors re-encode them.
        if (!new String(file, 0, Math.min(file.length, 40), ISO_8859_1).contains(SIGNATURE)) {
            throw new CadFormatException(fileName, "not a SolveSpace file: it does not start with " + SIGNATURE);
        }
        Parser parser = new Parser();
        try {
            parser.read(file);
        } catch (CadFormatException e) {
            throw new CadFormatException(fileName, String.valueOf(e.getMessage()));
        }
        if (parser.result.groups.isEmpty()) {
            throw new CadFormatException(fileName, "the file has no groups: it is damaged or cut short");
        }
        return parser.result;
    }

    private static final class Parser {
        final SlvsFile result = new SlvsFile(new ArrayList<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
        // Keys and most values repeat, so sharing them saves most of the memory.
        private final Map<String, String> shared = new HashMap<>();
        private final Map<String, String> fields = new HashMap<>();
        private String openKind = "";
        private int openLine;
        private int line;
        private int items;

        void read(byte[] file) {
            for (int start = 0; start < file.length; ) {
                int end = start;
                while (end < file.length && file[end] != '\n' && file[end] != '\r') {
                    end++;
                }
                line++;
                if (end - start > MAX_LINE) {
                    throw error("the line is longer than the limit of " + MAX_LINE + " bytes");
                }
                if (line > 1 && end > start) {
                    take(new String(file, start, end - start, UTF_8).stripLeading());
                }
                start = end + (end + 1 < file.length && file[end] == '\r' && file[end + 1] == '\n' ? 2 : 1);
            }
            if (!openKind.isEmpty()) {
                throw error("the file is cut short: Add" + openKind + " is missing");
            }
        }

        /** Parameters, styles, maps and the solid's mesh are skipped: no sketch needs them. */
        private void take(String statement) {
            int dot = statement.indexOf('.');
            int equals = statement.indexOf('=');
            if (statement.startsWith("Add")
                    && KINDS.contains(statement.substring(3).strip())) {
                open(statement.substring(3).strip());
                close();
            } else if (dot > 0 && KINDS.contains(statement.substring(0, dot))) {
                if (equals < dot) {
                    throw error(Literals.quoted(statement) + " has no value");
                }
                open(statement.substring(0, dot));
                fields.put(share(statement.substring(dot + 1, equals)), share(statement.substring(equals + 1)));
                if (fields.size() > MAX_FIELDS) {
                    throw error("an item has more than the limit of " + MAX_FIELDS + " fields");
                }
            }
        }

        private void open(String kind) {
            if (openKind.isEmpty()) {
                openKind = kind;
                openLine = line;
            } else if (!openKind.equals(kind)) {
                throw error("Add" + openKind + " is missing before this line");
            }
        }

        private void close() {
            if (++items > CadLimits.RECORDS) {
                throw error("the file has more than the limit of " + CadLimits.RECORDS + " items");
            }
            Item item = new Item(openLine, Map.copyOf(fields));
            int id = item.id();
            switch (openKind) {
                case "Group" -> result.groups.add(item);
                case "Entity" -> result.entities.put(id, item);
                default ->
                    (openKind.equals("Request") ? result.requestsByGroup : result.constraintsByGroup)
                            .computeIfAbsent(item.handle("group"), group -> new ArrayList<>())
                            .add(item);
            }
            fields.clear();
            openKind = "";
        }

        private String share(String text) {
            return shared.computeIfAbsent(text, same -> same);
        }

        private CadFormatException error(String cause) {
            return new CadFormatException("line " + line, cause);
        }
    }
}
