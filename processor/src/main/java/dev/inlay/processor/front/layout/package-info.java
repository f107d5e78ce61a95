/** Reads the annotations of layouts into the records of {@code declaration}, and refuses those that contradict themselves. */
@NullMarked
package dev.inlay.processor.front.layout;

import org.jspecify.annotations.NullMarked;
