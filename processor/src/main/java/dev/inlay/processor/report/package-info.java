/**
 * The back end that prints layouts and matchers as one HTML page. The page has no script and loads nothing, and all that
 * a user has named reaches it through {@code Markup}, as text.
 *
 * <ul>
 *   <li>A <b>lane</b> is one line of a bit diagram: 32 or 64 bits of a word or a block, to scale.
 *   <li>A <b>box</b> is a node of a flowchart, and a <b>port</b> is the place at its foot where an arrow starts.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.report;

import org.jspecify.annotations.NullMarked;
