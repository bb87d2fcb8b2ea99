/** Lists and counts the figures of a tree. Uses the solver and what it uses. */
@NullMarked
package trammel.analysis.enumerate;

import org.jspecify.annotations.NullMarked;
