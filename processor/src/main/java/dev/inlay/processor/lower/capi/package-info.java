/**
 * The functions that C calls. They are IR like any other, and differ in what they take: a value of a layout is its word,
 * an enum its ordinal, and none of it can be trusted.
 */
@NullMarked
package dev.inlay.processor.lower.capi;

import org.jspecify.annotations.NullMarked;
