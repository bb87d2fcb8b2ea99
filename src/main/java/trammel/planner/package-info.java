/** The symbolic phase: a problem in, a compiled solver out. Uses the tree and what it uses. */
@NullMarked
package trammel.planner;

import org.jspecify.annotations.NullMarked;
