package io.enginesql.parser.internal.statement;

import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.types.DataType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Commands on functions. */
public sealed interface FunctionCommand extends Statement {
  /** What every CREATE FUNCTION starts with. */
  record Header(List<String> name, boolean temporary, boolean replace, boolean ifNotExists) {}

  /** A JAR, FILE or ARCHIVE that a function needs. */
  record Resource(String kind, String path) {}

  /** CREATE FUNCTION AS 'class'. */
  record CreateFromClass(Header header, String className, List<Resource> resources)
      implements FunctionCommand {}

  /**
   * CREATE FUNCTION RETURN.
   *
   * @param returnType a struct for a table function; null if the body is to decide
   * @param body a relation for a table function, and else an expression
   * @param bodyText parses as a query for a table function, and else as an expression
   * @param dataAccess CONTAINS SQL or READS SQL DATA
   */
  record CreateFromSql(
      Header header,
      List<ColumnDefinition> parameters,
      boolean returnsTable,
      @Nullable DataType returnType,
      @Nullable String comment,
      @Nullable Boolean deterministic,
      @Nullable String dataAccess,
      SyntaxNode body,
      String bodyText)
      implements FunctionCommand {}

  /** DROP FUNCTION. */
  record Drop(List<String> name, boolean temporary, boolean ifExists) implements FunctionCommand {}
}
