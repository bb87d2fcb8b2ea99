/** Opens a file of any format that Trammel reads, as texts in the language. May use the readers. */
@NullMarked
package trammel.format.input;

import org.jspecify.annotations.NullMarked;
