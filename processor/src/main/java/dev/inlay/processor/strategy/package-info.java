/**
 * Turns declarations into forms. The explicit layout is one rule, and each automatic strategy is another. What comes out
 * is not checked yet.
 *
 * <ul>
 *   <li>A <b>subject</b> is a type to be laid out, in a <b>style</b>: by which rule, in which byte order, and with which
 *       layouts for the types inside. A subject without a {@code @Layout} is <b>anonymous</b>.
 *   <li>A <b>rule</b> gives a subject its <b>plan</b>: the width of its word now, and its forms later. Words cannot
 *       contain each other but blocks can, so recursive types need nothing more than these two steps.
 *   <li>A <b>part</b> is a component that is measured but not yet placed. A <b>draft</b> is a form while it is filled.
 *   <li>A <b>slot</b> is the bits that a pointer takes, its spare ones included.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.strategy;

import org.jspecify.annotations.NullMarked;
