package trammel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trammel.algebra.expr.Expr;

/** The dimensions of a problem, each after those that it uses, with their values. */
public final class Dimensions {
    private final List<Dimension> list;
    private final Map<String, Integer> indices = new HashMap<>();
    private final double[] values;

    /** The dimensions that are computed from others. */
    private final int[] derived;

    Dimensions(List<Dimension> list) {
        this.list = List.copyOf(list);
        this.values = new double[list.size()];
        int[] found = new int[list.size()];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            Expr expression = list.get(i).expression();
            values[i] = expression.evaluate(this::value);
            indices.put(list.get(i).name(), i);
            if (!(expression instanceof Expr.Constant)) {
                found[count++] = i;
            }
        }
        this.derived = Arrays.copyOf(found, count);
    }

    public List<Dimension> list() {
        return list;
    }

    public int size() {
        return values.length;
    }

    /** The position of a dimension in {@link #list()}, or -1. */
    public int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }

    public double value(String name) {
        return values[required(name)];
    }

    public double[] values() {
        return values.clone();
    }

    /**
     * The values when some are set, and those computed from them follow.
     *
     * @throws IllegalArgumentException if a name is not a dimension, or a value comes out as no finite number
     */
    public double[] values(Map<String, Double> set) {
        double[] changed = values.clone();
        for (Map.Entry<String, Double> entry : set.entrySet()) {
            changed[required(entry.getKey())] = finite(entry.getKey(), entry.getValue());
        }
        for (int index : derived) {
            Dimension dimension = list.get(index);
            if (!set.containsKey(dimension.name())) {
                changed[index] =
                        finite(dimension.name(), dimension.expression().evaluate(name -> changed[required(name)]));
            }
        }
        return changed;
    }

    Dimensions with(Map<String, Double> set) {
        double[] changed = values(set);
        List<Dimension> replaced = new ArrayList<>(list);
        for (String name : set.keySet()) {
            int index = required(name);
            replaced.set(
                    index,
                    new Dimension(name, Expr.of(changed[index]), list.get(index).place()));
        }
        return new Dimensions(replaced);
    }

    private int required(String name) {
        Integer index = indices.get(name);
        if (index == null) {
            throw new IllegalArgumentException("there is no dimension named " + name);
        }
        return index;
    }

    private static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " is not a finite number with these values");
        }
        return value;
    }
}
