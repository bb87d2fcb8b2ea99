/** Reads the sketches of FreeCAD documents as {@code .gcs} text. Uses only {@code trammel.format.cad} and the JDK. */
@NullMarked
package trammel.format.freecad;

import org.jspecify.annotations.NullMarked;
