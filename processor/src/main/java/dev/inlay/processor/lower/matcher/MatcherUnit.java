package dev.inlay.processor.lower.matcher;

import dev.inlay.processor.ir.Facade;
import dev.inlay.processor.picture.Flowchart;

/** A lowered matcher: the class with {@code match} and {@code describe}, and the graph that it runs. */
public record MatcherUnit(Facade facade, Flowchart flowchart) {}
