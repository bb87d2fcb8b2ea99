/** The command line: one class a command, and the options and streams that they share. May use every other package. */
@NullMarked
package trammel.cli;

import org.jspecify.annotations.NullMarked;
