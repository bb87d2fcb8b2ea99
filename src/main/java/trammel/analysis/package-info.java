/** Questions asked of a tree: its figures, ranges, sweeps, what is free and why it failed. Uses the planner and below. */
@NullMarked
package trammel.analysis;

import org.jspecify.annotations.NullMarked;
