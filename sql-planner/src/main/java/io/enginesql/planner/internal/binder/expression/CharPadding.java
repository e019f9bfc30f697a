package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.CharColumns;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.types.NullType;
import io.enginesql.types.StringType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Fills the values of CHAR columns up with spaces. */
public final class CharPadding {
  private CharPadding() {}

  /** A value of a CHAR column with its padding, which files that others wrote may lack. */
  public static Expression padded(BindingContext environment, Expression value, int length) {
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
  public static List<Value> padToCompare(
      BindingContext environment, List<Value> operands, SyntaxNode where) {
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
        String text = Objects.toString(BindingContext.fold(operand.expression()).value(), "");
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
    return attribute == null ? -1 : CharColumns.fixedLength(attribute);
  }
}
