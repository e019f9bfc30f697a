package io.enginesql.function.internal.registry;

/** What a call means, and the name of a column that holds it. */
public record Resolved<T>(T value, String text) {}
