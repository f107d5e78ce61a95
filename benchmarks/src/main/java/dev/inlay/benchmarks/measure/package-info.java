/** Programs that time what is too long, or too large, for JMH: graphs, files and builds. */
@NullMarked
package dev.inlay.benchmarks.measure;

import org.jspecify.annotations.NullMarked;
