package trammel.format.gcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import trammel.model.Measurement;
import trammel.model.Quantities;
import trammel.model.Quantity;
import trammel.model.Shape;

/** A measure within an expression. Its formula depends on what its arguments are, so until then its text stands for it. */
record MeasureCall(int start, int end, String name, List<Operand> arguments) implements Call {
    @Override
    public List<Quantity> forms() {
        return Quantities.forms(name, arguments.size());
    }

    String text() {
        StringJoiner text = new StringJoiner(", ", name + "(", ")");
        arguments.forEach(argument -> text.add(argument.expr().text()));
        return text.toString();
    }

    /** Its arguments, and those of their points that it reads: all for a length, and the centre for a distance. */
    List<Operand> objects() {
        List<Operand> objects = new ArrayList<>(arguments);
        int most = name.equals("length") ? Integer.MAX_VALUE : name.equals("distance") ? 1 : 0;
        for (Operand argument : arguments) {
            Symbol object = argument.bare();
            if (object != null && object.declaration != null) {
                object.declaration.arguments().stream()
                        .limit(object.kinds == Kinds.PLANE ? 3 : most)
                        .forEach(objects::add);
            }
        }
        return objects;
    }

    /** What it measures, once a form is known to fit. */
    Measurement measurement(Function<Symbol, Shape> shapes) {
        Quantity form = Objects.requireNonNull(Forms.of(forms(), arguments));
        boolean swapped = !Forms.fits(form, arguments, false);
        List<Shape> objects = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            objects.add(shapes.apply(Objects.requireNonNull(
                    arguments.get(Forms.argumentAt(i, swapped)).bare())));
        }
        return new Measurement(text(), form, List.copyOf(objects));
    }
}
