/** Reads the workplane groups of SolveSpace files as {@code .gcs} text. Uses only {@code trammel.format.cad} and the JDK. */
@NullMarked
package trammel.format.solvespace;

import org.jspecify.annotations.NullMarked;
