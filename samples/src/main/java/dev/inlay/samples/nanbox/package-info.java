/** JavaScriptCore's 64-bit values, after Appendix A of "Bit-Stealing Made Legal". */
@NullMarked
package dev.inlay.samples.nanbox;

import org.jspecify.annotations.NullMarked;
