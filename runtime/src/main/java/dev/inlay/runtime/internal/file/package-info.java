/**
 * Saved files, in the one format that {@code docs/files.md} specifies. Start at {@link
 * dev.inlay.runtime.internal.file.Filer}.
 *
 * <ul>
 *   <li>A file is a <b>header</b>, a <b>label</b> and a heap. The bytes of {@code toBytes} are a file too.
 *   <li>The label is the layout's name and its <b>description</b>, whose hash is the <b>fingerprint</b>.
 *   <li>The <b>root</b> is the word of the value, or the elements of the array. It lies at the end of the heap.
 *   <li>A <b>codec</b> is what a generated class tells this package about its layout.
 *   <li>A <b>draft</b> is a file that is being written under another name.
 * </ul>
 */
@NullMarked
package dev.inlay.runtime.internal.file;

import org.jspecify.annotations.NullMarked;
