/**
 * What the processor asks of a native back end, which it finds through {@link java.util.ServiceLoader}.
 *
 * <ul>
 *   <li>A <b>member</b> of a library is an annotated type. It gives the library one unit or more.
 *   <li>The <b>crossing</b> is the one JNI method of a generated class, and what both sides know about it.
 *   <li>A <b>site</b> is the number by which native code tells Java which fault has happened.
 *   <li>A <b>fingerprint</b> stands for the native code of one unit. It is part of the JNI method's name, so a class can
 *       never be bound to other code than that which was compiled with it.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.spi;

import org.jspecify.annotations.NullMarked;
