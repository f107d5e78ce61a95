/** Errors in a user's program: what went wrong, as a code and a message, and on which of the user's lines. */
@NullMarked
package dev.inlay.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
