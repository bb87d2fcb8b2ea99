/**
 * What the readers of CAD files share: their result, their limits, and the builder of the {@code .gcs} text that they
 * produce.
 */
@NullMarked
package trammel.format.cad;

import org.jspecify.annotations.NullMarked;
