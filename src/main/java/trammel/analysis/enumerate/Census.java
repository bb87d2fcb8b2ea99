package trammel.analysis.enumerate;

import java.math.BigInteger;
import trammel.proof.Certainty;

/**
 * What became of the branches of the tree of possibilities, in which every step has all the results that it can have.
 * A branch counts under the first thing that ended it.
 *
 * @param failed a step had no result
 * @param broken a constraint does not hold: the false branches
 * @param repeated another branch gives the same figure, as where loci touch
 * @param filtered the condition left them out
 * @param unsorted figures met once memory was full, which may be new or repeated
 * @param steps how many results the walk had to try to learn this
 * @param certainty whether the problem has no figures but those that were kept
 */
public record Census(
        BigInteger failed,
        BigInteger broken,
        BigInteger repeated,
        BigInteger filtered,
        BigInteger unsorted,
        BigInteger kept,
        long steps,
        Certainty certainty) {
    public BigInteger possible() {
        return failed.add(broken).add(repeated).add(filtered).add(unsorted).add(kept);
    }
}
