/**
 * Tells a plan in words. It reads the constraints in the reasons of each layer, finds the shortest way in which a
 * draughtsman would get the layer's object from them, and says that. It may use the model and the plan, and nothing
 * here runs unless words are asked for.
 */
@NullMarked
package trammel.narrate;

import org.jspecify.annotations.NullMarked;
