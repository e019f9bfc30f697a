package io.enginesql.sql.internal.column;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code withField} and {@code dropFields}: functions that build a struct anew once its type is
 * known.
 */
public final class StructEdits {
  private StructEdits() {}

  public static ExpressionNode withField(ExpressionNode struct, String path, ExpressionNode value) {
    return edit("WithField(" + path + ")", ColumnNames.parts(path), List.of(struct, value));
  }

  public static ExpressionNode dropField(ExpressionNode struct, String path) {
    return edit("DropField(" + path + ")", ColumnNames.parts(path), List.of(struct));
  }

  private static ExpressionNode edit(
      String label, List<String> path, List<ExpressionNode> arguments) {
    FunctionDeclaration function =
        FunctionDeclaration.function("update_fields", "", "", "")
            .repeated(ArgumentType.ANY)
            .shownAs("{name}({0}, " + label.replace('{', '(') + ")")
            .scalar(
                call ->
                    edited(
                        call.argument(0),
                        path,
                        call.count() > 1 ? call.argument(1) : null,
                        call.settings()));
    return Calls.routine(function, arguments);
  }

  /** Without a value, the field is dropped. */
  private static Expression edited(
      Expression struct, List<String> path, @Nullable Expression value, SqlSettings settings) {
    if (!(struct.type() instanceof StructType type)) {
      throw new AnalysisException(
          "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
          "Only a struct has fields to change, but this is " + struct.type().sql() + ".");
    }
    String name = path.get(0);
    List<Expression> pairs = new ArrayList<>();
    boolean found = false;
    for (StructField field : type.fields()) {
      boolean matches = settings.sameName(field.name(), name);
      found |= matches;
      Expression old =
          FunctionRegistry.call(".", settings, null, struct, Expression.Literal.of(field.name()));
      Expression changed =
          !matches
              ? old
              : path.size() > 1
                  ? edited(old, path.subList(1, path.size()), value, settings)
                  : value;
      if (changed != null) {
        pairs.addAll(List.of(Expression.Literal.of(matches ? name : field.name()), changed));
      }
    }
    if (!found && path.size() > 1) {
      throw new AnalysisException("FIELD_NOT_FOUND", type.sql() + " has no field `" + name + "`.");
    }
    if (!found && value != null) {
      pairs.addAll(List.of(Expression.Literal.of(name), value));
    }
    if (pairs.isEmpty()) {
      throw new AnalysisException(
          "DATATYPE_MISMATCH.CANNOT_DROP_ALL_FIELDS", "A struct must keep at least one field.");
    }
    Expression result =
        FunctionRegistry.call("named_struct", settings, null, pairs.toArray(new Expression[0]));
    return struct.nullable()
        ? Expression.Case.ifElse(
            Expressions.isNotNull(struct), result, Expression.Literal.nullOf(result.type()))
        : result;
  }
}
