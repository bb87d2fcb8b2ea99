package trammel.follow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import trammel.model.Dimension;
import trammel.tree.Machine;
import trammel.tree.Program;

/** The variables that are turned on the machines of one program, with the dimensions whose formulas follow. */
public final class Knobs {
    private final Map<String, Double> set;
    private final Program program;
    private final List<String> names;
    private final List<Dimension> followers = new ArrayList<>();

    /** The slots of the variables, then of the followers. */
    public final int[] slots;

    /** The dimensions in {@code set} have been set before, and no longer follow their formulas. */
    public Knobs(Program program, List<String> names, Map<String, Double> set) {
        this.set = set;
        this.program = program;
        this.names = names;
        Set<String> moving = new HashSet<>(names);
        for (Dimension dimension : program.plan().problem().dimensions().list()) {
            boolean given = moving.contains(dimension.name()) || set.containsKey(dimension.name());
            if (!given && !Collections.disjoint(dimension.expression().names(), moving)) {
                moving.add(dimension.name());
                followers.add(dimension);
            }
        }
        this.slots = Stream.concat(names.stream(), followers.stream().map(Dimension::name))
                .mapToInt(program::slotOf)
                .toArray();
    }

    public List<String> names() {
        return names;
    }

    /** The present values on a machine. */
    public double[] read(Machine machine) {
        return Arrays.stream(slots, 0, names.size()).mapToDouble(machine::value).toArray();
    }

    /** Sets the variables. Gives the name of a dimension that has no value there, or else an empty one. */
    public String turn(Machine machine, double[] values) {
        for (int i = 0; i < values.length; i++) {
            machine.setInput(slots[i], values[i]);
        }
        for (int i = 0; i < followers.size(); i++) {
            double value = followers.get(i).expression().evaluate(name -> machine.value(program.slotOf(name)));
            machine.setInput(slots[values.length + i], value);
            if (!Double.isFinite(value)) {
                return followers.get(i).name();
            }
        }
        return "";
    }

    public boolean areAllDimensions() {
        return names.stream()
                .allMatch(name -> program.plan().problem().dimensions().indexOf(name) >= 0);
    }

    /** All that must be set to compile the problem anew at these values. */
    public Map<String, Double> settings(double[] values) {
        Map<String, Double> settings = new HashMap<>(set);
        for (int i = 0; i < values.length; i++) {
            settings.put(names.get(i), values[i]);
        }
        return settings;
    }
}
