package trammel.explore;

/**
 * One step of the debugger: an object or a number of the figure, after its helpers.
 *
 * @param index its place in the plan, from 0
 * @param line the source line that declares it, or 0
 * @param branches whether one of its steps can have several results
 * @param alias whether it only gives another name to a point that is already placed
 */
public record Layer(int index, String name, int line, boolean branches, boolean alias) {}
