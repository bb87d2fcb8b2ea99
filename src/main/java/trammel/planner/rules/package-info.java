/** What the planner tries when single steps run out. Uses the construction and the reduction. */
@NullMarked
package trammel.planner.rules;

import org.jspecify.annotations.NullMarked;
