package io.enginesql.rdd.internal.serial;

/** Marks handles that stay the same object when what holds them is copied within this JVM. */
public interface SharedByReference {}
