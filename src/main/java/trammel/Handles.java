package trammel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import trammel.explore.Statements;
import trammel.format.gcs.Source;
import trammel.model.Problem;
import trammel.model.Shape;

/** A text, with a {@link Constraint} for each line that states one. Those that no builder made are made on demand. */
final class Handles {
    final Source source;
    private final Problem problem;
    private final Map<Integer, Constraint> given;
    private @Nullable Map<Integer, Constraint> byLine;

    Handles(Source source, Problem problem, Map<Integer, Constraint> given) {
        this.source = source;
        this.problem = problem;
        this.given = given;
    }

    synchronized Map<Integer, Constraint> byLine() {
        if (byLine == null) {
            Map<Integer, Constraint> all = new TreeMap<>(given);
            for (var stated : problem.constraints()) {
                all.computeIfAbsent(
                        stated.place().line(),
                        line -> new Constraint(
                                statement(source, line),
                                stated.shapes().stream().map(Shape::name).toList()));
            }
            byLine = all;
        }
        return byLine;
    }

    private static String statement(Source source, int line) {
        return Statements.code(source.line(line)).strip();
    }

    List<Constraint> all() {
        return List.copyOf(byLine().values());
    }

    List<Constraint> on(List<Integer> lines) {
        return lines.stream().map(byLine()::get).filter(Objects::nonNull).toList();
    }

    int lineOf(Constraint constraint) {
        return byLine().entrySet().stream()
                .filter(entry -> entry.getValue().equals(constraint))
                .findFirst()
                .orElseThrow(() -> new TrammelException(constraint + " is no constraint of this sketch"))
                .getKey();
    }

    /** Where these handles, but for one, stand in an edited text. Those that say the same keep their order. */
    Map<Integer, Constraint> carriedTo(Source edited, @Nullable Constraint removed) {
        Map<String, Deque<Constraint>> waiting = new HashMap<>();
        all().stream().filter(handle -> !handle.equals(removed)).forEach(handle -> waiting.computeIfAbsent(
                        handle.toString(), text -> new ArrayDeque<>())
                .add(handle));
        Map<Integer, Constraint> carried = new HashMap<>();
        for (int line = 1; line <= edited.lineCount(); line++) {
            Deque<Constraint> same = waiting.get(statement(edited, line));
            if (same != null && !same.isEmpty()) {
                carried.put(line, same.remove());
            }
        }
        return carried;
    }
}
