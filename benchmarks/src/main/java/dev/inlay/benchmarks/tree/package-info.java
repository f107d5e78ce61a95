/** A persistent red-black tree of random keys: building it key by key, finding each key, and adding up all. */
@NullMarked
package dev.inlay.benchmarks.tree;

import org.jspecify.annotations.NullMarked;
