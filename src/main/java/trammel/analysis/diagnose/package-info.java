/** What is free, redundant or in conflict. Uses enumeration, the solver and what they use. */
@NullMarked
package trammel.analysis.diagnose;

import org.jspecify.annotations.NullMarked;
