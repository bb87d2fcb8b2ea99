package trammel.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import trammel.model.Figure;
import trammel.plan.Plan;

/** One result for each step of a plan that has a choice, in the plan's order. */
public final class Branch {
    private static final String NO_CHOICES = "0";

    private static final String OUTSIDE = "x[0-9a-f]{8}";

    /** How many steps of the grid that an identifier is read from span a figure. No round number falls on their ends. */
    private static final double GRID = 1000 * Math.E;

    /** Starts the identifiers of a shortcut plan. Those without it are the full plan's. */
    private static final String SHORTCUT = "s";

    private final int[] results;
    private final String prefix;

    /** The identifier of a figure that lies outside the tree of the sketch's plan, or empty. */
    private final String name;

    /** Whether it is only such an identifier, and has no results in any plan. */
    private final boolean outside;

    Branch(Plan plan, int[] results) {
        this(results, plan.isShortcut() ? SHORTCUT : "", "", false);
    }

    private Branch(int[] results, String prefix, String name, boolean outside) {
        this.prefix = prefix;
        this.results = results;
        this.name = name;
        this.outside = outside;
    }

    /**
     * What stands for a figure of another case. It is read from the figure's own points, circles and lines, so it does
     * not depend on how the figure was found.
     */
    public static Branch outside(Figure figure) {
        long hash = 0;
        for (double number : Seen.canonical(figure, false)) {
            hash = (hash + Math.round(number / figure.size() * GRID)) * 0x9E3779B97F4A7C15L + 1;
            hash ^= hash >>> 29;
        }
        return named(String.format("x%08x", hash >>> 32));
    }

    private static Branch named(String name) {
        return new Branch(new int[0], "", name, true);
    }

    /** This branch as another plan of the same problem knows it: by its identifier alone. */
    public Branch asOutside() {
        return named(toString());
    }

    /** Whether an identifier is of the kind that a shortcut plan has. */
    public static boolean isOfShortcut(String text) {
        return text.startsWith(SHORTCUT);
    }

    public boolean isOutside() {
        return outside;
    }

    /** This branch of a plan that was made for a figure of another case, under that figure's identifier. */
    public Branch shownAs(Branch other) {
        return new Branch(results, prefix, other.name, false);
    }

    /** Results are counted from 0. */
    public static Branch of(Plan plan, int... results) {
        return new Branch(plan, results.clone());
    }

    /**
     * Reads an identifier as {@link #toString()} writes it.
     *
     * @throws IllegalArgumentException if it is no branch of this program
     */
    public static Branch parse(String identifier, Program program) {
        if (identifier.matches(OUTSIDE)) {
            return named(identifier);
        }
        String text = program.plan.isShortcut() && isOfShortcut(identifier)
                ? identifier.substring(SHORTCUT.length())
                : identifier;
        int count = program.choiceCount();
        String[] numbers = text.equals(NO_CHOICES)
                ? new String[0]
                : text.contains(".") || count == 1 ? text.split("\\.", -1) : text.split("", text.length());
        if (numbers.length != count) {
            throw new IllegalArgumentException("a branch of this plan has " + count
                    + (count == 1 ? " number" : " numbers") + ", such as the sketch's own: " + program.sketchBranch());
        }
        int[] results = new int[count];
        for (int i = 0; i < count; i++) {
            int stage = program.choiceStage(i);
            results[i] = numbers[i].matches("[0-9]{1,6}") ? Integer.parseInt(numbers[i]) - 1 : -1;
            if (results[i] < 0 || results[i] >= program.degree(stage)) {
                throw new IllegalArgumentException("number " + (i + 1) + " of the branch is no result of the step for "
                        + program.plan().steps().get(program.stepOf(stage)).name());
            }
        }
        return new Branch(program.plan, results);
    }

    public int size() {
        return results.length;
    }

    /** The result, from 0, at one of the program's {@link Program#choiceStages()}. */
    public int result(int choice) {
        return results[choice];
    }

    public Branch with(int choice, int result) {
        int[] changed = results.clone();
        changed[choice] = result;
        return new Branch(changed, prefix, "", false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Branch branch
                && Arrays.equals(results, branch.results)
                && outside == branch.outside
                && (!outside || name.equals(branch.name));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(results);
    }

    /** The results counted from 1, as digits; with dots between them if any has two. "0" if there is no choice. */
    @Override
    public String toString() {
        if (!name.isEmpty()) {
            return name;
        }
        boolean dotted = false;
        for (int result : results) {
            dotted |= result >= 9;
        }
        StringBuilder text = new StringBuilder();
        for (int result : results) {
            text.append(dotted && text.length() > 0 ? "." : "").append(result + 1);
        }
        return prefix + (results.length == 0 ? NO_CHOICES : text);
    }
}
