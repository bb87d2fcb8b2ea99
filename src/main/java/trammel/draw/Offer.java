package trammel.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.explore.Explorer;
import trammel.explore.Refusal;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Predicate;
import trammel.model.Predicates;
import trammel.model.Shape;
import trammel.model.Space;

/**
 * A constraint that fits some selected objects. Offers are read off the predicates' signatures, so a new predicate is
 * offered with no change here.
 *
 * @param shapes the objects in the order of the signature; for a series, more than it takes
 */
public record Offer(Predicate predicate, List<Shape> shapes) {
    /** These speak of the plan or the frame, and mean nothing as a remark about a selection. */
    private static final Set<String> UNOFFERED = Set.of(Predicates.PICK, "fixorgpl");

    /** These can be said of many objects at once: of each, or of the first with each of the others. */
    private static final Set<String> IN_SERIES = Set.of("horizontal", "vertical", "equal", "parallel", "concentric");

    /** Each statement of a series is tried on the solver. */
    private static final int LONGEST_SERIES = 100;

    /**
     * One offer for each predicate that fits. Objects of a kind keep the order in which they are given. A box takes a
     * curve's own points along, so those are passed over where that gives an offer.
     */
    public static List<Offer> allFor(Explorer explorer, List<String> names) {
        List<Shape> selected =
                names.stream().distinct().map(Paper.of(explorer)::shape).toList();
        Set<Shape> parts =
                selected.stream().flatMap(shape -> shape.parts().stream()).collect(Collectors.toSet());
        List<Shape> curves =
                selected.stream().filter(shape -> !parts.contains(shape)).toList();
        boolean boxed = selected.containsAll(parts) && curves.size() < selected.size();
        List<Offer> offers = new ArrayList<>();
        for (String name : selected.stream().allMatch(Shape::isFrame) ? Set.<String>of() : Predicates.names()) {
            (boxed ? Stream.of(curves, selected) : Stream.of(selected))
                    .flatMap(shapes -> fitting(name, shapes))
                    .filter(offer -> Space.allows(
                            offer.predicate(), explorer.problem().setting().spatial()))
                    .findFirst()
                    .ifPresent(offers::add);
        }
        return offers;
    }

    private static Stream<Offer> fitting(String name, List<Shape> selected) {
        List<Offer> found = new ArrayList<>();
        for (Predicate form : UNOFFERED.contains(name) ? List.<Predicate>of() : Predicates.forms(name)) {
            List<Shape> arranged = form.name().equals(name) ? arrange(form, selected) : null;
            if (arranged != null) {
                found.add(new Offer(form, arranged));
            } else if (IN_SERIES.contains(name)
                    && selected.size() > form.signature().length()
                    && selected.size() <= LONGEST_SERIES
                    && selected.stream()
                            .allMatch(
                                    shape -> Predicate.accepts(form.signature().charAt(0), shape.kind()))) {
                found.add(new Offer(form, selected));
            }
        }
        return found.stream();
    }

    private static @Nullable List<Shape> arrange(Predicate form, List<Shape> selected) {
        String letters = form.signature().replaceAll("[a-z]", "");
        if (letters.length() != selected.size() || form.signature().length() > letters.length() + 1) {
            return null;
        }
        return arrange(letters, selected);
    }

    /** A letter that takes many kinds must leave an object that only a later one takes. */
    private static @Nullable List<Shape> arrange(String letters, List<Shape> left) {
        for (int i = 0; i < left.size(); i++) {
            List<Shape> others = new ArrayList<>(left);
            Shape first = others.remove(i);
            List<Shape> rest =
                    Predicate.accepts(letters.charAt(0), first.kind()) ? arrange(letters.substring(1), others) : null;
            if (rest != null) {
                return Stream.concat(Stream.of(first), rest.stream()).toList();
            }
        }
        return left.isEmpty() ? left : null;
    }

    /** Whether it takes a number. */
    public boolean isDimension() {
        return predicate.signature().length() > shapes.size();
    }

    /** The number with which a dimension would hold on a figure as it is; NaN if none is found. */
    public double measureOn(Figure figure) {
        return constraint().measureOn(figure);
    }

    /** With no number yet. */
    public Constraint constraint() {
        return new Constraint(predicate, shapes, List.of(), Place.NOWHERE);
    }

    /** The statement, with this expression if it takes a number. */
    String statement(String number) {
        Stream<?> numbers = isDimension() ? Stream.of(number) : Stream.empty();
        return Script.call(
                predicate.name(), Stream.concat(shapes.stream(), numbers).toArray());
    }

    /**
     * Adds the constraint.
     *
     * @param value for a dimension, what {@link Script#read} takes; otherwise not read
     */
    public void accept(Explorer explorer, String value) {
        Script script = new Script(explorer);
        if (shapes.size() > predicate.signature().length()) {
            acceptSeries(explorer, script);
            return;
        }
        String number = "";
        if (isDimension()) {
            number = script.read(value, predicate.name(), measureOn(script.paper.figure()))
                    .expression();
            if (number.isEmpty()) {
                throw new Refusal("a dimension needs a value or a name");
            }
        }
        explorer.addAll(script.statements(List.of(lessWhatHolds(explorer).statement(number))));
    }

    /** The distance of two lines also makes them parallel. Where they are already, an end of one stands for it. */
    private Offer lessWhatHolds(Explorer explorer) {
        if (!predicate.name().equals("distance") || !predicate.signature().equals("LLk")) {
            return this;
        }
        int ended = shapes.get(0).ends().isEmpty() ? 1 : 0;
        List<Shape> ends = shapes.get(ended).ends();
        return !ends.isEmpty()
                        && new Vetting(explorer, new Script(explorer))
                                .isImplied(Script.call("parallel", shapes.toArray()))
                ? new Offer(Predicates.form("distance", "PLk"), List.of(ends.get(0), shapes.get(1 - ended)))
                : this;
    }

    /** Leaves out what follows from the rest. */
    private void acceptSeries(Explorer explorer, Script script) {
        boolean paired = predicate.signature().length() == 2;
        for (Shape shape : shapes.subList(paired ? 1 : 0, shapes.size())) {
            Object[] objects = paired ? new Object[] {shapes.get(0), shape} : new Object[] {shape};
            if (!new Vetting(explorer, script).isImplied(Script.call(predicate.name(), objects))) {
                script.state(predicate.name(), objects);
            }
        }
        String text = script.with(List.of()).text();
        if (text.equals(explorer.source().text())) {
            throw new Refusal("they are all " + predicate.name() + " already");
        }
        explorer.replaceText(text);
    }
}
