/**
 * Layouts and decision graphs in words, for people to read. The same words go into {@code describe()}, Javadoc and the
 * report.
 *
 * <ul>
 *   <li>A <b>diagram</b> shows a layout, with a <b>figure</b> for each form.
 *   <li>A figure has a <b>row</b> for the word and one for each block, and a row is cut into <b>cells</b>.
 *   <li>A <b>flowchart</b> shows the decision graph of a matcher.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.picture;

import org.jspecify.annotations.NullMarked;
