/** The annotation processor. {@code Pipeline} shows the whole compiler; each stage is a package below this one. */
@NullMarked
package dev.inlay.processor;

import org.jspecify.annotations.NullMarked;
