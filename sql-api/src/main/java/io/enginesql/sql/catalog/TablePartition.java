package io.enginesql.sql.catalog;

import java.io.Serializable;

/** A partition of a table, written as {@code a=1/b=2}. */
public record TablePartition(String partition) implements Serializable {}
