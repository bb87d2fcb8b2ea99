package trammel.narrate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to get a fact from others, with its words. */
final class Inference {
    /** What an inference adds to the length of a story: one that needs no sentence, one that has a name, and any other. */
    static final double QUIET = 0.1, NAMED = 0.6, PLAIN = 1;

    final Fact fact;
    final Phrase words;
    final List<Fact> premises = new ArrayList<>(4);

    /** The premises that its own words tell, so that they need no sentence before it. */
    final List<Fact> inlined = new ArrayList<>(0);

    double weight = PLAIN;

    /** Whether it goes without saying, so that its lines are cited by the sentence that uses its fact. */
    boolean quiet;

    /** What a later inference needs in order to recognise a named construction. */
    @Nullable
    Object pattern;

    Inference(Fact fact, Phrase words) {
        this.fact = fact;
        this.words = words;
    }

    Inference from(Fact... more) {
        return from(List.of(more));
    }

    Inference from(List<Fact> more) {
        premises.addAll(more);
        return this;
    }

    Inference telling(Fact... more) {
        inlined.addAll(List.of(more));
        return from(more);
    }

    Inference weighing(double cost) {
        weight = cost;
        return this;
    }

    Inference quietly() {
        quiet = true;
        return weighing(QUIET);
    }

    Inference as(Object kind) {
        pattern = kind;
        return this;
    }
}
