/** Answers and figures as JSON. May use the packages up to analysis. */
@NullMarked
package trammel.format.json;

import org.jspecify.annotations.NullMarked;
