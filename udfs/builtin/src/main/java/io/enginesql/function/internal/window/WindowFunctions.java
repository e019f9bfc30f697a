package io.enginesql.function.internal.window;

import static io.enginesql.types.DataTypes.NullType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.support.Constants;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.WindowFunction;
import io.enginesql.udf.spi.WindowFunction.Numbering;
import java.util.List;

/** Ranks, and values from other rows of the window. */
public final class WindowFunctions implements FunctionFamily {
  private static final String OVER_ROWS =
      " OVER (ORDER BY x) FROM VALUES (4), (4), (9) t(x) ORDER BY x DESC LIMIT 1";

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "row_number",
                "The row's place in its partition, from 1.",
                "SELECT row_number()" + OVER_ROWS,
                "3")
            .window(call -> ranking(Numbering.ROW_NUMBER)),
        function(
                "rank",
                "One more than the number of rows that sort before this one.",
                "SELECT rank()" + OVER_ROWS,
                "3")
            .repeated(ANY)
            .shownAs("RANK()")
            .window(call -> ranking(Numbering.RANK)),
        function(
                "dense_rank",
                "Like `rank`, without gaps after ties.",
                "SELECT dense_rank()" + OVER_ROWS,
                "2")
            .repeated(ANY)
            .shownAs("DENSE_RANK()")
            .window(call -> ranking(Numbering.DENSE_RANK)),
        function(
                "percent_rank",
                "The rank, scaled to run from 0 to 1.",
                "SELECT percent_rank()" + OVER_ROWS,
                "1.0")
            .repeated(ANY)
            .shownAs("PERCENT_RANK()")
            .window(call -> ranking(Numbering.PERCENT_RANK)),
        function(
                "cume_dist",
                "The share of rows that sort before this one or with it.",
                "SELECT cume_dist()" + OVER_ROWS,
                "1.0")
            .window(call -> ranking(Numbering.CUME_DIST)),
        function(
                "ntile",
                "Which of n nearly equal runs of rows this one is in, from 1.",
                "SELECT ntile(2)" + OVER_ROWS,
                "2")
            .optional(ANY, Literal.of(1))
            .window(WindowFunctions::ntile),
        function(
                "lag",
                "The value a number of rows back, or a default if there is no such row.",
                "SELECT lag(x)" + OVER_ROWS,
                "4")
            .takes(ANY)
            .optional(INT, Literal.of(1))
            .optional(ANY, Literal.nullOf(NullType))
            .with(Trait.NULL_TREATMENT)
            .window(call -> shift(call, -1)),
        function(
                "lead",
                "The value a number of rows on, or a default if there is no such row.",
                "SELECT lead(x, 1, 0)" + OVER_ROWS,
                "0")
            .takes(ANY)
            .optional(INT, Literal.of(1))
            .optional(ANY, Literal.nullOf(NullType))
            .with(Trait.NULL_TREATMENT)
            .window(call -> shift(call, 1)),
        function(
                "nth_value",
                "The value in the nth row of the frame.",
                "SELECT nth_value(x, 2)" + OVER_ROWS,
                "4")
            .takes(ANY, INT)
            .with(Trait.NULL_TREATMENT)
            .window(WindowFunctions::nthValue),
        function(
                CounterDifference.NAME,
                "How much a counter grew since its last value. Null where it was reset: where it"
                    + " fell, or its start time moved on.",
                "SELECT counter_diff(x)" + OVER_ROWS,
                "5")
            .takes(ArgumentType.NUMERIC.exactly())
            .optional(ArgumentType.ANY_TIMESTAMP.exactly())
            .named("value", "start_time")
            .window(CounterDifference::previousReading),
        function(
                CounterDifference.STEP,
                "The growth between two readings of a counter.",
                "SELECT counter_diff(x)" + OVER_ROWS,
                "5")
            .takes(ANY, ANY)
            .with(Trait.UNLISTED)
            .scalar(CounterDifference::step));
  }

  private static WindowFunction ranking(Numbering numbering) {
    return new WindowFunction.Ranking(numbering, 0);
  }

  private static WindowFunction ntile(CallSite call) {
    if (call.isConstant(0) && call.type(0).kind() != TypeKind.INTEGER) {
      throw call.wrongType(0, "INT");
    }
    return new WindowFunction.Ranking(
        Numbering.NTILE, (int) Constants.inRange(call, 0, 1, Integer.MAX_VALUE));
  }

  private static WindowFunction shift(CallSite call, int direction) {
    long offset = (Long) Constants.require(call, 1);
    Expression fallback = call.coerce(2, ArgumentType.of(call.type(0)));
    List<Expression> both = call.unify(List.of(call.argument(0), fallback));
    return new WindowFunction.Shift(
        both.get(0), direction * offset, both.get(1), call.ignoreNulls());
  }

  private static WindowFunction nthValue(CallSite call) {
    if (call.ignoreNulls()) {
      call.showAs("nth_value({*}) ignore nulls");
    }
    return new WindowFunction.NthValue(
        call.argument(0), Constants.inRange(call, 1, 1, Integer.MAX_VALUE), call.ignoreNulls());
  }
}
