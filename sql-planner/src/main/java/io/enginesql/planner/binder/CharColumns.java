package io.enginesql.planner.binder;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.registry.FunctionRegistry;
import io.enginesql.parser.tree.Node;
import io.enginesql.types.CharType;
import io.enginesql.types.DataType;
import io.enginesql.types.Metadata;
import io.enginesql.types.MetadataBuilder;
import io.enginesql.types.NullType;
import io.enginesql.types.StringType;
import io.enginesql.types.StructField;
import io.enginesql.types.VarcharType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expressions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * CHAR and VARCHAR columns. Expressions see them as strings, so the declared type travels in the
 * column's metadata.
 */
public final class CharColumns {
  private static final String DECLARED_TYPE = "__CHAR_VARCHAR_TYPE_STRING";

  private CharColumns() {}

  static Metadata metadata(StructField field) {
    if (!Types.contains(
        field.dataType(), type -> type instanceof CharType || type instanceof VarcharType)) {
      return field.metadata();
    }
    return new MetadataBuilder()
        .withMetadata(field.metadata())
        .putString(DECLARED_TYPE, field.dataType().sql())
        .build();
  }

  public static StructField declared(StructField field) {
    if (!field.metadata().contains(DECLARED_TYPE)) {
      return field;
    }
    DataType type = DataType.fromDDL(field.metadata().getString(DECLARED_TYPE));
    return new StructField(
        field.name(),
        type,
        field.nullable(),
        new MetadataBuilder().withMetadata(field.metadata()).remove(DECLARED_TYPE).build());
  }

  /** The column without its declared length, as when it is united with others. */
  static Attribute asString(Attribute attribute) {
    if (!attribute.metadata().contains(DECLARED_TYPE)) {
      return attribute;
    }
    return new Attribute(
        attribute.name(),
        attribute.qualifier(),
        attribute.column(),
        declared(attribute.toField()).metadata(),
        attribute.origin(),
        attribute.joinSide());
  }

  /** A value of a CHAR column with its padding, which files that others wrote may lack. */
  static Expression padded(Environment environment, Expression value, int length) {
    SqlSettings settings = environment.settings();
    Expression tooShort =
        FunctionRegistry.call(
            "<",
            settings,
            null,
            FunctionRegistry.call("length", settings, null, value),
            Expression.Literal.of(length));
    return Expression.Case.ifElse(
        tooShort,
        FunctionRegistry.call("rpad", settings, null, value, Expression.Literal.of(length)),
        value);
  }

  /** CHAR columns compare with each other, and with constants, as if all were equally long. */
  static List<Value> padToCompare(Environment environment, List<Value> operands, Node where) {
    if (operands.stream().allMatch(operand -> charLength(operand) < 0)) {
      return operands;
    }
    List<Integer> lengths = new ArrayList<>();
    for (Value operand : operands) {
      int length = charLength(operand);
      if (length < 0) {
        if (!Expressions.isConstant(operand.expression())
            || !(operand.type() instanceof StringType || operand.type() instanceof NullType)) {
          return operands;
        }
        String text = Objects.toString(Environment.fold(operand.expression()).value(), "");
        length = text.codePointCount(0, text.length());
      }
      lengths.add(length);
    }
    int longest = Collections.max(lengths);
    List<Value> padded = new ArrayList<>();
    for (Value operand : operands) {
      boolean full = lengths.get(padded.size()) == longest;
      padded.add(
          full
              ? operand
              : operand.withExpression(
                  environment.call(
                      "rpad", where, operand.expression(), Expression.Literal.of(longest))));
    }
    return padded;
  }

  private static int charLength(Value value) {
    Attribute attribute = value.attribute();
    return attribute != null
            && attribute.metadata().contains(DECLARED_TYPE)
            && declared(attribute.toField()).dataType() instanceof CharType type
        ? type.length()
        : -1;
  }
}
