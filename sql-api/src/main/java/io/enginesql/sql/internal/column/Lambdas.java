package io.enginesql.sql.internal.column;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.LambdaNode;
import io.enginesql.rdd.function.Function3;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Mapping;
import io.enginesql.sql.Column;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Turns Java functions of Columns into SQL's lambdas. */
public final class Lambdas {
  // Nested lambdas must not hide each other's parameters.
  private static final AtomicLong NEXT = new AtomicLong(1);

  private Lambdas() {}

  public static Column of(Function<Column, Column> body) {
    return lambda(1, parameters -> body.apply(parameters.get(0)));
  }

  public static Column of(BiFunction<Column, Column, Column> body) {
    return lambda(2, parameters -> body.apply(parameters.get(0), parameters.get(1)));
  }

  public static Column of(Function3<Column, Column, Column, Column> body) {
    return lambda(
        3, parameters -> body.call(parameters.get(0), parameters.get(1), parameters.get(2)));
  }

  private static Column lambda(int count, Mapping<List<Column>, Column> body) {
    List<String> names =
        Lists.map(Lists.range(0, count), i -> "xyz".charAt(i) + "_" + NEXT.getAndIncrement());
    return Columns.of(
        new LambdaNode(
            names, Columns.node(Iterators.call(body, Lists.map(names, Column::new))), null));
  }
}
