package io.enginesql.function.internal.string;

import static io.enginesql.types.DataTypes.IntegerType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.predicate.Regex;
import io.enginesql.function.internal.support.Constants;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.VectorBuilder;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Functions of Java's regular expressions. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class RegexFunctions implements FunctionFamily {
  private static final DataType STRINGS = new ArrayType(StringType, true);

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "regexp_extract",
                "A group of the first match, by default group 1. Empty if nothing matches.",
                "regexp_extract('port=8080', '=([0-9]+)')",
                "8080")
            .takes(STRING, STRING)
            .optional(INT, Literal.of(1))
            .returns(
                StringType,
                matching(
                    StringType,
                    (matcher, in, row, out) ->
                        out.appendString(
                            Regex.find(matcher) ? group(matcher, in[2].getInt(row)) : ""))),
        function(
                "regexp_extract_all",
                "A group of each match, by default group 1.",
                "regexp_extract_all('a=1, b=2', '([a-z])=')",
                "[a, b]")
            .takes(STRING, STRING)
            .optional(INT, Literal.of(1))
            .returns(STRINGS, matching(STRINGS, RegexFunctions::extractAll)),
        function(
                "regexp_substr",
                "The first match, or null if there is none or it is empty.",
                "regexp_substr('port=8080', '[0-9]+')",
                "8080")
            .takes(STRING, STRING)
            .returnsNullable(
                StringType,
                matching(
                    StringType,
                    (matcher, in, row, out) ->
                        Values.append(
                            out,
                            Regex.find(matcher) && !matcher.group().isEmpty()
                                ? matcher.group()
                                : null))),
        function("regexp_count", "The number of matches.", "regexp_count('banana', 'an')", "2")
            .takes(STRING, STRING)
            .returns(IntegerType, matching(IntegerType, RegexFunctions::count)),
        function(
                "regexp_instr",
                "Where the first match starts, from 1, or 0.",
                "regexp_instr('port=8080', '[0-9]')",
                "6")
            .takes(STRING, STRING)
            .optional(INT, Literal.of(0))
            .returns(
                IntegerType,
                matching(
                    IntegerType,
                    (matcher, in, row, out) ->
                        out.appendLong(
                            Regex.find(matcher)
                                ? in[0].getString(row).codePointCount(0, matcher.start()) + 1
                                : 0))),
        function(
                "regexp_replace",
                "Replaces each match from a position on. In the replacement, `$1` stands for group"
                    + " 1.",
                "regexp_replace('10x20', '([0-9]+)x([0-9]+)', '$2x$1')",
                "20x10")
            .takes(STRING, STRING, STRING)
            .optional(INT, Literal.of(1))
            .scalar(RegexFunctions::replace),
        function(
                "split",
                "The parts between matches. A positive limit is the most parts there may be.",
                "split('a, b,c', ', *')",
                "[a, b, c]")
            .takes(STRING, STRING)
            .optional(INT, Literal.of(-1))
            .returns(new ArrayType(StringType, false), RegexFunctions::split));
  }

  /** Computes a row, given a matcher of the second argument over the first. */
  @FunctionalInterface
  private interface Body extends Serializable {
    void apply(Matcher matcher, FlatVector[] arguments, int row, VectorBuilder out);
  }

  private static Kernel.Factory matching(DataType type, Body body) {
    return task -> {
      Compiled<Pattern> patterns = new Compiled<>(Regex::compile);
      return Kernels.rows(
          type,
          (in, row, out) ->
              body.apply(
                  Regex.matcher(patterns.get(in[1], row), in[0].getString(row), task),
                  in,
                  row,
                  out));
    };
  }

  private static String group(Matcher matcher, int index) {
    if (index < 0 || index > matcher.groupCount()) {
      throw new SqlException(
          "INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX",
          "'%s' has the groups 0 to %d, but not %d."
              .formatted(matcher.pattern(), matcher.groupCount(), index));
    }
    return Objects.requireNonNullElse(matcher.group(index), "");
  }

  private static void extractAll(Matcher matcher, FlatVector[] in, int row, VectorBuilder out) {
    ArrayBuilder result = (ArrayBuilder) out;
    while (Regex.find(matcher)) {
      result.elements().appendString(group(matcher, in[2].getInt(row)));
    }
    result.endArray();
  }

  private static void count(Matcher matcher, FlatVector[] in, int row, VectorBuilder out) {
    int count = 0;
    while (Regex.find(matcher)) {
      count++;
    }
    out.appendLong(count);
  }

  private static Expression replace(CallSite call) {
    if (call.constant(3) != null) {
      Constants.inRange(call, 3, 1, Integer.MAX_VALUE);
    }
    return call.strict(
        StringType,
        matching(
            StringType,
            (matcher, in, row, out) -> {
              Bytes text = in[0].getBytes(row);
              int start =
                  Utf8.skip(text.data(), text.start(), text.end(), in[3].getLong(row) - 1)
                      - text.start();
              if (in[3].getLong(row) > 1) {
                if (start == text.length()) {
                  out.appendBytes(text);
                  return;
                }
                matcher.region(text.slice(0, start).toString().length(), matcher.regionEnd());
              }
              out.appendString(replaceAll(matcher, in[2].getString(row)));
            }));
  }

  private static String replaceAll(Matcher matcher, String replacement) {
    StringBuilder result = new StringBuilder();
    try {
      while (Regex.find(matcher)) {
        matcher.appendReplacement(result, replacement);
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new SqlException(
          "INVALID_REGEXP_REPLACE",
          "'%s' cannot replace a match of '%s': %s."
              .formatted(replacement, matcher.pattern(), e.getMessage()),
          e);
    }
    return matcher.appendTail(result).toString();
  }

  private static Kernel split(KernelContext task) {
    Compiled<Splitter> splitters = new Compiled<>(pattern -> new Splitter(pattern, task));
    return Kernels.rows(
        STRINGS,
        (in, row, out) ->
            splitters
                .get(in[1], row)
                .split(in[0].getBytes(row), in[2].getInt(row), (ArrayBuilder) out));
  }
}
