/**
 * What a user wrote about layouts, as plain records. Nothing here is checked beyond its syntax, and bits still have the
 * user's own numbers.
 *
 * <ul>
 *   <li>A <b>declaration</b> is one {@code @Layout}.
 *   <li>A <b>case</b> is a record or a sealed interface of a hierarchy, with its <b>marks</b>: the annotations that say
 *       how it is recognised and whether it lies behind a pointer.
 *   <li>A <b>field</b> is a component of such a record, with its annotations.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.declaration;

import org.jspecify.annotations.NullMarked;
