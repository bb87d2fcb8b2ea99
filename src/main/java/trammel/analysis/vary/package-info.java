/** Ranges and sweeps of a held branch. Uses the solver and what it uses. */
@NullMarked
package trammel.analysis.vary;

import org.jspecify.annotations.NullMarked;
