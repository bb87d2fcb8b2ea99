package trammel.draw;

import java.util.List;
import trammel.format.scene.Xy;

/**
 * A click, or the pointer where the next one would fall.
 *
 * @param on the point under it, or else the curves, the nearest first; none on bare paper
 * @param reach how far it may be moved to where a constraint holds; 0 if nothing is to be inferred
 */
public record Click(Xy at, List<String> on, double reach) {
    /** The same on bare paper, for a click whose place a typed value decides. */
    Click bare() {
        return new Click(at, List.of(), reach);
    }
}
