/** Writes files so that a failure loses nothing. Uses only the JDK. */
@NullMarked
package trammel.format.file;

import org.jspecify.annotations.NullMarked;
