package io.enginesql.function.internal.registry;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.WindowFunction;

/** Resolves calls against declarations, built-in or not. Each method is for some of the kinds. */
public final class Calls {
  private Calls() {}

  /** For scalar functions and generators. */
  public static Resolved<Expression> scalar(FunctionDeclaration function, BoundCall call) {
    return resolve(function, call, Expression.class);
  }

  /** For aggregates. The result may have a filter already, to which FILTER must be added. */
  public static Resolved<AggregateCall> aggregate(FunctionDeclaration function, BoundCall call) {
    return resolve(function, call, AggregateCall.class);
  }

  /** For window functions and aggregates. */
  public static Resolved<WindowFunction> window(FunctionDeclaration function, BoundCall call) {
    if (function.kind() != FunctionDeclaration.Kind.AGGREGATE) {
      return resolve(function, call, WindowFunction.class);
    }
    Resolved<AggregateCall> aggregate = aggregate(function, call);
    return new Resolved<>(new WindowFunction.OverFrame(aggregate.value()), aggregate.text());
  }

  private static <T> Resolved<T> resolve(
      FunctionDeclaration function, BoundCall call, Class<T> result) {
    try {
      checkClauses(function, call);
      Site site = Site.checked(function, call, ArgumentOrder.arrange(function.signature(), call));
      T value = result.cast(function.resolver().resolve(site));
      return new Resolved<>(value, site.columnName());
    } catch (SqlException e) {
      throw e.at(call.position());
    }
  }

  private static void checkClauses(FunctionDeclaration function, BoundCall call) {
    if (call.distinct() && function.kind() != FunctionDeclaration.Kind.AGGREGATE) {
      throw unsupportedClause(call, "DISTINCT");
    }
    if (call.ignoreNulls() && !function.is(FunctionDeclaration.Trait.NULL_TREATMENT)) {
      throw unsupportedClause(call, "IGNORE NULLS");
    }
    if (!call.order().isEmpty() && !function.is(FunctionDeclaration.Trait.WITHIN_GROUP)) {
      throw unsupportedClause(call, "WITHIN GROUP");
    }
  }

  private static SqlException unsupportedClause(BoundCall call, String clause) {
    return new AnalysisException(
        "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX",
        "`" + call.name() + "` cannot be called with " + clause + ".");
  }
}
