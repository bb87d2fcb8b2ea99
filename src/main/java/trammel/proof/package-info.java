/** Whether a claim about all figures is proved, and if not, why. Uses no other package. */
@NullMarked
package trammel.proof;

import org.jspecify.annotations.NullMarked;
