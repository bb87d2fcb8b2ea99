/** The numeric phase: a plan lowered to a flat program, and the walks over its tree. Uses the plan and what it uses. */
@NullMarked
package trammel.tree;

import org.jspecify.annotations.NullMarked;
