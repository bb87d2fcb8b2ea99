package trammel.format.freecad;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import trammel.format.cad.Literals;
import trammel.format.cad.Unwritable;
import trammel.format.cad.Vec;
import trammel.format.freecad.formula.Formula;

/** Writes new values to where they live. */
final class ParameterWriter {
    /** A cell keeps its unit if the new number has no more digits than this in it. */
    private static final MathContext TYPED_DIGITS = new MathContext(12);

    private final XmlEdits edits;
    private final Impact impact;
    private final List<String> notes;

    ParameterWriter(XmlEdits edits, Impact impact, List<String> notes) {
        this.edits = edits;
        this.impact = impact;
        this.notes = notes;
    }

    void write(Parameter parameter) {
        boolean overridden = impact.overrides(parameter);
        if (!overridden && !impact.changes(parameter)) {
            return;
        }
        Slot slot = parameter.slot;
        double value = impact.value(parameter);
        if (!Double.isFinite(value)) {
            throw new Unwritable(slot.title() + " is not a finite number with these values");
        }
        refuseIf(
                overridden && slot.storage() != Slot.Storage.COMPUTED && slot.isPartOfShape(),
                slot,
                "is saved inside the object's shape; set it in FreeCAD, or give it an expression and set what that reads");
        switch (slot.storage()) {
            case CELL -> {
                if (overridden) {
                    cell(parameter, value);
                }
            }
            case REAL -> edits.set(slot.node(), slot.attribute(), value);
            case RADIANS -> edits.set(slot.node(), slot.attribute(), Math.toRadians(value));
            case WHOLE -> edits.set(slot.node(), slot.attribute(), whole(slot, value));
            case TRUTH -> edits.set(slot.node(), slot.attribute(), truth(slot, value));
            case TURN -> turn(slot.node(), Math.toRadians(value));
            case BOUND_CELL -> refuseIf(overridden, slot, "is filled from a configuration table; set its row instead");
            case COMPUTED -> refuseIf(overridden, slot, "is computed by FreeCAD, and cannot be set");
            case MEASURED -> {
                // It is written with its sketch.
            }
        }
        if (overridden && slot.binding() != null) {
            edits.remove(
                    slot.owner().value("ExpressionEngine", "ExpressionEngine").orElseThrow(), slot.binding());
            noteReplaced(slot);
        }
    }

    private void cell(Parameter parameter, double value) {
        Slot slot = parameter.slot;
        Matcher literal = Sheet.LITERAL.matcher(slot.node().text("content"));
        if (!literal.matches()) {
            noteReplaced(slot);
        } else if (!literal.group(1).isEmpty()) {
            String unit = " " + literal.group(1);
            double count = value / Formula.constant(1 + unit).value();
            String typed = Literals.number(new BigDecimal(count, TYPED_DIGITS).doubleValue());
            if (Formula.constant(typed + unit).value() == value) {
                edits.set(slot.node(), "content", "=" + typed + unit);
                return;
            }
            if (parameter.number().unit().suffix().isEmpty()) {
                edits.set(slot.node(), "content", "=" + Literals.number(count) + unit);
                return;
            }
        }
        String suffix = parameter
                .number()
                .unit()
                .suffix()
                .orElseThrow(() -> new Unwritable(slot.title() + " has a formula in a unit that cannot be written"));
        edits.set(slot.node(), "content", (suffix.isEmpty() ? "" : "=") + Literals.number(value) + suffix);
    }

    private static double whole(Slot slot, double value) {
        refuseIf(value != (int) value, slot, "holds only whole numbers, so not " + Literals.number(value));
        slot.owner().value(slot.path(), "CustomEnumList").ifPresent(choices -> {
            int count = choices.all("Enum").size();
            refuseIf(value < 0 || value >= count, slot, "is a choice from 0 to " + (count - 1));
        });
        return value;
    }

    private static String truth(Slot slot, double value) {
        refuseIf(value != 0 && value != 1, slot, "is a switch, which is 0 or 1");
        return String.valueOf(value == 1);
    }

    private void turn(Node rotation, double radians) {
        Vec part = PropertyValues.axis(rotation).times(Math.sin(radians / 2));
        if (rotation.has("A")) {
            edits.set(rotation, "A", radians);
        }
        if (rotation.has("Q3")) {
            edits.set(rotation, "Q0", part.x());
            edits.set(rotation, "Q1", part.y());
            edits.set(rotation, "Q2", part.z());
            edits.set(rotation, "Q3", Math.cos(radians / 2));
        }
    }

    private void noteReplaced(Slot slot) {
        notes.add(slot.title() + " was set, so it no longer follows its expression "
                + Literals.quoted(String.valueOf(slot.formula())));
    }

    private static void refuseIf(boolean condition, Slot slot, String reason) {
        if (condition) {
            throw new Unwritable(slot.title() + " " + reason);
        }
    }
}
