package trammel.analysis.enumerate;

import java.util.ArrayList;
import java.util.List;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.tree.Machine;
import trammel.tree.Program;

/** The square of {@link Figure#distanceTo}, split into what each stage adds, so that a partial figure has a bound. */
final class StagedDistance {
    private final Program program;
    private final Figure like;

    /** For each stage, the indices of the coordinates and radii that it settles. */
    private final List<List<Integer>> numbers = new ArrayList<>();

    /** For each stage, the first indices of the lines that it settles. */
    private final List<List<Integer>> lines = new ArrayList<>();

    StagedDistance(Program program, Figure like) {
        this.program = program;
        this.like = like;
        for (int stage = 0; stage < program.stageCount(); stage++) {
            numbers.add(new ArrayList<>(2));
            lines.add(new ArrayList<>(0));
        }
        for (Shape shape : like.layout().shapes()) {
            int at = like.layout().offset(shape);
            if (shape.kind() == Shape.Kind.LINE) {
                int last = Math.max(Math.max(stageOf(at), stageOf(at + 1)), Math.max(stageOf(at + 2), stageOf(at + 3)));
                lines.get(last).add(at);
            } else {
                for (int i = shape.parts().isEmpty() ? 0 : 2; i < shape.width(); i++) {
                    numbers.get(stageOf(at + i)).add(at + i);
                }
            }
        }
    }

    /** What the stage that a machine has just taken adds. */
    double added(Machine machine, int stage) {
        double sum = 0;
        for (int index : numbers.get(stage)) {
            sum += squared(value(machine, index) - like.number(index));
        }
        for (int at : lines.get(stage)) {
            double dx = value(machine, at + 2), dy = value(machine, at + 3);
            double off =
                    dx * (like.number(at + 1) - value(machine, at + 1)) - dy * (like.number(at) - value(machine, at));
            sum += squared(off) + squared(off + dx * like.number(at + 3) - dy * like.number(at + 2));
        }
        return sum;
    }

    private double value(Machine machine, int index) {
        return machine.value(program.figureSlot(index));
    }

    private int stageOf(int index) {
        return program.dependence().stageOf(program.figureSlot(index));
    }

    private static double squared(double gap) {
        return Double.isNaN(gap) ? 0 : gap * gap;
    }
}
