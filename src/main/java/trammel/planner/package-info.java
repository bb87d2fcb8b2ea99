/** Builds a plan from a guide by trying the rules in their order. Uses its three stages: reduce, build and rules. */
@NullMarked
package trammel.planner;

import org.jspecify.annotations.NullMarked;
