package trammel.format.freecad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import trammel.format.freecad.Slot.Storage;

/** How far an edit reaches in a document: the values that it changes, and the objects that FreeCAD will rebuild. */
final class Impact {
    private final Parameters parameters;
    private final Map<String, Double> set;
    private final double[] before;
    private final double[] after;

    /** By their numbers, the parameters that get another value in FreeCAD, whether or not we can tell which. */
    private final boolean[] altered;

    private final boolean[] unsure;
    private final Set<String> moved = new HashSet<>();

    /** @param rewritten the names of the sketches that get another figure */
    Impact(Document document, Parameters parameters, Map<String, Double> set, Set<String> rewritten) {
        this.parameters = parameters;
        this.set = set;
        Map<String, List<Parameter>> formulas = new HashMap<>();
        document.objects().forEach((name, object) -> formulas.put(name, formulas(object)));
        before = parameters.values(Map.of());
        after = parameters.values(set);
        altered = new boolean[after.length];
        unsure = new boolean[after.length];
        for (Parameter parameter : parameters.all()) {
            altered[parameter.id] = changes(parameter) || isOutdated(parameter) || isOutdatedOther(parameter);
            if (altered[parameter.id]) {
                moved.add(parameter.slot.owner().name());
            }
        }
        moved.addAll(rewritten);
        spread(document, formulas);
    }

    /** One parameter for each of the object's formulas, only to learn what they read. */
    private List<Parameter> formulas(DocumentObject object) {
        Stream<Slot> bound = object.bindings().stream()
                .map(binding -> new Slot(
                        object,
                        "=" + binding.ordinal(),
                        "",
                        Storage.REAL,
                        binding,
                        "",
                        null,
                        binding.text("expression"),
                        binding));
        return Stream.concat(bound, parameters.object(object).sheet().all())
                .map(parameters::of)
                .toList();
    }

    private void spread(Document document, Map<String, List<Parameter>> formulas) {
        Map<String, List<String>> users = new HashMap<>();
        document.objects().forEach((name, object) -> object.linkedNames()
                .forEach(target ->
                        users.computeIfAbsent(target, any -> new ArrayList<>()).add(name)));
        List<String> reached = new ArrayList<>(moved);
        for (int done = 0; done < reached.size(); ) {
            while (done < reached.size()) {
                String name = reached.get(done++);
                // A body lists its spreadsheet, but takes no shape from it.
                if (!document.object(name).holdsOnlyParameters()) {
                    users.getOrDefault(name, List.of()).stream()
                            .filter(moved::add)
                            .forEach(reached::add);
                }
            }
            for (Parameter parameter : parameters.all()) {
                unsure[parameter.id] = !set.containsKey(parameter.slot.key())
                        && (parameter.inspects.stream().anyMatch(moved::contains)
                                || parameter.reads.stream().anyMatch(read -> unsure[read.id]));
            }
            formulas.forEach((name, own) -> {
                if (own.stream().anyMatch(this::isUnsure) && moved.add(name)) {
                    reached.add(name);
                }
            });
        }
    }

    double value(Parameter parameter) {
        return after[parameter.id];
    }

    /** Whether it is a number that the edit changes. */
    boolean changes(Parameter parameter) {
        return parameter.isNumber() && Double.compare(before[parameter.id] + 0.0, after[parameter.id] + 0.0) != 0;
    }

    /** Whether it was set to something else than its own formula gives. */
    boolean overrides(Parameter parameter) {
        return set.containsKey(parameter.slot.key()) && value(parameter) != Parameters.computed(parameter, after);
    }

    /** Whether it keeps its saved value here, while its formula reads something that changes. */
    boolean isOutdated(Parameter parameter) {
        return parameter.trouble != null && !overrides(parameter) && readsAltered(parameter);
    }

    private boolean isOutdatedOther(Parameter parameter) {
        return !parameter.isNumber() && readsAltered(parameter);
    }

    private boolean readsAltered(Parameter parameter) {
        return parameter.reads.stream().anyMatch(read -> altered[read.id]);
    }

    /** Whether it depends on a result of an object that will be rebuilt, and so may change. */
    boolean isUnsure(Parameter parameter) {
        return unsure[parameter.id];
    }

    /** Whether the edit changes the object, or anything that it is built from. */
    boolean moves(String object) {
        return moved.contains(object);
    }

    /** The parameters that were set, in the document's order of evaluation. */
    List<Parameter> given() {
        return parameters.all().stream()
                .filter(parameter -> set.containsKey(parameter.slot.key()))
                .toList();
    }
}
