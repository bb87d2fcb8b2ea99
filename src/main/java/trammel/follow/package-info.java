/** Carries a figure to other values. It alone says whether one figure continues another. Uses the planner and the tree. */
@NullMarked
package trammel.follow;

import org.jspecify.annotations.NullMarked;
