/** Expression trees, symbolic derivatives, Newton's method, path tracking and rank. Knows no geometry. */
@NullMarked
package trammel.algebra;

import org.jspecify.annotations.NullMarked;
