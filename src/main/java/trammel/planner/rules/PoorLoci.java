package trammel.planner.rules;

import trammel.planner.build.Move;

/** Takes one single step that was put off, because its loci cross at a shallow angle or touch in the guide. */
public record PoorLoci(Move.Rank worst) implements Rule {
    @Override
    public boolean apply(Situation situation) {
        return situation.propagation.advance(worst);
    }
}
