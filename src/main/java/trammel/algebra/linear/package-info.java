/** Sparse rank and linear solves. Knows no geometry, and uses expressions and the tolerances. */
@NullMarked
package trammel.algebra.linear;

import org.jspecify.annotations.NullMarked;
