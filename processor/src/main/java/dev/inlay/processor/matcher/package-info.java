/**
 * A {@code @Match} interface as the user declared it. Its patterns are still text, since their types come from layouts.
 *
 * <ul>
 *   <li>A <b>scrutinee</b> is a value that is matched.
 *   <li>An <b>arm</b> is a pattern with the method to call when it fits, and perhaps a <b>guard</b>: a method that must
 *       agree first. Each is a <b>callback</b>, which takes the pattern's variables by name.
 * </ul>
 */
@NullMarked
package dev.inlay.processor.matcher;

import org.jspecify.annotations.NullMarked;
