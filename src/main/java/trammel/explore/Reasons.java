package trammel.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Dimensions;
import trammel.model.Figure;
import trammel.model.Shape;
import trammel.model.Sort;
import trammel.narrate.Sentence;
import trammel.narrate.Wording;
import trammel.plan.Multifunctions;
import trammel.plan.Plan;

/** Gathers the {@link Explanation} of an object from the narration. */
final class Reasons {
    private static final int MOST_TWINS = 8;

    private final Course course;
    private final Outline outline;
    private final Plan plan;

    Reasons(Course course) {
        this.course = course;
        this.outline = course.outline;
        this.plan = outline.plan;
    }

    Explanation of(String name) {
        Shape shape = plan.problem().shape(name);
        boolean ofPoints = shape != null && shape.isMadeOfPoints();
        int layer = outline.layerOf(name);
        Set<Integer> lines = new TreeSet<>();
        Set<Sentence> chain = new LinkedHashSet<>();
        Stream<String> parts = shape == null || shape.parts().size() < 2
                ? Stream.of()
                : shape.parts().stream().map(Shape::name);
        for (String part : Stream.concat(parts, ofPoints ? Stream.of() : Stream.of(name))
                .sorted(Comparator.comparing(outline::layerOf))
                .toList()) {
            if (outline.layerOf(part) >= 0) {
                chain.addAll(course.narration().chain(outline.layerOf(part)));
                lines.add(outline.stepOf(outline.layerOf(part)).place().line());
            }
        }
        chain.forEach(sentence -> sentence.constraints().forEach(constraint -> addLines(constraint, lines)));
        List<Explanation.Step> steps = new ArrayList<>(chain.stream()
                .map(each -> Explanation.Step.of(each, course.shown()))
                .toList());
        List<String> twins =
                layer < 0 || ofPoints ? List.of() : course.narration().of(layer).objects();
        if (twins.size() > 1 && shape != null && shape.sort() == Sort.POINT) {
            List<Integer> joints = course.narration().joints(layer).stream()
                    .map(joint -> joint.place().line())
                    .toList();
            steps.add(new Explanation.Step(Wording.listed(twins, MOST_TWINS) + " are one point", joints));
            lines.addAll(joints);
        }
        lines.add(shape == null ? 0 : shape.place().line());
        lines.remove(0);
        Figure figure = course.shown();
        List<Sentence> own =
                layer < 0 ? List.of() : course.narration().of(layer).sentences();
        String words = shape != null && ofPoints
                ? name + " is " + Wording.madeOfPoints(shape)
                : layer < 0
                        ? name + (shape == null ? " is a dimension" : " is part of the frame")
                        : own.stream().map(each -> each.words(figure)).collect(Collectors.joining("; "));
        return new Explanation(
                name,
                words,
                steps,
                own.stream().flatMap(each -> each.constraints().stream()).toList(),
                List.copyOf(lines),
                layer < 0 || ofPoints
                        ? List.of()
                        : layer < course.reach ? course.narration().of(layer).aids(figure) : loci(layer));
    }

    private void addLines(Constraint constraint, Set<Integer> lines) {
        Dimensions dimensions = plan.problem().dimensions();
        lines.add(constraint.place().line());
        constraint.reads().stream()
                .flatMap(number -> number.names().stream())
                .mapToInt(dimensions::indexOf)
                .filter(index -> index >= 0)
                .forEach(index -> lines.add(dimensions.list().get(index).place().line()));
    }

    /** Aids are drawn through their object. Where that has no place, the plan's own loci show what fails to meet. */
    private List<double[]> loci(int layer) {
        List<double[]> loci = new ArrayList<>();
        for (int input : plan.inputsOf(plan.layers().get(layer).to() - 1)) {
            Definition step = plan.steps().get(input);
            Sort sort = Multifunctions.of(step).sort();
            int stage = Arrays.stream(outline.slotsOf(step.name()))
                    .map(outline.program.dependence()::stageOf)
                    .reduce(0, Math::max);
            if ((sort == Sort.LINE || sort == Sort.CIRCLE) && course.tree.reach(course.branch, stage)) {
                loci.add(course.tree.numbersOf(step.name()));
            }
        }
        loci.removeIf(locus -> !Arrays.stream(locus).allMatch(Double::isFinite));
        return loci;
    }

    /** The earlier layers with a choice on which a layer's object, or its failure, depends; the nearest first. */
    List<Layer> choicesBehind(int layer) {
        BitSet stages = outline.stagesBehind(outline.layers.get(layer).name());
        if (course.failure != null && course.reach == layer) {
            stages.or(outline.program.dependence().causes(course.failure));
        }
        return stages.stream()
                .filter(outline::isOpen)
                .mapToObj(stage -> outline.layers.get(outline.layerOfStage(stage)))
                .filter(earlier -> earlier.index() < layer)
                .distinct()
                .sorted(Comparator.comparingInt(Layer::index).reversed())
                .toList();
    }
}
