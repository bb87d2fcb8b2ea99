/** Damped Newton steps, continuation, and finite motions. Knows no geometry, and uses the linear solves. */
@NullMarked
package trammel.algebra.newton;

import org.jspecify.annotations.NullMarked;
