package trammel.narrate;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.model.Constraint;
import trammel.model.Definition;
import trammel.model.Figure;
import trammel.model.Predicate;
import trammel.model.Primitive;
import trammel.model.Shape;
import trammel.plan.Multifunctions;

/** Tells where a point of space lies: on which spheres and planes, and on which side. */
final class SpaceTeller {
    private final Board board;
    private final Teller teller;
    private final BlockTeller blocks;

    SpaceTeller(Board board, Teller teller, BlockTeller blocks) {
        this.blocks = blocks;
        this.board = board;
        this.teller = teller;
    }

    /** Tells a point by the constraints that place it, if all else that they speak of has been told. */
    boolean tell(Shape point, List<Constraint> reasons, int layer) {
        List<Definition> steps = board.plan
                .steps()
                .subList(
                        board.plan.layers().get(layer).from(),
                        board.plan.layers().get(layer).to());
        long freedoms = steps.stream()
                .filter(step -> step.function().equals(Multifunctions.FREE))
                .count();
        Fact place = board.spot(point).place;
        List<Constraint> stated = reasons.stream()
                .filter(each -> each.place().line() > 0 && !each.predicate().has(Predicate.Trait.IMPLIED))
                .sorted(Comparator.comparingInt(each -> each.place().line()))
                .toList();
        List<Fact> others = stated.stream()
                .flatMap(each -> Stream.concat(blocks.spotsOf(each).stream().map(spot -> spot.place), unknowns(each)))
                .filter(each -> !each.equals(place))
                .toList();
        if ((stated.isEmpty() && freedoms < 3) || others.stream().anyMatch(each -> each.cost > 0)) {
            return false;
        }
        Phrase words = sight -> words(point, stated, freedoms, sight);
        Sentence sentence = new Sentence(point + " lies", words);
        sentence.cited.addAll(stated);
        others.stream().map(each -> each.sentence).filter(Objects::nonNull).forEach(sentence.after::add);
        teller.add(sentence);
        place.best = new Inference(place, words);
        place.sentence = sentence;
        board.prover.grant(place, 0);
        return true;
    }

    private Stream<Fact> unknowns(Constraint constraint) {
        return constraint.numbers().stream()
                .flatMap(number -> number.names().stream())
                .filter(name -> board.plan.problem().dimensions().indexOf(name) < 0)
                .map(board::factOf);
    }

    /** What tells the candidates for a point apart. */
    static List<String> contrast(Shape point, List<Constraint> stated, List<Figure> candidates) {
        return candidates.stream()
                .map(Sight::new)
                .map(sight -> candidates.size() < 2
                        ? ""
                        : (side(point, stated, sight) + sight.coordinates(", ", point)).replaceFirst("^, ", ""))
                .toList();
    }

    private static String words(Shape point, List<Constraint> stated, long freedoms, Sight sight) {
        List<String> loci =
                stated.stream().map(each -> locus(point, each, sight)).toList();
        String where = loci.isEmpty() ? "anywhere" : Wording.listed(loci, loci.size());
        if (loci.size() == 1 && stated.get(0).predicate().name().equals("fix")) {
            return where + sight.coordinates(", ", point);
        }
        return where
                + (freedoms == 0
                        ? side(point, stated, sight) + sight.coordinates(": ", point)
                        : (loci.isEmpty() ? "" : ", and is free to move") + sight.coordinates("; here ", point));
    }

    private static String locus(Shape point, Constraint constraint, Sight sight) {
        Shape centre = centre(point, constraint);
        if (centre != null) {
            return sight.amount(constraint.number()) + " from " + Sight.nameOf(centre);
        }
        if (constraint.predicate().name().equals("fix")) {
            return "where it is fixed";
        }
        if (constraint.predicate().signature().startsWith("PN")
                && constraint.shape(0).equals(point)) {
            return (constraint.numbers().isEmpty() ? "on " : sight.amount(constraint.number()) + " from ")
                    + constraint.shape(1);
        }
        return "such that " + Clauses.of(constraint, sight);
    }

    /** The point from which a constraint gives a point's distance; null if it does something else. */
    private static @Nullable Shape centre(Shape point, Constraint constraint) {
        List<Primitive> primitives = constraint.primitives();
        if (primitives.size() == 1
                && primitives.get(0) instanceof Primitive.Multiple multiple
                && multiple.size() instanceof Primitive.Apart pair
                && multiple.of() instanceof Primitive.Given) {
            return pair.a().equals(point) ? pair.b() : pair.b().equals(point) ? pair.a() : null;
        }
        return null;
    }

    /** On which side of its three centres a point lies; empty if it has not three, or the figure does not tell. */
    private static String side(Shape point, List<Constraint> stated, Sight sight) {
        List<Shape> centres = stated.stream()
                .map(each -> centre(point, each))
                .filter(Objects::nonNull)
                .toList();
        if (centres.size() != 3) {
            return "";
        }
        double height = sight.figure()
                .evaluate(new Shape("", Shape.Kind.PLANE, centres, new double[0], false, point.place())
                        .offset(point.at()));
        return Double.isNaN(height)
                ? ""
                : sight.isNil(height)
                        ? ", in their plane"
                        : ", on the side from which "
                                + Wording.listed(
                                        centres.stream().map(Sight::nameOf).toList(), 3) + " run "
                                + (height > 0 ? "counter-clockwise" : "clockwise");
    }
}
