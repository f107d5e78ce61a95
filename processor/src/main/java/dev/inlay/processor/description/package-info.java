/**
 * The <b>description</b> of a layout: text that says what its bytes mean, and nothing else. Every saved file holds it,
 * and its hash is the file's fingerprint, so <b>not one character of the output may ever change</b> for a layout that
 * could be saved before. {@code docs/files.md} gives the grammar. A picture, by contrast, is for people and may improve.
 */
@NullMarked
package dev.inlay.processor.description;

import org.jspecify.annotations.NullMarked;
