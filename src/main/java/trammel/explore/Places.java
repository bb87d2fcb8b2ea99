package trammel.explore;

import java.util.List;
import trammel.model.Figure;
import trammel.tree.Branch;

/**
 * Where the tree lets an object lie.
 *
 * @param list each place once, those that change the fewest choices first
 * @param complete false if there may be others, as when the search ended early
 */
public record Places(List<Spot> list, boolean complete) {

    /**
     * One place.
     *
     * @param figure the checked figure that has the object there and changes the fewest choices
     * @param changes how many choices differ from the present ones; 0 for the present place
     */
    public record Spot(Branch branch, Figure figure, int changes) {}
}
