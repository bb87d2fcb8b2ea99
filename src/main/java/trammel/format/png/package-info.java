/** The annotated picture as PNG. Uses the scene, and is the only package that touches the JRE's desktop module. */
@NullMarked
package trammel.format.png;

import org.jspecify.annotations.NullMarked;
