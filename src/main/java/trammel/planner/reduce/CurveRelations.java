package trammel.planner.reduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import trammel.algebra.expr.Expr;
import trammel.model.Condition;
import trammel.model.Conic;
import trammel.model.Predicate;
import trammel.model.Primitive;
import trammel.model.Primitive.Way;
import trammel.model.Reading;
import trammel.model.Shape;
import trammel.model.Site;
import trammel.model.Sort;
import trammel.model.Vec;
import trammel.plan.Grounds;

/**
 * States the equations of conics and splines. It reads a conic by its axis's heading and its radii, and a line by its heading and offset,
 * since those are often known long before the points are.
 */
final class CurveRelations implements Reading {
    private final Reduction reduction;
    private final Spans spans;
    private final Axes axes;
    private final Carriers carriers;
    private final List<Stated> collected = new ArrayList<>();

    CurveRelations(Reduction reduction, Spans spans, Axes axes, Carriers carriers) {
        this.reduction = reduction;
        this.spans = spans;
        this.axes = axes;
        this.carriers = carriers;
    }

    /** Takes a primitive if it speaks of a curve, and sees to it that all which it reads will have a variable. */
    void collect(Stated stated) {
        Primitive primitive = stated.primitive();
        if (primitive instanceof Primitive.OnCurve on && !isNew(on, stated)) {
            return;
        }
        Span arm = primitive instanceof Primitive.Course course ? axes.of(course.way()).span : null;
        if (arm != null) {
            arm.positive = true;
            Optional.ofNullable(arm.segment).ifPresent(carriers::of);
        }
        List<Shape> shapes = shapesOf(primitive);
        for (Shape shape : shapes) {
            if (shape.sort() == Sort.LINE) {
                carriers.of(shape);
            }
            for (Span half : halfAxes(shape)) {
                half.positive = true;
                axes.of(half);
                spans.mention(half, stated.order());
            }
        }
        if (!shapes.isEmpty()) {
            collected.add(stated);
        }
    }

    /** Notes a point on a conic, unless it is known to lie there. */
    private boolean isNew(Primitive.OnCurve on, Stated stated) {
        Shape curve = on.site().curve();
        Node node = reduction.node(on.point());
        if (curve.kind() == Shape.Kind.SPLINE) {
            return !curve.ends().contains(on.point())
                    || !(on.site().parameter() instanceof Expr.Constant)
                    || !stated.constraint().numbers().isEmpty();
        }
        if (liesOn(node, curve)) {
            return false;
        }
        node.conics = node.conics.isEmpty() ? new LinkedHashMap<>() : node.conics;
        node.conics.put(curve, new Carrier.Incidence(stated.order(), stated.grounds()));
        for (Shape part : curve.frame()) {
            Node giving = reduction.node(part);
            giving.riders = giving.riders.isEmpty() ? new ArrayList<>() : giving.riders;
            giving.riders.add(node);
        }
        return true;
    }

    private boolean liesOn(Node node, Shape conic) {
        return node.conics.containsKey(conic)
                || conic.vertices().stream().anyMatch(vertex -> reduction.node(vertex) == node);
    }

    private static List<Shape> shapesOf(Primitive primitive) {
        if (primitive instanceof Primitive.OnCurve on) {
            return List.of(on.point(), on.site().curve());
        }
        if (primitive instanceof Primitive.Course course) {
            return List.of(
                    course.point(),
                    course.site().curve(),
                    course.way().from(),
                    Objects.requireNonNullElse(course.way().to(), course.point()));
        }
        if (primitive instanceof Primitive.Grazes grazes) {
            return List.of(grazes.line(), grazes.conic());
        }
        return primitive instanceof Primitive.Curved curved ? curved.shapes() : List.of();
    }

    private List<Span> halfAxes(Shape shape) {
        return Predicate.accepts('F', shape.kind())
                ? shape.frame().stream()
                        .skip(1)
                        .map(end -> spans.between(reduction.node(shape.parts().get(0)), reduction.node(end)))
                        .toList()
                : List.of();
    }

    /** Once the lines are merged: one that touches a conic can be found before its points, and so needs an offset. */
    void markTangents() {
        for (Stated stated : collected) {
            if (stated.primitive() instanceof Primitive.Grazes grazes) {
                reduction.carrier(grazes.line()).isTangent = true;
            }
        }
    }

