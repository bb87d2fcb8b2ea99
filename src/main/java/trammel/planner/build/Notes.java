package trammel.planner.build;

import java.util.Locale;
import trammel.planner.reduce.Variable;

/** Says what a helper number stands for, to the reader of the plan. */
public final class Notes {
    private Notes() {}

    static String ofSense(Variable sense) {
        if (sense.span() != null && sense.span().segment() == null) {
            return "on which side of " + sense.span().a().label() + " the point "
                    + sense.span().b().label() + " lies";
        }
        return switch (role(sense)) {
            case "sense" -> sense.span() == null ? "which way a line points" : "which way " + owner(sense) + " points";
            case "turn" -> "which way the corner at " + owner(sense) + " opens";
            case "winding" -> "which way the polygon around " + owner(sense) + " winds";
            default -> "which side " + owner(sense) + " lies on";
        };
    }

    public static String of(Variable variable, boolean inPart, boolean free) {
        String what;
        if (variable.node() != null) {
            what = "the " + axisOf(variable) + " of " + variable.label();
        } else if (variable.kind() == Variable.Kind.NUMBER) {
            what = "the number " + variable.label();
        } else {
            what = "the " + role(variable) + " of " + owner(variable);
        }
        return what + (inPart && !variable.isIntrinsic() ? " in its part's own frame" : "") + (free ? " is free" : "");
    }

    static String axisOf(Variable coordinate) {
        return coordinate.kind().name().toLowerCase(Locale.ROOT);
    }

    /** A label such as {@code arm_heading} is an owner and a role. */
    private static String owner(Variable variable) {
        return variable.label().substring(0, variable.label().lastIndexOf('_'));
    }

    private static String role(Variable variable) {
        return variable.label().substring(variable.label().lastIndexOf('_') + 1);
    }
}
