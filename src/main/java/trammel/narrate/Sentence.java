package trammel.narrate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import trammel.model.Constraint;
import trammel.model.Figure;

/** One step of a narration: an aid that is drawn, or an object that is placed. */
public final class Sentence {
    private final String lead;
    private final Phrase rest;

    /** Its place in the whole narration. */
    int order;

    final Set<Constraint> cited = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The earlier sentences that it builds on. */
    final Set<Sentence> after = new LinkedHashSet<>();

    /** The facts that it tells or uses which can be drawn. */
    final List<Fact> curves = new ArrayList<>();

    Sentence(String lead, Phrase rest) {
        this.lead = lead;
        this.rest = rest;
    }

    /** Its words, with the numbers and sides of a figure. What the figure lacks is left out. */
    public String words(Figure figure) {
        return (lead + " " + rest.in(new Sight(figure))).strip();
    }

    /** The same without its subject, such as "where k touches side". */
    public String predicate(Figure figure) {
        return rest.in(new Sight(figure));
    }

    /** The constraints that it uses, in the order of their lines. */
    public List<Constraint> constraints() {
        return cited.stream()
                .sorted(Comparator.comparingInt(each -> each.place().line()))
                .toList();
    }

    public List<Integer> lines() {
        return constraints().stream()
                .map(each -> each.place().line())
                .filter(line -> line > 0)
                .distinct()
                .toList();
    }
}
