/** Hand-written JNI functions, in {@code src/main/c/bridge.c}, that work on Java's heaps through a library's C API. */
@NullMarked
package dev.inlay.samples.jni;

import org.jspecify.annotations.NullMarked;
