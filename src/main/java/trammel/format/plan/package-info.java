/** The printed form of a compiled plan. May use the language and the planner. */
@NullMarked
package trammel.format.plan;

import org.jspecify.annotations.NullMarked;
