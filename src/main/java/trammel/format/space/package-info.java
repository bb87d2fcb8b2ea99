/** Writes figures for programs that show three dimensions. */
@NullMarked
package trammel.format.space;

import org.jspecify.annotations.NullMarked;
