/** A plan under construction: what is known in each frame, and the single steps that follow. Uses the reduction. */
@NullMarked
package trammel.planner.build;

import org.jspecify.annotations.NullMarked;
