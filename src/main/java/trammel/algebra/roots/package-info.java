/** The search for all real roots of a system. Knows no geometry, and uses the rest of the algebra. */
@NullMarked
package trammel.algebra.roots;

import org.jspecify.annotations.NullMarked;
