/**
 * Integers as OCaml's Zarith library keeps them, and their order. After Baudon, Radanne and Gonnord, "Bit-Stealing Made
 * Legal", Figs. 2 and 7.
 */
@NullMarked
package dev.inlay.samples.zarith;

import org.jspecify.annotations.NullMarked;
