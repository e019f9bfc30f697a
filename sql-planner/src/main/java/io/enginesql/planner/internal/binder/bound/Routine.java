package io.enginesql.planner.internal.binder.bound;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function that a name can stand for. */
public sealed interface Routine {
  /** A function that is written in Java. */
  record Declared(FunctionDeclaration declaration) implements Routine {}

  /**
   * A function that is written in SQL, and bound anew for each call.
   *
   * @param resultType a struct for a table function; null if the body decides
   * @param body a query for a table function, and else an expression
   * @param lookup what the names in the body mean
   */
  record Sql(
      String name,
      List<ColumnDefinition> parameters,
      @Nullable DataType resultType,
      SyntaxNode body,
      Lookup lookup,
      SqlSettings settings)
      implements Routine {
    public boolean returnsTable() {
      return body instanceof RelationNode;
    }
  }
}
