/**
 * The pattern language: from text to patterns and back, and what a list of patterns covers.
 *
 * <ul>
 *   <li>A <b>scrutinee</b> is a value that is matched, and a <b>row</b> has one pattern for each scrutinee.
 *   <li>A <b>gap</b> is a value that no row matches. A row or an alternative is <b>dead</b> when no value reaches it.
 *   <li>A <b>position</b> is a scrutinee, or a component of one variant at another position.
 *   <li>A <b>domain</b> is the values that can stand at a position: all of its type, or those that a layout can hold.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.pattern;

import org.jspecify.annotations.NullMarked;
