/**
 * A second implementation of the manual's rules for explicit layouts: slow, bit by bit, and sharing no code with Inlay.
 *
 * <p>A {@link dev.inlay.tests.property.model.Layout} holds what a user writes. {@link
 * dev.inlay.tests.property.model.Form} works out where everything lies, {@link dev.inlay.tests.property.model.Encoder}
 * turns a value into an {@link dev.inlay.tests.property.model.Image}, and {@link dev.inlay.tests.property.model.Bytes}
 * puts an image into memory or compares the two. Where a strategy chooses the bits, the model knows only which values fit.
 */
package dev.inlay.tests.property.model;
