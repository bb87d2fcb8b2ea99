/** Reads the sketches of FreeCAD documents as {@code .gcs} text, with their parameters, and writes figures back. */
@NullMarked
package trammel.format.freecad;

import org.jspecify.annotations.NullMarked;
