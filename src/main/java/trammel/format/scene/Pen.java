package trammel.format.scene;

import java.util.List;

/**
 * How a line is drawn, in pixels.
 *
 * @param dash the length of each dash; zero for an unbroken line
 */
public record Pen(Ink ink, double width, double dash, double gap) {
    public static Pen solid(Ink ink, double width) {
        return new Pen(ink, width, 0, 0);
    }

    /** The pens that draw a curve, one over the other. What can still move is hollow, like its points. */
    static List<Pen> forCurve(Role role, boolean construction) {
        Ink ink = ink(role);
        if (construction && (role.isFigure() || role == Role.SKETCH)) {
            return switch (role) {
                case FREE -> List.of(new Pen(ink, 2.6, 6, 6), new Pen(Ink.PAPER, 1.2, 6, 6));
                case HIGHLIGHTED -> List.of(solid(Ink.HIGHLIGHT, 8), new Pen(ink, 1.2, 6, 5));
                default -> List.of(new Pen(role == Role.DETERMINED ? Ink.MUTED : ink, role.isMarked() ? 2 : 1.1, 6, 5));
            };
        }
        return switch (role) {
            case FRAME -> List.of(solid(ink, 0.7));
            case SKETCH -> List.of(solid(ink, 1.4));
            case LOCUS -> List.of(new Pen(ink, 1.3, 0.5, 4));
            case BAR -> List.of(solid(ink, 1.3));
            case RIVAL -> List.of(new Pen(ink, 1.7, 3, 5));
            case TRACE -> List.of(solid(ink, 1.5));
            case FREE -> List.of(solid(ink, 3.4), solid(Ink.PAPER, 1.3));
            case DETERMINED -> List.of(solid(ink, 1.9));
            case CANDIDATE, REDUNDANT, CONFLICT, MISSHAPEN -> List.of(solid(ink, 3.2));
            case HIGHLIGHTED -> List.of(solid(Ink.HIGHLIGHT, 8), solid(ink, 1.9));
        };
    }

    static Ink ink(Role role) {
        return switch (role) {
            case FRAME, SKETCH -> Ink.FAINT;
            case LOCUS, BAR -> Ink.MUTED;
            case RIVAL -> Ink.RIVAL;
            case TRACE -> Ink.TRACE;
            case FREE -> Ink.FREE;
            case DETERMINED, HIGHLIGHTED -> Ink.MAIN;
            case CANDIDATE -> Ink.CANDIDATE;
            case REDUNDANT -> Ink.REDUNDANT;
            case MISSHAPEN -> Ink.MISSHAPEN;
            case CONFLICT -> Ink.CONFLICT;
        };
    }

    Pen scaled(double factor) {
        return new Pen(ink, width * factor, dash, gap);
    }
}
