package io.enginesql.sql.internal.typed;

import io.enginesql.sql.Column;
import io.enginesql.sql.Encoder;
import io.enginesql.sql.expressions.Aggregator;
import io.enginesql.sql.expressions.UserDefinedFunction;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.function.JavaFunctions;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.io.Serializable;
import java.util.Locale;

/** What {@code udf} and {@code udaf} make. */
public final class DeclaredFunction extends UserDefinedFunction {
  private static final long serialVersionUID = 1;

  private final Declarer declarer;
  private final String name;
  private final boolean nullable;
  private final boolean deterministic;

  private interface Declarer extends Serializable {
    FunctionDeclaration declare(DeclaredFunction function);
  }

  private DeclaredFunction(
      Declarer declarer, String name, boolean nullable, boolean deterministic) {
    this.declarer = declarer;
    this.name = name;
    this.nullable = nullable;
    this.deterministic = deterministic;
  }

  public static UserDefinedFunction scalar(Object udf, DataType returnType) {
    return new DeclaredFunction(
        self -> JavaFunctions.scalar(self.name, udf, returnType, self.deterministic, self.nullable),
        "UDF",
        true,
        true);
  }

  public static UserDefinedFunction aggregate(Aggregator<?, ?, ?> aggregator, Encoder<?> input) {
    return new DeclaredFunction(
        self -> Aggregators.declare(self.name, aggregator, input),
        aggregator.getClass().getSimpleName().toLowerCase(Locale.ROOT),
        true,
        true);
  }

  public FunctionDeclaration declaration() {
    return declarer.declare(this);
  }

  @Override
  public Column apply(Column... arguments) {
    return Columns.of(Calls.routine(declaration(), Columns.nodes(arguments)));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean nullable() {
    return nullable;
  }

  @Override
  public boolean deterministic() {
    return deterministic;
  }

  @Override
  public UserDefinedFunction withName(String newName) {
    return new DeclaredFunction(declarer, newName, nullable, deterministic);
  }

  @Override
  public UserDefinedFunction asNonNullable() {
    return new DeclaredFunction(declarer, name, false, deterministic);
  }

  @Override
  public UserDefinedFunction asNondeterministic() {
    return new DeclaredFunction(declarer, name, nullable, false);
  }
}
