/**
 * What the tests of several modules share. A <b>tool</b> is a program from outside the project, such as {@code gcc},
 * whose output a test takes as the truth.
 */
@NullMarked
package dev.inlay.testing;

import org.jspecify.annotations.NullMarked;
