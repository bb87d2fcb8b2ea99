/** What the questions asked of a tree share: threads, progress and wording. Uses the tree and what it uses. */
@NullMarked
package trammel.analysis;

import org.jspecify.annotations.NullMarked;
