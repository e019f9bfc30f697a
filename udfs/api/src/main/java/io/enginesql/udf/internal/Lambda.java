package io.enginesql.udf.internal;

import io.enginesql.types.StructField;
import io.enginesql.udf.spi.BoundLambda;
import java.util.List;

/** A lambda in a call, whose body can be bound only once the function says what it passes. */
public interface Lambda {
  int parameterCount();

  /** Binds the body. Of each field, only the type and whether it may be null count. */
  BoundLambda bind(List<StructField> parameters);

  /** How the lambda shows in a column's name. Asked after {@link #bind}. */
  String text();
}
