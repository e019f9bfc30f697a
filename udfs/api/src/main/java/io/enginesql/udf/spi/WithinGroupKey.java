package io.enginesql.udf.spi;

/** One key of {@code WITHIN GROUP (ORDER BY ...)}, with its text for the column's name. */
public record WithinGroupKey(
    Expression value, String text, boolean ascending, boolean nullsFirst) {}
