package trammel.tree;

import trammel.geometry.Tolerance;
import trammel.model.Condition;

/** The checks of a {@link Program}, in the order of their stages. */
final class Checks {
    /** A check before it is placed. Its source is a {@link Constraint}, a {@link Definition} or a {@link Guard}. */
    record Check(int slot, Condition.Kind kind, Object source) {}

    final int[] slots;
    private final Condition.Kind[] kinds;
    private final Object[] sources;

    Checks(Check[] checks) {
        slots = new int[checks.length];
        kinds = new Condition.Kind[checks.length];
        sources = new Object[checks.length];
        for (int i = 0; i < checks.length; i++) {
            slots[i] = checks[i].slot();
            kinds[i] = checks[i].kind();
            sources[i] = checks[i].source();
        }
    }

    /**
     * The first check in a range that does not hold, or -1. This is {@link Condition.Kind#holds}, written out because
     * every edit runs it on every check; the two must agree.
     */
    int firstBroken(int from, int to, double[] m, double size) {
        double slack = Tolerance.HOLDS * size;
        for (int check = from; check < to; check++) {
            double value = m[slots[check]];
            Condition.Kind kind = kinds[check];
            boolean holds = kind == Condition.Kind.LENGTH
                    ? Math.abs(value) <= slack
                    : kind == Condition.Kind.POSITIVE
                            ? value > slack
                            : kind == Condition.Kind.ANGLE ? Math.abs(value) <= Tolerance.HOLDS : value >= -slack;
            if (!holds) {
                return check;
            }
        }
        return -1;
    }

    Condition.Kind kind(int check) {
        return kinds[check];
    }

    Object source(int check) {
        return sources[check];
    }

    boolean isEquation(int check) {
        return kinds[check] == Condition.Kind.LENGTH || kinds[check] == Condition.Kind.ANGLE;
    }
}
