/**
 * Trammel's public API. The packages below this one are internal, and may change in any release.
 *
 * <p>Read or build a {@link trammel.Sketch}, compile it once to a {@link trammel.Plan}, and solve that as often as you
 * like; each {@link trammel.Result} has a {@link trammel.Figure} or says why not. Lengths are millimetres, and angles
 * degrees. All types are immutable and safe to share between threads, but for {@link trammel.SketchBuilder}, {@link
 * trammel.Editor} and {@link trammel.Debugger}. Interrupting a thread ends its search with a {@link java.util.concurrent.CancellationException}.
 */
@NullMarked
package trammel;

import org.jspecify.annotations.NullMarked;
