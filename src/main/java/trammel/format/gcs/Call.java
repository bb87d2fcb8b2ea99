package trammel.format.gcs;

import java.util.List;
import trammel.model.Form;

/** A predicate or a measure with its arguments, as written. */
interface Call {
    int start();

    int end();

    String name();

    List<Operand> arguments();

    /** The forms among which the kinds of its arguments choose. */
    List<? extends Form> forms();
}
