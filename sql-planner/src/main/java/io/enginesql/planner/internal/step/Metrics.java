package io.enginesql.planner.internal.step;

import io.enginesql.types.StructType;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import java.io.Serializable;
import java.util.List;

/**
 * Aggregates of the rows that pass a point of a plan, which are reported beside its result.
 *
 * @param calls their arguments are columns, which number the inputs of {@link Step.Observe}
 * @param results a value for each field of the schema, whose columns number the calls
 * @param owner stands for whoever asked, and tells these metrics from others that look alike
 */
public record Metrics(
    List<AggregateCall> calls, List<Expression> results, StructType schema, Serializable owner)
    implements Serializable {}
