/**
 * Patricia trees: maps from {@code long} to {@code long}, after Okasaki and Gill's "Fast Mergeable Integer Maps". Two of
 * their variants have components, so one low bit cannot tell them apart. One kernel serves all layouts.
 */
@NullMarked
package dev.inlay.samples.patricia;

import org.jspecify.annotations.NullMarked;
