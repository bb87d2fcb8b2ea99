package trammel.format.scene;

import trammel.model.Constraint;
import trammel.model.Predicates;

/** A constraint to show, with the tag that its annotation carries, and whether {@link Bars} draws it. */
record Stated(Constraint constraint, Tag tag, boolean isBar) {
    String predicate() {
        return constraint.predicate().name();
    }

    String signature() {
        return constraint.predicate().signature();
    }

    boolean isMarked() {
        return tag.role().isMarked();
    }

    /** Whether it states one length or angle, or two radii. */
    boolean isDimension() {
        return (constraint.numbers().size() == 1
                        && (signature().endsWith("k") || signature().endsWith("a")))
                || predicate().equals("radii");
    }

    boolean isEquation() {
        return predicate().equals(Predicates.EQUATION);
    }

    /** Whether it is shown as a text rather than a glyph. */
    boolean isWritten() {
        return isDimension() || isEquation();
    }

    /** Where to find a faulty constraint in the source, so that colour is not its only sign; otherwise empty. */
    String fault() {
        boolean faulty = tag.role() == Role.CONFLICT || tag.role() == Role.REDUNDANT;
        return faulty && tag.line() > 0 ? (tag.role() == Role.CONFLICT ? "! line " : "line ") + tag.line() : "";
    }

    boolean isInSpace() {
        return constraint.shapes().stream().anyMatch(shape -> !shape.at().z().is(0));
    }
}
