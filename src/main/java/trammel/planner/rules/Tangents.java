package trammel.planner.rules;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.geometry.ConicLoci;
import trammel.geometry.Tolerance;
import trammel.model.Conic;
import trammel.model.Shape;
import trammel.model.Vec;
import trammel.plan.Grounds;
import trammel.plan.Reason;
import trammel.planner.build.Frame;
import trammel.planner.build.Steps;
import trammel.planner.reduce.Carrier;
import trammel.planner.reduce.Contact;
import trammel.planner.reduce.Direction;
import trammel.planner.reduce.Guide;
import trammel.planner.reduce.Node;

/** Takes a heading from the course of a curve at a known place, and finds the tangents of a known conic from a point or along a heading. */
public final class Tangents implements Rule {
    @Override
    public boolean apply(Situation situation) {
        boolean found = false;
        for (Contact contact : situation.frame.system.reduction.contacts()) {
            found |= follow(situation, contact) || touch(situation, contact);
        }
        return found;
    }

    private static boolean follow(Situation situation, Contact contact) {
        Frame frame = situation.frame;
        Vec along = contact.along();
        if (along == null || frame.knows(contact.direction().axis().heading())) {
            return false;
        }
        boolean[] known = {true};
        along.length()
                .visitNumbered(name ->
                        known[0] &= !frame.system.variable(name.number()).isSought()
                                || frame.knows(frame.system.variable(name.number())));
        if (known[0]) {
            Grounds grounds = contact.grounds().and(frame.groundsOf(along.length()));
            boolean named = contact.curve().kind() != Shape.Kind.SPLINE
                    && frame.steps.has(contact.curve().name())
                    && frame.isPlaced(contact.point());
            head(
                    situation,
                    contact.direction(),
                    named
                            ? course(frame, contact, frame.name(Objects.requireNonNull(contact.point())), grounds)
                            : along,
                    grounds);
        }
        return known[0];
    }

    private static boolean touch(Situation situation, Contact contact) {
        Frame frame = situation.frame;
        Carrier line = contact.line();
        Node point = contact.point(), from = line == null ? null : frame.anchor(line);
        boolean headed = frame.knows(contact.direction().axis().heading());
        if (line == null || !frame.steps.has(contact.curve().name()) || frame.isPlaced(point)) {
            return false;
        }
        boolean open = headed
                ? point == null && from == null && !frame.knows(Objects.requireNonNull(line.offset()))
                : from != null;
        double[] drawn =
                !open ? null : point != null ? frame.drawn(point) : drawnContact(frame.system.guide, contact, line);
        if (drawn == null) {
            return false;
        }
        String function = from != null ? "touch_from" : "touch_along";
        Expr given = from != null ? frame.name(from) : line.direction().heading();
        List<Expr> arguments = List.of(given, Expr.name(contact.curve().name()));
        Grounds grounds = contact.grounds()
                .and(
                        from != null
                                ? line.incidence(from).grounds().and(frame.groundsOf(from.x()))
                                : frame.groundsOf(given));
        Reason reason = new Reason(Reason.Basis.LOCI, grounds);
        if (point != null) {
            situation.propagation.place(point, function, arguments, true, reason);
            follow(situation, contact);
            return true;
        }
        Expr.Name at = frame.helper(line.direction().label() + "_contact", function, arguments, drawn, reason);
        if (headed) {
            situation.propagation.bind(
                    Objects.requireNonNull(line.offset()),
                    line.direction().unit().cross(Steps.point(at.name())),
                    reason);
        } else {
            head(situation, contact.direction(), course(frame, contact, at, grounds), grounds);
        }
        return true;
    }

    /** The way that a contact's direction runs at a point of a conic, by a step of its own, since the formula is long. */
    private static Vec course(Frame frame, Contact contact, Expr point, Grounds grounds) {
        List<Expr> arguments = List.of(point, Expr.name(contact.curve().name()));
        Vec along = Vec.unitAt(frame.helper(
                contact.curve().name() + "_heading",
                "heading_at",
                arguments,
                null,
                new Reason(Reason.Basis.MEASURED, grounds)));
        return contact.square() ? along.left() : along;
    }

    /** Of the places where the guide's conic runs along the guide's line, the one nearer to that line; null if there is none. */
    private static double @Nullable [] drawnContact(Guide guide, Contact contact, Carrier line) {
        double[] numbers = Conic.of(contact.curve()).numbers().stream()
                .mapToDouble(number -> guide.of(guide.reduction().translate(number)))
                .toArray();
        double dx = guide.of(line.direction().unit().x()),
                dy = guide.of(line.direction().unit().y()),
                offset = guide.of(line.offsetAlong(line.direction()));
        double[] both = new double[4];
        int count = new ConicLoci(numbers, IntStream.range(0, numbers.length).toArray(), 0)
                .touch(dx, dy, 0, both, Tolerance.TOUCHES * guide.size());
        double first = Math.abs(dx * both[1] - dy * both[0] - offset),
                second = Math.abs(dx * both[3] - dy * both[2] - offset);
        int nearer = count == 2 && (Double.isNaN(first) || second < first) ? 2 : 0;
        return count == 0 ? null : new double[] {both[nearer], both[nearer + 1]};
    }

    private static void head(Situation situation, Direction direction, Vec along, Grounds grounds) {
        Frame frame = situation.frame;
        Vec drawn = new Vec(Expr.of(frame.drawn(along.x())), Expr.of(frame.drawn(along.y())));
        situation
                .propagation
                .headings()
                .bindEitherWay(
                        direction.axis(),
                        along,
                        direction.offset(),
                        frame.drawn(direction.unit().dot(drawn)) < 0,
                        new Reason(Reason.Basis.LINEAR, grounds));
    }
}
