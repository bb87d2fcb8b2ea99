package trammel.narrate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trammel.algebra.expr.Expr;
import trammel.model.Predicate;
import trammel.model.Primitive;
import trammel.model.Shape;
import trammel.model.Sort;

/** Notes what lies on what and which lines are tied by angles, and infers headings and lines from that. */
final class AngleCraft {
    /** A line that touches a circle, at a named place or not. */
    record Tangency(Straight line, Round round, @Nullable Spot contact, List<Fact> given) {}

    /** Two circles that touch at a named place. */
    record Joint(Round a, Round b, Spot contact, List<Fact> given) {}

    final List<Tangency> tangencies = new ArrayList<>();
    final List<Joint> joints = new ArrayList<>();

    private final Board board;
    private final Prover prover;

    AngleCraft(Board board) {
        this.board = board;
        this.prover = board.prover;
        board.statements.forEach(this::noteIncidence);
        board.statements.forEach(this::noteAngle);
        for (int i = 0; i < board.straights.size(); i++) {
            alignWithCarrier(board.straights.get(i));
        }
    }

    private void noteIncidence(Board.Statement statement) {
        Primitive primitive = statement.primitive();
        if (primitive instanceof Primitive.On on && on.curve().sort() == Sort.LINE) {
            board.put(board.spot(on.point()), board.straight(on.curve()), statement.given());
        } else if (primitive instanceof Primitive.On on) {
            Round round = board.round(on.curve());
            round.rim.putIfAbsent(board.spot(on.point()), statement.given());
            board.between(round.centre, board.spot(on.point())).sized = true;
        } else if (primitive instanceof Primitive.Multiple multiple) {
            board.size(multiple.size());
            board.size(multiple.of());
        }
    }

    private void noteAngle(Board.Statement statement) {
        Primitive primitive = statement.primitive();
        List<Fact> given = statement.given();
        if (primitive instanceof Primitive.Turn turn) {
            turn(turn, statement);
        } else if (primitive instanceof Primitive.Corner corner) {
            Straight from = board.between(board.spot(corner.at()), board.spot(corner.from())),
                    to = board.between(board.spot(corner.at()), board.spot(corner.to()));
            prover.infer(to.heading, sight -> opened(sight, corner, 1, from))
                    .from(given)
                    .from(from.heading);
            prover.infer(from.heading, sight -> opened(sight, corner, -1, to))
                    .from(given)
                    .from(to.heading);
        } else if (primitive instanceof Primitive.Collinear pair) {
            merge(board.straight(pair.a()), board.straight(pair.b()), given);
        } else if (primitive instanceof Primitive.Touch touch) {
            touch(touch, given);
        } else if (primitive instanceof Primitive.Mirror mirror) {
            Straight pair = board.between(board.spot(mirror.a()), board.spot(mirror.b()));
            if (mirror.about().sort() == Sort.LINE) {
                tie(board.straight(mirror.about()), pair, true, given);
            } else {
                board.put(board.spot(mirror.about()), pair, given);
            }
        } else if (primitive instanceof Primitive.Along along
                && along.distance().is(0)
                && !board.like.isNil(board.like.distance(board.spot(along.from()), board.spot(along.to())))) {
            tie(
                    along.line().equals(Shape.X_AXIS) ? board.yAxis : board.xAxis,
                    board.between(board.spot(along.from()), board.spot(along.to())),
                    false,
                    given);
        }
    }

    private void turn(Primitive.Turn turn, Board.Statement statement) {
        Straight from = board.straight(turn.from()), to = board.straight(turn.to());
        List<Fact> given = statement.given();
        double fixed = turn.degrees() instanceof Expr.Constant constant ? Math.abs(constant.value() % 180) : Double.NaN;
        Round first = board.rounds.get(turn.from().from()),
                second = board.rounds.get(turn.to().from());
        if (statement.constraint().predicate().has(Predicate.Trait.SWEEPS) && second != null) {
            Phrase length = sight -> "so that " + second + " is "
                    + sight.amount(statement.constraint().number()) + " long";
            prover.infer(to.heading, length).from(given).from(from.heading, second.radius);
            prover.infer(from.heading, length).from(given).from(to.heading, second.radius);
        } else if (fixed == 90 && first == null && second != null) {
            touchAt(from, second, to.other(second.centre), given);
        } else if (fixed == 0 && first != null && second != null) {
            touchAt(first, second, to.other(second.centre), given);
        } else if (fixed == 0 || fixed == 90) {
            tie(from, to, fixed == 90, given);
        } else {
            prover.infer(to.heading, sight -> turned(sight, turn.degrees(), 1, from))
                    .from(given)
                    .from(from.heading);
            prover.infer(from.heading, sight -> turned(sight, turn.degrees(), -1, to))
                    .from(given)
                    .from(to.heading);
        }
    }

