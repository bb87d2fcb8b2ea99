package trammel.narrate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import trammel.algebra.expr.ExprText;
import trammel.model.Primitive;
import trammel.model.Sort;

/** Infers a line that one place lies on from a parallel line through another: by a dimension, or as its mirror image. */
final class OffsetCraft {
    /** A span is sought among so many places, by chains that are at most so many links longer than the shortest. */
    private static final int MOST_SPOTS = 300, DETOUR = 6;

    /** Two places lie a known way apart across a direction. */
    private record Link(Spot to, List<Fact> premises, Phrase amount) {}

    private final Board board;
    private final Prover prover;

    /** By a place and a direction. */
    private final Map<List<Object>, List<Link>> links = new HashMap<>();

    OffsetCraft(Board board) {
        this.board = board;
        this.prover = board.prover;
    }

    private void link(Spot a, Spot b, int direction, List<Fact> premises, Phrase amount) {
        links.computeIfAbsent(List.of(a, direction), key -> new ArrayList<>()).add(new Link(b, premises, amount));
        links.computeIfAbsent(List.of(b, direction), key -> new ArrayList<>()).add(new Link(a, premises, amount));
    }

    private void bothWays(
            Spot a,
            Spot b,
            int direction,
            List<Fact> premises,
            double weight,
            boolean inLine,
            BiFunction<Spot, Spot, Phrase> words) {
        prover.infer(board.track(b, direction), words.apply(a, b))
                .from(premises)
                .from(board.track(a, direction))
                .weighing(weight)
                .as(new Meetings.From(a, inLine, board.isLevel(direction)));
        prover.infer(board.track(a, direction), words.apply(b, a))
                .from(premises)
                .from(board.track(b, direction))
                .weighing(weight)
                .as(new Meetings.From(b, inLine, board.isLevel(direction)));
    }

    private static Phrase inLine(Spot from, Spot to, boolean level) {
        return sight -> {
            double dy = sight.of(to)[1] - sight.of(from)[1];
            return level
                    ? "level with " + from
                    : Double.isNaN(dy) || sight.isNil(dy)
                            ? "on the upright through " + from
                            : "straight " + Sight.side(0, dy) + " " + from;
        };
    }

    private Phrase apart(Phrase amount, Spot from, Spot to, int direction) {
        return sight -> {
            double[] line = board.lineThrough(from, direction, sight);
            if (sight.isNil(Sight.offset(line, sight.of(to)))) {
                return inLine(from, to, board.isLevel(direction)).in(sight);
            }
            String side = Sight.side(line, sight.of(to));
            return amount.in(sight) + " "
                    + (side.equals("from") ? board.isLevel(direction) ? "above or below" : "left or right of" : side)
                    + " " + from;
        };
    }

    /** One place lies so far from another in the direction of a line. */
    Phrase along(Phrase amount, Spot from, Spot to, Straight line) {
        return board.isOfTheFrame(board.across(line))
                ? apart(amount, from, to, board.across(line))
                : sight -> amount.in(sight) + " from " + from + ", measured along " + line;
    }

    /** The way from the middle of a span to one of its ends. */
    Phrase half(Fact span, Spot middle, Spot end, int direction) {
        return sight -> sight.number(
                Sight.offset(board.lineThrough(middle, direction, sight), sight.of(end)), "half of " + span.in(sight));
    }

    /** Two places lie on one line. */
    void align(Straight straight, Spot a, Spot b) {
        int along = board.along(straight);
        List<Fact> premises = new ArrayList<>(LineCraft.on(a, straight));
        premises.addAll(LineCraft.on(b, straight));
        premises.add(straight.heading);
        link(a, b, along, premises, Phrase.NONE);
        if (board.isOfTheFrame(along) && !straight.ends.isEmpty()) {
            bothWays(
                    a, b, along, premises, Inference.NAMED, true, (from, to) -> inLine(from, to, board.isLevel(along)));
        }
    }

    /** The ends of a way are its length apart, and as far sideways and upwards as its heading makes that. */
    void stepAlong(Straight straight) {
        Spot a = straight.ends.get(0), b = straight.ends.get(1);
        int across = board.across(straight);
        List<Fact> premises = List.of(straight.heading, straight.length);
        link(a, b, across, premises, straight.length::in);
        bothWays(
                a,
                b,
                across,
                premises,
                Inference.PLAIN,
                false,
                (from, to) -> along(straight.length::in, from, to, straight));
        for (int direction : board.isOfTheFrame(across)
                ? List.<Integer>of()
                : List.of(board.along(board.xAxis), board.along(board.yAxis))) {
            Phrase part = sight -> sight.number(
                    Sight.offset(board.lineThrough(a, direction, sight), sight.of(b)),
                    (board.isLevel(direction) ? "the rise of " : "the run of ") + straight);
            link(a, b, direction, premises, part);
            bothWays(
                    a,
                    b,
                    direction,
                    premises,
                    2 * Inference.PLAIN,
                    false,
                    (from, to) -> apart(part, from, to, direction));
        }
    }

