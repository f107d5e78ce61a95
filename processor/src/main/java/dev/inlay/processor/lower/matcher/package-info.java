/**
 * Checks a matcher and turns it into functions: {@code match} and {@code describe} for Java, and exports for C.
 *
 * <ul>
 *   <li>A <b>subject</b> is a scrutinee with its layout and the variables that hold it.
 *   <li>A <b>case</b> is an arm that has passed the checks: its patterns are parsed, and each parameter has a face.
 *   <li>A <b>leaf</b> is a node of the graph that picks an arm. An arm has one for each way in which its variables can lie.
 *   <li>A <b>path</b> leads from the root of the graph to a leaf whose arm is called.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.lower.matcher;

import org.jspecify.annotations.NullMarked;
