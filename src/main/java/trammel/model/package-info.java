/** The immutable problem: objects, values, constraints, sketch and source positions. Uses geometry and algebra. */
@NullMarked
package trammel.model;

import org.jspecify.annotations.NullMarked;
