package trammel.narrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trammel.model.Constraint;
import trammel.model.Sort;

/** Turns the shortest way to a fact into sentences, each after those that it builds on. */
final class Teller {
    /** So many of the places that were told last are candidates for a nearest neighbour. */
    private static final int RECENT = 64;

    /** How many steps along one line a sentence of its own may take at once, and how many a part of another. */
    private static final int LINKS_ALONE = 5, LINKS_INLINED = 2;

    private final Board board;
    private final List<Spot> placed = new ArrayList<>();
    private final IdentityHashMap<Constraint, Sentence> firstCited = new IdentityHashMap<>();
    private List<Sentence> fresh = new ArrayList<>();
    private int count;

    Teller(Board board) {
        this.board = board;
        placed.add(board.origin);
        for (Fact fact : List.of(
                board.origin.place, board.xAxis.line, board.yAxis.line, board.xAxis.heading, board.yAxis.heading)) {
            fact.best = new Inference(fact, sight -> "at the origin").quietly();
            board.prover.grant(fact, 0);
        }
    }

    /** The sentences since it was last asked. */
    List<Sentence> take() {
        List<Sentence> taken = fresh;
        fresh = new ArrayList<>();
        return taken;
    }

    /** Where a constraint was first cited; null if it has not been. */
    @Nullable
    Sentence citing(Constraint constraint) {
        return firstCited.get(constraint);
    }

    /** Gives a known fact a sentence, even if it has been told before. */
    Sentence tell(Fact fact) {
        return tell(fact, new Sentence(fact.lead, fact::in));
    }

    /** The same in other words. */
    Sentence tell(Fact fact, Sentence sentence) {
        List<Fact> told = new ArrayList<>();
        gather(fact, sentence, told, true);
        add(sentence);
        told.forEach(each -> mark(each, sentence));
        return sentence;
    }

    void add(Sentence sentence) {
        sentence.order = count++;
        sentence.cited.forEach(each -> firstCited.putIfAbsent(each, sentence));
        fresh.add(sentence);
    }

    private void mark(Fact fact, Sentence sentence) {
        if (fact.sentence == null) {
            fact.sentence = sentence;
            fact.spots.stream().filter(spot -> spot.place.equals(fact)).forEach(placed::add);
            board.prover.grant(fact, 0);
        }
    }

    /** Takes a fact into a sentence. With {@code spoken}, the sentence has its words, and so cites its lines again. */
    private void gather(Fact fact, Sentence into, List<Fact> told, boolean spoken) {
        if (fact.constraint != null) {
            into.cited.add(fact.constraint);
            return;
        }
        if (told.contains(fact) || (fact.cost == 0 && fact.sentence == null)) {
            return;
        }
        Inference inference = fact.inference();
        if (fact.sentence != null && inference.quiet && !spoken && isBrief(fact, 2)) {
            // Citing it again is shorter than all that led to the sentence in which it first came up.
            inference.premises.forEach(premise -> gather(premise, into, told, false));
            return;
        }
        if (fact.sentence != null) {
            into.after.add(fact.sentence);
        } else if (!spoken && !inference.quiet) {
            into.after.add(tell(fact));
        }
        if (fact.curve != null && !inference.quiet) {
            into.curves.add(fact);
        }
        if (fact.sentence != null) {
            inference.premises.stream()
                    .filter(each -> each.constraint != null && (spoken || fact.inference().quiet))
                    .forEach(each -> gather(each, into, told, false));
            return;
        }
        inference = OffsetCraft.shortened(inference, told.isEmpty() ? LINKS_ALONE : LINKS_INLINED);
        fact.best = inference;
        told.add(fact);
        fact.spots.forEach(spot -> introduce(spot, into));
        for (Fact premise : inference.premises) {
            gather(premise, into, told, inference.inlined.contains(premise));
        }
    }

    /** Whether a fact that went without saying rests on others that did for no more than so many steps. */
    private static boolean isBrief(Fact fact, int depth) {
        return fact.constraint != null
                || fact.sentence == null
                || !fact.inference().quiet
                || (depth > 0 && fact.inference().premises.stream().allMatch(premise -> isBrief(premise, depth - 1)));
    }

    /** Coincidences go without saying, but that circles share a centre does not. */
    static boolean isWorthCiting(Constraint joint) {
        return joint.primitives().size() > 1 || joint.shapes().stream().anyMatch(shape -> shape.sort() != Sort.POINT);
    }

    private void introduce(Spot spot, Sentence into) {
        if (spot.neighbour.equals(spot)) {
            spot.joints.stream()
                    .filter(Teller::isWorthCiting)
                    .filter(joint -> citing(joint) == null && !spot.equals(board.origin))
                    .forEach(into.cited::add);
            spot.neighbour = placed.subList(Math.max(0, placed.size() - RECENT), placed.size()).stream()
                    .filter(other -> !other.equals(spot))
                    .min(Comparator.comparingDouble(other -> board.like.distance(spot, other)))
                    .orElse(board.origin);
        }
    }
}
