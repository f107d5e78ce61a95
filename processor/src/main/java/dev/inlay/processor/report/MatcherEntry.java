package dev.inlay.processor.report;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.picture.Flowchart;

/** A matcher, with the graph that it runs. */
public record MatcherEntry(ClassName name, Flowchart flowchart) {}
