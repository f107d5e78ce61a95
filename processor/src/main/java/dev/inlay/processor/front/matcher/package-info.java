/** Reads {@code @Match} interfaces. It uses the standard model of the language alone, so any compiler will do. */
@NullMarked
package dev.inlay.processor.front.matcher;

import org.jspecify.annotations.NullMarked;
