/** Multifunctions, definitions, the dependence graph and layers, as plain data. Uses the model and what it uses. */
@NullMarked
package trammel.plan;

import org.jspecify.annotations.NullMarked;
