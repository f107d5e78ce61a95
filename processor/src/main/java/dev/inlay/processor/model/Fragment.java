package dev.inlay.processor.model;

import dev.inlay.processor.diagnostic.Origin;

/**
 * A stored part of a value.
 *
 * @param variable its name in the form's provenance, which is also the name of the user's component
 */
public record Fragment(String variable, Type type, Spot spot, Encoding encoding, Origin origin) {}
