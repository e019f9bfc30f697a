package io.enginesql.function.internal.conditional;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BOOLEAN;
import static io.enginesql.udf.spi.ArgumentType.DOUBLE;
import static io.enginesql.udf.spi.ArgumentType.FLOAT;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.predicate.Comparisons;
import io.enginesql.function.internal.predicate.Operands;
import io.enginesql.types.DataTypes;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import java.util.ArrayList;
import java.util.List;

/** CASE, COALESCE and their short forms. */
public final class ConditionalFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "when",
                "The result after the first condition that holds.",
                "CASE WHEN 1 > 2 THEN 'a' ELSE 'b' END",
                "b")
            .takes(ANY, ANY)
            .repeated(ANY)
            .scalar(ConditionalFunctions::searchedCase),
        function(
                "case",
                "The result after the first value that equals the operand.",
                "CASE 2 WHEN 1 THEN 'a' WHEN 2 THEN 'b' END",
                "b")
            .takes(ANY, ANY, ANY)
            .repeated(ANY)
            .scalar(ConditionalFunctions::simpleCase),
        function(
                "if",
                "The second argument if the condition holds, or else the third.",
                "if(3 > 4, 'yes', 'no')",
                "no")
            .takes(BOOLEAN.exactly(), ANY, ANY)
            .shownAs("(IF({*}))")
            .scalar(call -> choose(call, call.arguments())),
        function("coalesce", "The first argument that is not null.", "coalesce(NULL, 7, 8)", "7")
            .takes(ANY)
            .repeated(ANY)
            .scalar(ConditionalFunctions::coalesce),
        function(
                "nvl",
                "The first argument, or the second if that is null.",
                "nvl(NULL, 'none')",
                "none")
            .alias("ifnull")
            .takes(ANY, ANY)
            .scalar(ConditionalFunctions::coalesce),
        function(
                "nvl2",
                "The second argument if the first is not null, or else the third.",
                "nvl2(7, 'some', 'none')",
                "some")
            .takes(ANY, ANY, ANY)
            .scalar(
                call ->
                    choose(
                        call,
                        List.of(
                            Expressions.isNotNull(call.argument(0)),
                            call.argument(1),
                            call.argument(2)))),
        function(
                "nullif",
                "The first argument, or null if it equals the second.",
                "nullif('n/a', 'n/a')",
                "NULL")
            .takes(ANY, ANY)
            .scalar(call -> nullIf(call, call.argument(1))),
        function("nullifzero", "The value, or null if it is zero.", "nullifzero(0.0)", "NULL")
            .takes(ANY)
            .scalar(call -> nullIf(call, Literal.of(0))),
        function(
                "zeroifnull",
                "The value, or zero if it is null.",
                "zeroifnull(try_divide(1, 0))",
                "0.0")
            .takes(ANY)
            .scalar(call -> coalesce(call.with(call.argument(0), Literal.of(0)))),
        function(
                "nanvl",
                "The first argument, or the second if that is NaN.",
                "nanvl(sqrt(-1), 0)",
                "0.0")
            .takes(DOUBLE.or(FLOAT), DOUBLE.or(FLOAT))
            .scalar(
                call ->
                    Operands.once(
                        call.argument(0),
                        value ->
                            choose(
                                call,
                                List.of(call.call("isnan", value), call.argument(1), value)))));
  }

  private static Expression coalesce(CallSite call) {
    List<Expression> values = call.unify(call.arguments());
    return new Expression.Coalesce(values, values.get(0).type());
  }

  private static Expression nullIf(CallSite call, Expression unwanted) {
    return Operands.once(
        call.argument(0),
        value ->
            Expression.Case.ifElse(
                Comparisons.compare(call, Comparison.EQUAL, value, unwanted),
                Literal.nullOf(value.type()),
                value));
  }

  private static Expression searchedCase(CallSite call) {
    List<Expression> parts = new ArrayList<>(call.arguments());
    for (int i = 0; i + 1 < parts.size(); i += 2) {
      if (call.type(i).kind() != TypeKind.BOOLEAN) {
        throw call.wrongType(i, "BOOLEAN");
      }
    }
    showCase(call, 0);
    return choose(call, parts);
  }

  private static Expression simpleCase(CallSite call) {
    showCase(call, 1);
    return Operands.once(
        call.argument(0),
        operand -> {
          List<Expression> parts = new ArrayList<>(call.arguments().subList(1, call.count()));
          for (int i = 0; i + 1 < parts.size(); i += 2) {
            parts.set(i, Comparisons.compare(call, Comparison.EQUAL, operand, parts.get(i)));
          }
          return choose(call, parts);
        });
  }

  private static void showCase(CallSite call, int operands) {
    StringBuilder template = new StringBuilder("CASE");
    int index = operands;
    for (; index + 1 < call.count(); index += 2) {
      template.append(operands == 0 ? " WHEN {" + index + "}" : " WHEN ({0} = {" + index + "})");
      template.append(" THEN {").append(index + 1).append('}');
    }
    call.showAs(template + (index < call.count() ? " ELSE {" + index + "} END" : " END"));
  }

  /** The parts are conditions and results in turn, then perhaps the result for all other rows. */
  private static Expression choose(CallSite call, List<Expression> parts) {
    List<Expression> results = new ArrayList<>();
    for (int i = 1; i < parts.size(); i += 2) {
      results.add(parts.get(i));
    }
    results.add(
        parts.size() % 2 == 1 ? parts.get(parts.size() - 1) : Literal.nullOf(DataTypes.NullType));
    List<Expression> unified = call.unify(results);
    List<Expression> children = new ArrayList<>();
    for (int i = 0; i < unified.size() - 1; i++) {
      children.add(parts.get(2 * i));
      children.add(unified.get(i));
    }
    children.add(unified.get(unified.size() - 1));
    return new Expression.Case(List.copyOf(children), unified.get(0).type());
  }
}
