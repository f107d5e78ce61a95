/**
 * The Java back end: prints programs, and the classes that hold them, as source that a careful person could have
 * written.
 *
 * <p>An <b>entry</b> is a function that users call, a <b>helper</b> one that becomes a private static method, and an
 * <b>import</b> one that the program calls and the class supplies. A <b>phrase</b> is the text of an expression.
 */
@NullMarked
package dev.inlay.processor.java;

import org.jspecify.annotations.NullMarked;
