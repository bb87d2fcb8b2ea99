/**
 * The debugger's state and moves; start at {@link trammel.explore.Explorer}. Uses the solver, the analyses and the
 * formats, and knows no terminal and no HTTP.
 */
@NullMarked
package trammel.explore;

import org.jspecify.annotations.NullMarked;
