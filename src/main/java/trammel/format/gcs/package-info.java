/** The {@code .gcs} language: reading it into a problem, and writing sketches and plans. Uses plan, model and algebra. */
@NullMarked
package trammel.format.gcs;

import org.jspecify.annotations.NullMarked;
