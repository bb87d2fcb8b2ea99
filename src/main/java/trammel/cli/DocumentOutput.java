package trammel.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import trammel.format.cad.CadDocument.Written;
import trammel.format.cad.Unwritable;
import trammel.format.input.DocumentValues;
import trammel.format.input.InputFile;
import trammel.format.input.InputSketch;
import trammel.format.input.WriteBack;
import trammel.model.Figure;

/**
 * What the solve command does for an output that is a CAD document: it solves the chosen sketch, or else each that the
 * values drive, and writes the input again.
 *
 * @param solver solves one sketch for some values and reports on it; null stands for no figure
 */
record DocumentOutput(
        SetOptions set,
        OutputOptions output,
        boolean keepShape,
        BiFunction<Input, Map<String, Double>, @Nullable Figure> solver) {
    int write(InputFile file, @Nullable InputSketch chosen, Streams io) {
        try {
            file.requireWritableAs(String.valueOf(output.file));
            DocumentValues names = file.values(chosen);
            Map<String, Double> values = set.byKey(names);
            Map<InputSketch, Figure> figures = new LinkedHashMap<>();
            List<InputSketch> sketches = chosen != null ? List.of(chosen) : names.users(values.keySet());
            for (InputSketch sketch : sketches) {
                Figure figure = solver.apply(Input.read(sketch, io), sketch.values(values));
                if (figure != null) {
                    figures.put(sketch, figure);
                }
            }
            if (figures.size() < sketches.size()) {
                throw Unwritable.forLackOfFigure("there is no figure");
            }
            Written written = WriteBack.of(file, values, figures, keepShape);
            output.write(io, out -> out.write(written.bytes()));
            written.notes().forEach(note -> io.note(output.file + ": " + note));
            if (sketches.isEmpty()) {
                io.note(output.file + ": written; no sketch had to move");
            }
            return Exit.DONE;
        } catch (Unwritable why) {
            io.note(output.file + ": not written, since " + why.reason());
            return why.lacksFigure() ? Exit.NO_FIGURE : Exit.BAD_INPUT;
        }
    }
}
