/** Closed-form kernels on numbers, and the one place where tolerance is decided. Uses no other package. */
@NullMarked
package trammel.geometry;

import org.jspecify.annotations.NullMarked;
