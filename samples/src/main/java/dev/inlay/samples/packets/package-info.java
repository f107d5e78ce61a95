/** Network headers. With big-endian bytes and bit 0 at the top, a record reads like the diagram of its RFC. */
@NullMarked
package dev.inlay.samples.packets;

import org.jspecify.annotations.NullMarked;
