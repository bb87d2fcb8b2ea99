/** Turns clicks and typed values into statements: the drawing tools, what they infer, and dimensions. */
@NullMarked
package trammel.draw;

import org.jspecify.annotations.NullMarked;
