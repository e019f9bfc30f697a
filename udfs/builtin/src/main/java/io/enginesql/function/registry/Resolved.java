package io.enginesql.function.registry;

/** What a call means, and the name of a column that holds it. */
public record Resolved<T>(T value, String text) {}
