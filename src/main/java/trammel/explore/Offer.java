package trammel.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.format.gcs.GcsReader;
import trammel.model.Constraint;
import trammel.model.Figure;
import trammel.model.Place;
import trammel.model.Predicate;
import trammel.model.Predicates;
import trammel.model.Shape;

/**
 * A constraint that fits some selected objects. Offers are read off the predicates' signatures, so a new predicate is
 * offered with no change here.
 *
 * @param shapes the objects in the order of the signature
 */
public record Offer(Predicate predicate, List<Shape> shapes) {
    /** These speak of the plan or the frame, and mean nothing as a remark about a selection. */
    private static final Set<String> UNOFFERED = Set.of(Predicates.PICK, "fixorgpl");

    /** One offer for each predicate that fits. Objects of a kind keep the order in which they are given. */
    public static List<Offer> allFor(Explorer explorer, List<String> names) {
        List<Shape> selected = names.stream()
                .distinct()
                .map(name -> Pencil.shape(explorer.problem(), name))
                .toList();
        List<Offer> offers = new ArrayList<>();
        for (String name : selected.stream().allMatch(Shape::isFrame) ? Set.<String>of() : Predicates.names()) {
            for (Predicate form : UNOFFERED.contains(name) ? List.<Predicate>of() : Predicates.forms(name)) {
                List<Shape> arranged = form.name().equals(name) ? arrange(form, selected) : null;
                if (arranged != null) {
                    offers.add(new Offer(form, arranged));
                    break;
                }
            }
        }
        return offers;
    }

    private static @Nullable List<Shape> arrange(Predicate form, List<Shape> selected) {
        String letters = form.signature().replaceAll("[a-z]", "");
        if (letters.length() != selected.size() || form.signature().length() > letters.length() + 1) {
            return null;
        }
        List<Shape> left = new ArrayList<>(selected);
        List<Shape> arranged = new ArrayList<>();
        while (!left.isEmpty()) {
            char letter = letters.charAt(arranged.size());
            int next = IntStream.range(0, left.size())
                    .filter(i -> Predicate.accepts(letter, left.get(i).kind()))
                    .findFirst()
                    .orElse(-1);
            if (next < 0) {
                return null;
            }
            arranged.add(left.remove(next));
        }
        return arranged;
    }

    /** Whether it takes a number. */
    public boolean isDimension() {
        return predicate.signature().length() > shapes.size();
    }

    /** The number with which a dimension would hold on a figure as it is; NaN if none is found. */
    public double measureOn(Figure figure) {
        return new Constraint(predicate, shapes, List.of(), Place.NOWHERE).measureOn(figure);
    }

    /**
     * Adds the constraint. A plain number becomes a named dimension, which can then be set.
     *
     * @param value an expression for a dimension's number; otherwise not read
     */
    public void accept(Explorer explorer, String value) {
        Pencil pencil = new Pencil(explorer);
        String arguments = shapes.stream().map(Shape::name).collect(Collectors.joining(", "));
        if (isDimension()) {
            String number = value.strip();
            if (GcsReader.expression(number, explorer.problem()).names().isEmpty()) {
                String name = pencil.freshName(predicate.name());
                pencil.write(name + " = " + number);
                number = name;
            }
            arguments += ", " + number;
        }
        pencil.write(predicate.name() + "(" + arguments + ")");
        pencil.commit();
    }
}
