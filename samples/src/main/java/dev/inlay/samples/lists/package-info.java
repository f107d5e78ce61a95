/** One list type in two layouts, after Example 3.3 of "Compiling Morphisms of Algebraic Data Types". */
@NullMarked
package dev.inlay.samples.lists;

import org.jspecify.annotations.NullMarked;