    /** A corner opens to either side, and only the figure tells which. */
    private static String opened(Sight sight, Primitive.Corner corner, int sign, Straight from) {
        double turn = sight.figure().evaluate(corner.turn());
        return Double.isNaN(turn)
                ? "turned " + sight.degrees(corner.degrees(), sight.figure().evaluate(corner.degrees()))
                        + " either way from " + from
                : turned(sight, corner.degrees(), turn < 0 ? -sign : sign, from);
    }

    /** A line has no front, so the angle is given as at most a quarter turn. */
    static String turned(Sight sight, Expr degrees, int sign, Object from) {
        double turn = Math.IEEEremainder(sign * sight.figure().evaluate(degrees), 180);
        return "turned " + sight.degrees(degrees, Math.abs(turn)) + (turn < 0 ? " clockwise" : " counter-clockwise")
                + " from " + from;
    }

    private void tie(Straight a, Straight b, boolean square, List<Fact> given) {
        board.setParallel(a, b, square);
        for (List<Straight> pair : List.of(List.of(a, b), List.of(b, a))) {
            Straight known = pair.get(0), sought = pair.get(1);
            if (known.equals(board.xAxis) || known.equals(board.yAxis)) {
                prover.infer(sought.heading, sight -> known.equals(board.xAxis) == square ? "upright" : "level")
                        .from(given)
                        .quietly();
            } else {
                prover.infer(sought.heading, sight -> (square ? "square to " : "parallel to ") + known)
                        .from(given)
                        .from(known.heading)
                        .weighing(Inference.NAMED);
            }
        }
    }

    private void merge(Straight a, Straight b, List<Fact> given) {
        tie(a, b, false, given);
        prover.infer(a.line, sight -> b.name).from(given).from(b.line).weighing(Inference.NAMED);
        prover.infer(b.line, sight -> a.name).from(given).from(a.line).weighing(Inference.NAMED);
    }

    /** Curves that touch and share a point touch at that point. */
    private void touch(Primitive.Touch touch, List<Fact> given) {
        Round round = board.round(touch.circle());
        Round other = board.rounds.get(touch.curve());
        Straight line = other == null ? board.straight(touch.curve()) : null;
        for (Map.Entry<Spot, List<Fact>> on : round.rim.entrySet()) {
            List<Fact> shared = other != null
                    ? other.rim.get(on.getKey())
                    : on.getKey().lines.get(line);
            if (shared != null) {
                List<Fact> all = Stream.of(given, on.getValue(), shared)
                        .flatMap(List::stream)
                        .toList();
                if (other != null) {
                    touchAt(other, round, on.getKey(), all);
                } else {
                    touchAt(Objects.requireNonNull(line), round, on.getKey(), all);
                }
                return;
            }
        }
        if (line != null) {
            tangencies.add(new Tangency(line, round, null, given));
        }
    }

    private void touchAt(Straight line, Round round, Spot contact, List<Fact> given) {
        Straight spoke = board.between(round.centre, contact);
        board.setParallel(line, spoke, true);
        prover.infer(line.heading, sight -> "tangent to " + round + " at " + contact)
                .from(given)
                .from(spoke.heading)
                .weighing(Inference.NAMED);
        prover.infer(spoke.heading, sight -> "square to " + line)
                .from(given)
                .from(line.heading)
                .weighing(2 * Inference.PLAIN);
        tangencies.add(new Tangency(line, round, contact, given));
    }

    private void touchAt(Round a, Round b, Spot contact, List<Fact> given) {
        if (a.centre.equals(b.centre)) {
            return;
        }
        joints.add(new Joint(a, b, contact, given));
        board.put(contact, board.between(a.centre, b.centre), given);
        for (List<Round> pair : List.of(List.of(a, b), List.of(b, a))) {
            prover.infer(
                            board.between(pair.get(0).centre, contact).heading,
                            sight -> "so that " + pair.get(0) + " touches " + pair.get(1))
                    .from(given)
                    .from(board.between(pair.get(1).centre, contact).heading)
                    .weighing(Inference.NAMED);
        }
    }

    /** The way between two places of one line runs along that line. */
    private void alignWithCarrier(Straight way) {
        if (way.ends.isEmpty() || board.like.isNil(board.like.distance(way.ends.get(0), way.ends.get(1)))) {
            return;
        }
        Spot fewer = Collections.min(way.ends, Comparator.comparingInt(end -> end.lines.size()));
        fewer.lines.forEach((carrier, first) -> {
            List<Fact> second = way.other(fewer).lines.get(carrier);
            if (second != null && !carrier.equals(way)) {
                merge(
                        carrier,
                        way,
                        Stream.concat(first.stream(), second.stream()).toList());
            }
        });
    }
}
