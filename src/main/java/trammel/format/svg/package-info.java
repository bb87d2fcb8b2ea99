/** Pictures as SVG text: annotated, true to scale, many together, animated, and trees. Uses the scene and the model. */
@NullMarked
package trammel.format.svg;

import org.jspecify.annotations.NullMarked;
