/**
 * Red-black trees as the Linux kernel lays them out, less the parent pointer, with balancing as one nested pattern.
 */
@NullMarked
package dev.inlay.samples.redblack;

import org.jspecify.annotations.NullMarked;
