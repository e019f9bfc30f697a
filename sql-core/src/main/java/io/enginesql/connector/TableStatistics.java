package io.enginesql.connector;

import java.io.Serializable;

/** Estimates for choosing a plan. No answer depends on them. */
public record TableStatistics(long rows, long bytes) implements Serializable {}
