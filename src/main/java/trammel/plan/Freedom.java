package trammel.plan;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Figure;
import trammel.model.Primitive;
import trammel.model.Shape;
import trammel.model.Vec;

/**
 * What a free value stands for.
 *
 * @param gauge whether it only shifts or turns a whole separate part of the figure
 * @param subject null for an unknown, and for what belongs to no object
 */
public record Freedom(boolean gauge, @Nullable Subject subject) {
    /** The number of an object that can change. */
    public sealed interface Subject {
        /** Lengths that stay as they are in a figure for as long as this does. */
        List<Expr> keptAt(Figure figure);
    }

    private static Vec fixed(Vec vector, Figure figure) {
        return Vec.of(IntStream.range(0, 3)
                .mapToDouble(axis -> figure.evaluate(vector.get(axis)))
                .toArray());
    }

    /** The x, y or z of a point, or of a circle's centre, counted from 0. */
    public record Coordinate(Shape point, int axis) implements Subject {
        public boolean isX() {
            return axis == 0;
        }

        @Override
        public List<Expr> keptAt(Figure figure) {
            return List.of(point.at().get(axis));
        }
    }

    /** How far a point of space is turned about the line through two others. */
    public record Hinge(Shape point, Shape from, Shape to) implements Subject {
        @Override
        public List<Expr> keptAt(Figure figure) {
            Vec arm = point.at().minus(from.at()),
                    normal = to.at().minus(from.at()).product(arm);
            return figure.evaluate(normal.length()) > 0
                    ? List.of(fixed(normal.unit(), figure).dot(arm))
                    : List.of();
        }
    }

    /** A direction, and with it all those at fixed angles to it. */
    public record Heading(Primitive.Way way) implements Subject {
        @Override
        public List<Expr> keptAt(Figure figure) {
            Vec
                    along =
                            way.to() == null
                                    ? way.from().span()
                                    : way.to().at().minus(way.from().at()),
                    off = fixed(along.unit(), figure).product(along);
            return Stream.of(off.x(), off.y(), off.z())
                    .filter(each -> !each.is(0))
                    .toList();
        }
    }

    /** A length or a radius, and with it all those equal to it. */
    public record Extent(Primitive.Size size) implements Subject {
        @Override
        public List<Expr> keptAt(Figure figure) {
            return List.of(
                    size instanceof Primitive.Apart pair
                            ? pair.b().at().minus(pair.a().at()).length()
                            : ((Primitive.Radius) size).circle().radius());
        }
    }

    /** How far sideways a line lies. */
    public record Offset(Shape line) implements Subject {
        @Override
        public List<Expr> keptAt(Figure figure) {
            return List.of(line.offset(fixed(line.at(), figure)));
        }
    }
}
