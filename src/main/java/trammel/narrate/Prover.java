package trammel.narrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Keeps the shortest way to each fact as constraints become available and facts are told. It is Knuth's extension of
 * Dijkstra's algorithm to rules with several premises.
 */
final class Prover {
    /** No story for one object is worth more than this, which also keeps the work local. */
    private static final double LONGEST = 60;

    private record Offer(Inference inference, double cost, long turn) {}

    private final PriorityQueue<Offer> offers =
            new PriorityQueue<>(Comparator.comparingDouble(Offer::cost).thenComparingLong(Offer::turn));
    private final List<Inference> added = new ArrayList<>();
    private long turns;

    /** A new inference. It counts from the next {@link #settle()}, so its premises can be named first. */
    Inference infer(Fact fact, Phrase words) {
        Inference inference = new Inference(fact, words);
        added.add(inference);
        return inference;
    }

    /** From now on, a fact costs no more than this. */
    void grant(Fact fact, double cost) {
        if (cost < fact.cost) {
            boolean first = !fact.isKnown();
            fact.cost = cost;
            fact.uses.forEach(this::offer);
            if (first) {
                fact.whenKnown.run();
            }
        }
    }

    void settle() {
        while (!added.isEmpty() || !offers.isEmpty()) {
            for (Inference inference : added) {
                inference.premises.forEach(premise -> premise.uses.add(inference));
                offer(inference);
            }
            added.clear();
            Offer offer = offers.poll();
            if (offer != null && offer.cost < offer.inference.fact.cost) {
                offer.inference.fact.best = offer.inference;
                grant(offer.inference.fact, offer.cost);
            }
        }
    }

    private void offer(Inference inference) {
        double cost = inference.weight;
        for (Fact premise : inference.premises) {
            cost += premise.cost;
        }
        if (cost < Math.min(LONGEST, inference.fact.cost)) {
            offers.add(new Offer(inference, cost, turns++));
        }
    }
}
