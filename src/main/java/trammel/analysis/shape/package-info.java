/** Whether a figure still has the shape that was drawn: what has reversed, and what has come to cross. Uses the solver. */
@NullMarked
package trammel.analysis.shape;

import org.jspecify.annotations.NullMarked;
