package dev.inlay.benchmarks.measure;

import dev.inlay.annotations.Layout;
import java.util.List;

/** A tree of lists and strings, with a word of more than 64 bits. */
@Layout
sealed interface Document {
    record Real(double value) implements Document {}

    record Text(String value) implements Document {}

    record Items(List<Document> items) implements Document {}
}
