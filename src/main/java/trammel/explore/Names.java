package trammel.explore;

import java.util.ArrayList;
import java.util.List;
import trammel.format.gcs.Spelling;
import trammel.model.Dimension;
import trammel.model.Layout;
import trammel.model.Problem;
import trammel.model.Shape;
import trammel.narrate.Wording;

/** Checks the names and numbers that a user gives, and says what was probably meant. */
final class Names {
    private Names() {}

    static void require(State state, String name) {
        Layout layout = state.document().solver.problem().layout();
        if (layout.measure(name) != null) {
            throw new Refusal(name + " is a measure, which no step builds; print it, or use it in a condition");
        }
        if (layout.shape(name) == null
                && !layout.numbers().contains(name)
                && state.course().outline.layerOf(name) < 0) {
            List<String> known = new ArrayList<>(layout.numbers());
            layout.shapes().forEach(shape -> known.add(shape.name()));
            throw unknown("nothing is named " + name, name, known);
        }
    }

    static Shape shape(State state, String name) {
        require(state, name);
        Shape shape = state.document().solver.problem().shape(name);
        if (shape == null || shape.isFrame()) {
            throw new Refusal(name + (shape == null ? " is not an object of the figure" : " never moves"));
        }
        return shape;
    }

    static void requireDimension(Problem problem, String name) {
        if (problem.dimensions().indexOf(name) < 0) {
            List<String> known =
                    problem.dimensions().list().stream().map(Dimension::name).toList();
            throw unknown("there is no dimension named " + name, name, known);
        }
    }

    static void requireLayer(Outline outline, int layer) {
        if (layer < 0 || layer >= outline.size()) {
            throw new Refusal("there is no layer " + (layer + 1) + ": the plan has " + outline.size());
        }
    }

    private static Refusal unknown(String message, String name, List<String> known) {
        return new Refusal(message + Wording.didYouMean(Spelling.nearest(name, known)));
    }
}
