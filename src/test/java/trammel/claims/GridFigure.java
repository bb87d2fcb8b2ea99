package trammel.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import trammel.claims.Item.Kind;

/** Lays out 3 to 12 objects on a grid so coarse that touching curves, right angles and points in a row are common. */
final class GridFigure {
    private static final int MOST_OBJECTS = 12;
    private static final int REACH = 3;

    private final Random random;
    private final List<Item> items = new ArrayList<>();
    private double[] x = {};

    private GridFigure(Random random) {
        this.random = random;
    }

    static GridFigure of(Random random) {
        int wanted = 3 + random.nextInt(MOST_OBJECTS - 2);
        while (true) {
            GridFigure figure = new GridFigure(random);
            while (figure.items.size() < wanted) {
                figure.grow();
            }
            if (figure.items.size() <= MOST_OBJECTS) {
                return figure;
            }
        }
    }

    List<Item> items() {
        return List.copyOf(items);
    }

    double[] coordinates() {
        return x.clone();
    }

    private void grow() {
        Vec at = spot();
        switch (random.nextInt(9)) {
            case 0 -> point(at);
            case 1, 2 -> add(Kind.SEGMENT, List.of(point(at), point(spotOtherThan(at))));
            case 3 -> {
                Vec along = spotOtherThan(at).minus(at).unit();
                add(Kind.LINE, List.of(), Math.atan2(along.y(), along.x()), along.cross(at));
            }
            case 4 -> circle(at);
            case 5 -> arc(at, point(spotOtherThan(at)));
            default -> continueSmoothly();
        }
    }

    private void circle(Vec centre) {
        double radius = random.nextBoolean() ? 1 + random.nextInt(REACH) : centre.distanceTo(spotOtherThan(centre));
        if (random.nextBoolean()) {
            add(Kind.CIRCLE, List.of(point(centre)), radius);
        } else {
            add(Kind.CIRCLE, List.of(), radius, centre.x(), centre.y());
        }
    }

    /** Quarter turns and the exchange of x and y keep the other end on the grid. */
    private void arc(Vec centre, Item end) {
        Vec spoke = end.at(x).minus(centre);
        Vec other = spoke;
        while (other.distanceTo(spoke) == 0) {
            other = random.nextInt(4) == 0 ? new Vec(other.y(), other.x()) : other;
            for (int turns = random.nextInt(4); turns > 0; turns--) {
                other = other.left();
            }
        }
        Item middle = point(centre);
        Item far = point(centre.plus(other));
        add(Kind.ARC, random.nextBoolean() ? List.of(middle, end, far) : List.of(middle, far, end));
    }

    /** Adds an arc or a segment that is tangent to an earlier one at its end. */
    private void continueSmoothly() {
        List<Item> curves = all(item -> !item.ends().isEmpty());
        if (curves.isEmpty()) {
            return;
        }
        Item curve = pick(curves);
        Item joint = pick(curve.ends());
        Vec at = joint.at(x);
        Vec step = gridStep(curve.tangent(at, x)).times(pick(List.of(-2, -1, 1, 2)));
        if (curve.isRound() && random.nextInt(3) > 0) {
            add(Kind.SEGMENT, List.of(joint, point(at.plus(step))));
        } else if (at.plus(step.left()).distanceTo(curve.at(x)) > 0) {
            arc(at.plus(step.left()), joint);
        }
    }

    /** The shortest step from grid point to grid point in a direction that has one. */
    private static Vec gridStep(Vec direction) {
        Vec unit = direction.times(1 / Math.max(Math.abs(direction.x()), Math.abs(direction.y())));
        for (int count = 1; ; count++) {
            Vec step = unit.times(count);
            Vec whole = new Vec(Math.rint(step.x()), Math.rint(step.y()));
            if (whole.distanceTo(step) < 1e-9) {
                return whole;
            }
        }
    }

    /** Mostly the point that is there already, and sometimes a second one in the same place. */
    private Item point(Vec at) {
        List<Item> there = all(item -> item.kind() == Kind.POINT && item.at(x).distanceTo(at) == 0);
        return there.isEmpty() || random.nextInt(8) == 0 ? add(Kind.POINT, List.of(), at.x(), at.y()) : pick(there);
    }

    private Vec spot() {
        List<Item> points = all(item -> item.kind() == Kind.POINT);
        return points.size() > 1 && random.nextBoolean()
                ? pick(points).at(x)
                : new Vec(random.nextInt(-REACH, REACH + 1), random.nextInt(-REACH, REACH + 1));
    }

    private Vec spotOtherThan(Vec at) {
        Vec other = spot();
        return other.distanceTo(at) == 0 ? spotOtherThan(at) : other;
    }

    private Item add(Kind kind, List<Item> parts, double... own) {
        String name = kind.name().toLowerCase(Locale.ROOT).substring(0, 1) + items.size();
        Item item = new Item(kind, name, x.length, parts);
        items.add(item);
        x = DoubleStream.concat(Arrays.stream(x), Arrays.stream(own)).toArray();
        return item;
    }

    private List<Item> all(Predicate<Item> wanted) {
        return items.stream().filter(wanted).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
