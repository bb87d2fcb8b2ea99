/**
 * The one description of a picture that every drawing format and front end reads: what is where, and what it stands
 * for. Uses the model; solves nothing and writes no format.
 */
@NullMarked
package trammel.format.scene;

import org.jspecify.annotations.NullMarked;
