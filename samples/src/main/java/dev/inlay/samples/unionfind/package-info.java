/**
 * Union-find with ranks and path halving. Blocks never change, so the mutable cells are the elements of an array, and a
 * link is an index. One kernel serves all layouts.
 */
@NullMarked
package dev.inlay.samples.unionfind;

import org.jspecify.annotations.NullMarked;
