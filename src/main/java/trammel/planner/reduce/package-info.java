/**
 * The first stage of planning: a problem with its points, lengths, directions and lines merged, and a guide that gives
 * each of its variables a value. Only this package writes to either, and only while it builds them. Uses the plan.
 */
@NullMarked
package trammel.planner.reduce;

import org.jspecify.annotations.NullMarked;
