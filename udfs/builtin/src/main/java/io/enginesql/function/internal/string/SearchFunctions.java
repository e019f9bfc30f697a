package io.enginesql.function.internal.string;

import static io.enginesql.types.DataTypes.BooleanType;
import static io.enginesql.types.DataTypes.IntegerType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.predicate.ByteSearch;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Functions that look for one string in another. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class SearchFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "contains",
                "Whether the second string is a part of the first.",
                "contains('harbour', 'arb')",
                "true")
            .takes(STRING, STRING)
            .scalar(SearchFunctions::contains),
        function(
                "startswith",
                "Whether the first string starts with the second.",
                "startswith('harbour', 'har')",
                "true")
            .takes(STRING, STRING)
            .scalar(
                RowCalls.strict(
                    BooleanType,
                    (in, row, out) ->
                        out.appendBoolean(
                            hasAffix(in[0].getBytes(row), in[1].getBytes(row), true)))),
        function(
                "endswith",
                "Whether the first string ends with the second.",
                "endswith('harbour', 'har')",
                "false")
            .takes(STRING, STRING)
            .scalar(
                RowCalls.strict(
                    BooleanType,
                    (in, row, out) ->
                        out.appendBoolean(
                            hasAffix(in[0].getBytes(row), in[1].getBytes(row), false)))),
        function(
                "instr",
                "Where the second string is in the first, from 1, or 0. Takes a start, backwards if"
                    + " negative, and which occurrence to find.",
                "instr('banana', 'an', 1, 2)",
                "4")
            .takes(STRING, STRING)
            .optional(INT, INT)
            .scalar(SearchFunctions::instr),
        function(
                "locate",
                "Where the first string is in the second, from 1, or 0. Takes a start.",
                "locate('an', 'banana', 3)",
                "4")
            .alias("position")
            .takes(STRING, STRING)
            .optional(INT, Literal.of(1))
            .scalar(
                call ->
                    RowCalls.withNulls(
                        call,
                        IntegerType,
                        Expressions.anyNullable(call.arguments().subList(0, 2)),
                        SearchFunctions::locate)),
        function(
                "find_in_set",
                "Which item of a list with commas the first string is, from 1, or 0.",
                "find_in_set('tue', 'mon,tue,wed')",
                "2")
            .takes(STRING, STRING)
            .scalar(
                RowCalls.strict(
                    IntegerType,
                    (in, row, out) ->
                        out.appendLong(
                            List.of(in[1].getString(row).split(",", -1))
                                    .indexOf(in[0].getString(row))
                                + 1))),
        function(
                "replace",
                "Replaces each occurrence of the second string by the third, or removes it.",
                "replace('banana', 'an', 'o')",
                "booa")
            .takes(STRING, STRING)
            .optional(STRING, Literal.of(""))
            .scalar(RowCalls.strict(StringType, SearchFunctions::replace)),
        function(
                "translate",
                "Replaces each character of the second string by the one at its place in the third,"
                    + " or removes it.",
                "translate('1.234,5', ',.', '.')",
                "1234.5")
            .takes(STRING, STRING, STRING)
            .returns(StringType, task -> translate()));
  }

  private static Expression contains(CallSite call) {
    if (call.argument(1) instanceof Literal literal
        && literal.value() instanceof Bytes part
        && part.length() > 0) {
      return call.strict(
          BooleanType,
          task -> {
            ByteSearch search = new ByteSearch(part.toArray());
            return Kernels.bytesToLong(
                (data, start, length) -> search.find(data, start, start + length) >= 0 ? 1 : 0);
          });
    }
    return RowCalls.strict(
        call,
        BooleanType,
        (in, row, out) -> {
          Bytes text = in[0].getBytes(row);
          out.appendBoolean(Utf8.find(text, in[1].getBytes(row), text.start()) >= 0);
        });
  }

  private static boolean hasAffix(Bytes text, Bytes affix, boolean atStart) {
    return affix.length() <= text.length()
        && text.slice(atStart ? 0 : text.length() - affix.length(), affix.length()).equals(affix);
  }

  private static Expression instr(CallSite call) {
    if (call.count() == 3) {
      call.showAs("instr({*}, 1)");
    }
    return RowCalls.strict(
        call,
        IntegerType,
        (in, row, out) -> {
          long start = in.length > 2 ? in[2].getLong(row) : 1;
          long occurrence = in.length > 3 ? in[3].getLong(row) : 1;
          if (occurrence < 1) {
            throw new SqlException(
                "INVALID_PARAMETER_VALUE.OCCURRENCE",
                "Occurrences count from 1, so there is none numbered " + occurrence + ".");
          }
          out.appendLong(position(in[0].getBytes(row), in[1].getBytes(row), start, occurrence));
        });
  }

  private static void locate(FlatVector[] in, int row, VectorBuilder out) {
    if (in[2].isNull(row)) {
      out.appendLong(0);
    } else if (in[0].isNull(row) || in[1].isNull(row)) {
      out.appendNull();
    } else {
      out.appendLong(
          position(in[1].getBytes(row), in[0].getBytes(row), Math.max(0, in[2].getLong(row)), 1));
    }
  }

  private static int position(Bytes text, Bytes part, long start, long occurrence) {
    if (start == 0 || part.length() == 0) {
      return start == 0 ? 0 : 1;
    }
    long skipped = start > 0 ? start - 1 : Utf8.count(text) + start;
    int from = Utf8.skip(text.data(), text.start(), text.end(), skipped);
    int found = skipped < 0 ? -1 : from;
    for (long left = occurrence; left > 0 && found >= 0; left--) {
      found = start > 0 ? Utf8.find(text, part, from) : Utf8.findLast(text, part, from);
      from = found + Long.signum(start);
    }
    return found < 0 ? 0 : Utf8.count(text.data(), text.start(), found - text.start()) + 1;
  }

  private static void replace(FlatVector[] in, int row, VectorBuilder out) {
    Bytes text = in[0].getBytes(row);
    Bytes part = in[1].getBytes(row);
    BytesBuilder result = (BytesBuilder) out;
    int done = text.start();
    int found = part.length() == 0 ? -1 : Utf8.find(text, part, done);
    while (found >= 0) {
      result.write(text.data(), done, found - done);
      result.write(in[2].getBytes(row));
      done = found + part.length();
      found = Utf8.find(text, part, done);
    }
    result.append(text.data(), done, text.end() - done);
  }

  private static Kernel translate() {
    Compiled<Map<Integer, Integer>> places =
        new Compiled<>(
            characters -> {
              int[] codePoints = characters.codePoints().toArray();
              Map<Integer, Integer> first = new HashMap<>();
              for (int i = 0; i < codePoints.length; i++) {
                first.putIfAbsent(codePoints[i], i);
              }
              return first;
            });
    Compiled<int[]> replacements = new Compiled<>(characters -> characters.codePoints().toArray());
    return Kernels.rows(
        StringType,
        (in, row, out) -> {
          Map<Integer, Integer> from = places.get(in[1], row);
          int[] to = replacements.get(in[2], row);
          StringBuilder result = new StringBuilder();
          in[0]
              .getString(row)
              .codePoints()
              .forEach(
                  character -> {
                    Integer place = from.get(character);
                    if (place == null || place < to.length) {
                      result.appendCodePoint(place == null ? character : to[place]);
                    }
                  });
          out.appendString(result.toString());
        });
  }
}
