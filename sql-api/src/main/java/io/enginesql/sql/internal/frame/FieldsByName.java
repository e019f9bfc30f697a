package io.enginesql.sql.internal.frame;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.FieldAccess;
import io.enginesql.parser.internal.expression.LambdaNode;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts the fields of structs, at any depth, in the order of another type. */
final class FieldsByName {
  private FieldsByName() {}

  /**
   * The value with the wanted fields, of which missing ones are null. Other types stay as they are.
   */
  static ExpressionNode arrange(
      ExpressionNode value, DataType type, DataType wanted, SqlSettings settings) {
    if (Types.sameIgnoringNullability(type, wanted)) {
      return value;
    }
    if (type instanceof ArrayType array
        && wanted instanceof ArrayType target
        && array.elementType().kind().isNested()) {
      ExpressionNode element =
          arrange(
              new ColumnName(List.of("#element"), null),
              array.elementType(),
              target.elementType(),
              settings);
      return Calls.function(
          "transform", List.of(value, new LambdaNode(List.of("#element"), element, null)));
    }
    if (!(type instanceof StructType struct && wanted instanceof StructType target)) {
      return value;
    }
    Function<String, Optional<StructField>> present = index(struct, settings);
    List<ExpressionNode> fields =
        Lists.map(
            List.of(target.fields()),
            field ->
                Alias.of(
                    present
                        .apply(field.name())
                        .map(
                            own ->
                                arrange(
                                    new FieldAccess(value, own.name(), null),
                                    own.dataType(),
                                    field.dataType(),
                                    settings))
                        .orElse(Calls.nullOf(field.dataType())),
                    field.name()));
    return Calls.ifElse(
        OperatorCall.of("isnotnull", value), Calls.function("struct", fields), Calls.literal(null));
  }

  /** The first type, with the fields that only the second has added at any depth. */
  static DataType merge(
      DataType first, DataType second, boolean allowMissing, SqlSettings settings) {
    if (first instanceof ArrayType left && second instanceof ArrayType right) {
      return new ArrayType(
          merge(left.elementType(), right.elementType(), allowMissing, settings),
          left.containsNull());
    }
    if (!(first instanceof StructType left && second instanceof StructType right)) {
      return first;
    }
    Function<String, Optional<StructField>> inLeft = index(left, settings);
    Function<String, Optional<StructField>> inRight = index(right, settings);
    List<StructField> fields = new ArrayList<>();
    for (StructField field : left.fields()) {
      DataType type =
          inRight
              .apply(field.name())
              .map(other -> merge(field.dataType(), other.dataType(), allowMissing, settings))
              .orElse(field.dataType());
      fields.add(DataTypes.createStructField(field.name(), type, field.nullable()));
    }
    Stream.of(right.fields())
        .filter(field -> inLeft.apply(field.name()).isEmpty())
        .forEach(fields::add);
    for (StructField field : fields) {
      if (!allowMissing
          && (inLeft.apply(field.name()).isEmpty() || inRight.apply(field.name()).isEmpty())) {
        throw new AnalysisException(
            "UNRESOLVED_COLUMN_AMONG_FIELD_NAMES",
            "`"
                + field.name()
                + "` is in only one of "
                + left.sql()
                + " and "
                + right.sql()
                + ". Pass true to unionByName to fill it with null.");
      }
    }
    return DataTypes.createStructType(fields);
  }

  /** Finds the first field of a name. */
  private static Function<String, Optional<StructField>> index(
      StructType struct, SqlSettings settings) {
    Map<String, StructField> byName = Projections.nameMap(settings);
    Stream.of(struct.fields()).forEach(field -> byName.putIfAbsent(field.name(), field));
    return name -> Optional.ofNullable(byName.get(name));
  }
}
