/** The debugger's console: its commands, its words and its drawings. All that it does goes through an explorer. */
@NullMarked
package trammel.console;

import org.jspecify.annotations.NullMarked;