    void infer(Primitive.Along along, Board.Statement statement) {
        Spot a = board.spot(along.from()), b = board.spot(along.to());
        int direction = board.across(board.straight(along.line()));
        boolean nil = along.distance().is(0);
        Phrase amount = nil ? Phrase.NONE : sight -> sight.amount(along.distance());
        link(a, b, direction, statement.given(), amount);
        bothWays(a, b, direction, statement.given(), Inference.NAMED, nil, (from, to) -> sight -> {
            double way = sight.figure().evaluate(along.distance()) * (from.equals(a) ? 1 : -1);
            return way == 0
                    ? inLine(from, to, board.isLevel(direction)).in(sight)
                    : amount.in(sight) + " " + (board.isLevel(direction) ? Sight.side(0, way) : Sight.side(way, 0))
                            + " " + from;
        });
        if (statement.constraint().primitives().stream()
                        .filter(each -> each instanceof Primitive.Along other
                                && other.to().equals(along.to()))
                        .count()
                == 2) {
            prover.infer(
                            b.place,
                            sight -> Double.isNaN(sight.of(b)[0])
                                    ? "where it is fixed"
                                    : "at (" + ExprText.rounded(sight.of(b)[0]) + ", "
                                            + ExprText.rounded(sight.of(b)[1]) + "), fixed")
                    .from(statement.given())
                    .weighing(Inference.QUIET);
        }
    }

    /** Comes after all the links, which the span between a point and its image is made of. */
    void infer(Primitive.Mirror mirror, List<Fact> given) {
        Spot a = board.spot(mirror.a()), b = board.spot(mirror.b());
        if (mirror.about().sort() == Sort.LINE) {
            reflect(a, b, board.straight(mirror.about()), given);
        } else {
            reflect(a, b, board.spot(mirror.about()), given);
        }
    }

    private void reflect(Spot a, Spot b, Straight mirror, List<Fact> given) {
        int along = board.along(mirror);
        Fact span = span(a, b, along);
        prover.infer(mirror.line, sight -> "the mirror line between " + a + " and " + b)
                .from(given)
                .from(board.track(a, along), board.track(b, along), mirror.heading);
        for (List<Spot> pair : List.of(List.of(a, b), List.of(b, a))) {
            Spot from = pair.get(0), to = pair.get(1);
            prover.infer(to.place, sight -> "at the mirror image of " + from + " in " + mirror)
                    .from(given)
                    .from(from.place, mirror.line)
                    .weighing(Inference.QUIET);
            prover.infer(
                            board.track(to, along),
                            sight -> "as far from " + mirror + " as " + from + " is, on its other side")
                    .from(given)
                    .from(board.track(from, along), mirror.line);
            prover.infer(
                            board.track(to, along),
                            sight -> sight.beside(
                                    sight.number(
                                            Sight.offset(sight.of(mirror), sight.of(to)),
                                            "half of " + span.in(sight) + " to its image " + from),
                                    sight.of(mirror),
                                    sight.of(to),
                                    mirror))
                    .from(given)
                    .from(span, mirror.line);
        }
    }