    /** Once every variable exists. */
    void state(Relations relations) {
        for (Stated stated : collected) {
            int first = reduction.equations.size();
            List<Shape> shapes = shapesOf(stated.primitive());
            Grounds grounds = stated.grounds();
            for (Shape shape : shapes) {
                grounds = grounds.and(
                        shape.sort() == Sort.LINE
                                ? relations.groundsOf(shape)
                                : shape.sort() == Sort.CIRCLE ? reduction.radiusGrounds(shape) : Grounds.NONE);
                for (Span half : halfAxes(shape)) {
                    grounds = grounds.and(half.sizeGrounds).and(axes.of(half).grounds);
                }
            }
            state(stated.primitive(), shapes, grounds);
            for (Equation equation : reduction.equations.subList(first, reduction.equations.size())) {
                equation.order = stated.order();
                // A weight or a parameter may be a dimension, which a sketch from before an edit does not fit.
                equation.metric = stated.constraint().reads().stream()
                        .flatMap(each -> each.names().stream())
                        .anyMatch(name -> reduction.problem.dimensions().indexOf(name) >= 0);
            }
        }
    }

    private void state(Primitive primitive, List<Shape> shapes, Grounds grounds) {
        if (primitive instanceof Primitive.OnCurve on) {
            Vec at = on.point().at();
            state(
                    on.site().parameter() == null
                            ? List.of(Condition.length(conic(on.site().curve()).level(at)))
                            : on.site().isAt(at, this),
                    shapes,
                    grounds);
        } else if (primitive instanceof Primitive.Course course) {
            state(course, shapes, grounds);
        } else if (primitive instanceof Primitive.Grazes grazes) {
            state(grazes, shapes, grounds);
        } else {
            state(((Primitive.Curved) primitive).conditions().apply(this), shapes, grounds);
        }
    }

    /** A line that touches a conic and shares a point with it touches it there, which is an angle and no double root. */
    private void state(Primitive.Grazes grazes, List<Shape> shapes, Grounds grounds) {
        Carrier line = reduction.carrier(grazes.line());
        for (Node node : line.nodes()) {
            Shape point = node.shape();
            if (point != null && liesOn(node, grazes.conic())) {
                Carrier.Incidence on = node.conics.get(grazes.conic());
                state(
                        new Primitive.Course(Way.of(grazes.line()), false, new Site(grazes.conic(), null), point),
                        shapes,
                        grounds.and(line.incidence(node).grounds()).and(on == null ? Grounds.NONE : on.grounds()));
                return;
            }
        }
        state(conic(grazes.conic()).touches(grazes.line(), this), shapes, grounds);
        reduction.contacts.add(
                new Contact(grazes.conic(), reduction.direction(grazes.line()), false, null, line, null, grounds));
    }

    private void state(Primitive.Course course, List<Shape> shapes, Grounds given) {
        Direction direction = axes.of(course.way());
        Grounds grounds = given.and(direction.grounds);
        Vec along = course.site().course(course.point().at(), this);
        along = course.square() ? along.left() : along;
        along = new Vec(reduction.translate(along.x()), reduction.translate(along.y()));
        reduction.stateAmong(
                direction.axis().isFrame() ? List.of(Shape.X_AXIS) : shapes,
                direction.unit().cross(along),
                grounds);
        Node node = reduction.node(course.point());
        Carrier line = course.square() || course.site().parameter() != null
                ? null
                : node.carriers.stream()
                        .filter(each -> each.direction.axis() == direction.axis()
                                && (each.direction.offset - direction.offset) % 180 == 0)
                        .findFirst()
                        .orElse(null);
        Carrier.Incidence on = node.conics.get(course.site().curve());
        reduction.contacts.add(new Contact(
                course.site().curve(),
                direction,
                course.square(),
                along,
                line,
                node,
                grounds.and(on == null ? Grounds.NONE : on.grounds())
                        .and(
                                line == null
                                        ? Grounds.NONE
                                        : line.incidence(node).grounds().and(line.direction.grounds))));
    }

    private void state(List<Condition> conditions, List<Shape> shapes, Grounds grounds) {
        for (Condition condition : conditions) {
            if (condition.isEquation()) {
                reduction.stateAmong(shapes, reduction.translate(condition.expr()), grounds);
            }
        }
    }

    @Override
    public Conic conic(Shape shape) {
        List<Span> halves = halfAxes(shape);
        if (halves.isEmpty()) {
            return Conic.of(shape);
        }
        Way way = new Way(shape.parts().get(0), shape.parts().get(1));
        Direction direction = axes.of(way);
        Expr sense = direction.sense().ref;
        return Conic.of(
                shape,
                direction.unit().times(axes.reversal(way) == 0 ? sense : sense.negate()),
                Objects.requireNonNull(halves.get(0).length).ref,
                Objects.requireNonNull(halves.get(halves.size() - 1).length).ref);
    }

    @Override
    public Vec direction(Shape line) {
        return reduction.direction(line).unit();
    }

    @Override
    public Expr offset(Shape curve, Vec position) {
        return curve.sort() == Sort.LINE
                ? direction(curve)
                        .cross(position)
                        .minus(reduction.carrier(curve).offsetAlong(reduction.direction(curve)))
                : curve.offset(position);
    }
}
