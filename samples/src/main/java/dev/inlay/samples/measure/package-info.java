/** Programs that measure the runtime. */
@NullMarked
package dev.inlay.samples.measure;

import org.jspecify.annotations.NullMarked;