    private void reflect(Spot a, Spot b, Spot middle, List<Fact> given) {
        prover.infer(middle.place, sight -> "at the midpoint of " + a + " and " + b)
                .from(given)
                .from(a.place, b.place)
                .weighing(Inference.QUIET);
        Straight pair = board.between(a, b);
        Set<Integer> directions =
                new LinkedHashSet<>(List.of(board.along(board.xAxis), board.along(board.yAxis), board.across(pair)));
        for (Spot end : pair.ends) {
            Spot from = pair.other(end);
            prover.infer(end.place, sight -> "at the mirror image of " + from + " through " + middle)
                    .from(given)
                    .from(from.place, middle.place)
                    .weighing(Inference.QUIET);
        }
        for (int direction : directions) {
            String how = !board.isOfTheFrame(direction)
                    ? " along " + pair
                    : board.isLevel(direction) ? " in height" : " from left to right";
            List<Fact> premises = new ArrayList<>(given);
            if (!board.isOfTheFrame(direction)) {
                premises.add(pair.heading);
            }
            Fact centre = board.track(middle, direction), span = span(a, b, direction);
            prover.infer(centre, sight -> "midway between " + a + " and " + b + how)
                    .from(premises)
                    .from(board.track(a, direction), board.track(b, direction));
            for (Spot end : pair.ends) {
                Spot from = pair.other(end);
                Phrase half = half(span, middle, end, direction);
                prover.infer(
                                board.track(end, direction),
                                sight -> "as far past " + middle + " as " + from + " is short of it" + how)
                        .from(premises)
                        .from(centre, board.track(from, direction));
                boolean framed = board.isOfTheFrame(direction);
                Inference halved = prover.infer(
                                board.track(end, direction),
                                framed ? apart(half, middle, end, direction) : along(half, middle, end, pair))
                        .from(premises)
                        .from(centre, span);
                if (framed) {
                    halved.as(new Meetings.HalfSpan(middle, span, board.isLevel(direction)));
                }
                prover.infer(centre, framed ? apart(half, end, middle, direction) : along(half, end, middle, pair))
                        .from(premises)
                        .from(board.track(end, direction), span);
            }
        }
    }

    private List<Link> linksOf(Spot spot, int direction) {
        return links.getOrDefault(List.of(spot, direction), List.of());
    }

    /** How many links away each of the nearest places is. */
    private Map<Spot, Integer> linksFrom(Spot start, int direction) {
        Map<Spot, Integer> reached = new LinkedHashMap<>(Map.of(start, 0));
        for (Deque<Spot> next = new ArrayDeque<>(List.of(start)); !next.isEmpty() && reached.size() < MOST_SPOTS; ) {
            Spot spot = next.remove();
            linksOf(spot, direction).stream()
                    .map(Link::to)
                    .filter(to -> reached.putIfAbsent(to, reached.getOrDefault(spot, 0) + 1) == null)
                    .forEach(next::add);
        }
        return reached;
    }

    /** A place that is in line with another by way of several that nobody has spoken of is told as in line with that one. */
    static Inference shortened(Inference inference, int mostLinks) {
        Inference last = inference;
        List<Fact> premises = new ArrayList<>(inference.premises);
        for (int links = 1; links < mostLinks && isInLine(last); links++) {
            Fact between = premises.get(premises.size() - 1);
            if (between.cost == 0 || !isInLine(between.inference())) {
                break;
            }
            last = between.inference();
            premises.remove(premises.size() - 1);
            premises.addAll(last.premises);
        }
        return last.pattern instanceof Meetings.From from && !last.equals(inference)
                ? new Inference(inference.fact, inLine(from.spot(), inference.fact.spots.get(0), from.level()))
                        .from(premises)
                        .as(from)
                : inference;
    }

    private static boolean isInLine(Inference inference) {
        return inference.pattern instanceof Meetings.From from && from.through();
    }

    /** How far two places lie apart across a direction, by any chain of links. Its words are the amount. */
    Fact span(Spot from, Spot to, int direction) {
        Map<Spot, Integer> out = linksFrom(from, direction),
                back = out.containsKey(to) ? linksFrom(to, direction) : Map.of();
        Map<Spot, Fact> reached = new LinkedHashMap<>();
        out.forEach((spot, links) -> {
            if (back.containsKey(spot) && links + back.getOrDefault(spot, 0) <= out.getOrDefault(to, 0) + DETOUR) {
                reached.put(spot, new Fact("", spot));
            }
        });
        reached.forEach((spot, before) -> {
            if (spot.equals(from)) {
                prover.infer(before, Phrase.NONE).quietly();
            }
            for (Link link : linksOf(spot, direction)) {
                Fact after = reached.get(link.to);
                if (after != null) {
                    prover.infer(after, sight -> (before.in(sight) + "\n" + link.amount.in(sight)).strip())
                            .from(link.premises)
                            .from(before)
                            .quietly();
                }
            }
        });
        Fact span = new Fact("", from, to);
        Fact chain = reached.get(to);
        if (chain != null) {
            // One dimension is named; several are only summed.
            prover.infer(
                            span,
                            sight -> chain.in(sight).lines().count() == 1
                                    ? chain.in(sight)
                                    : sight.number(
                                            Sight.offset(board.lineThrough(from, direction, sight), sight.of(to))))
                    .from(chain)
                    .quietly();
        }
        return span;
    }
}
