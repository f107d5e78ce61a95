/** Draws a layout as text, for {@code describe()} and the Javadoc of its handle. */
@NullMarked
package dev.inlay.processor.picture;

import org.jspecify.annotations.NullMarked;
