/** Expression trees, their derivatives and their flat code. Knows no geometry, and uses only the tolerances. */
@NullMarked
package trammel.algebra.expr;

import org.jspecify.annotations.NullMarked;
