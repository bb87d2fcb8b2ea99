/**
 * The explorer in a browser: a server on the loopback interface, and the page that it serves. It drives {@code explore}
 * and solves nothing itself. It touches no file but the one that it was opened on.
 */
@NullMarked
package trammel.web;

import org.jspecify.annotations.NullMarked;
