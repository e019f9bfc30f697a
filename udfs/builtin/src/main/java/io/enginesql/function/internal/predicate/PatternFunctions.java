package io.enginesql.function.internal.predicate;

import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.types.DataTypes;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernel;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Bytes;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** LIKE and its kin. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class PatternFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "like",
                "Whether the text matches a pattern, in which % is any text and _ any character.",
                "'harbour' LIKE 'h_r%'",
                "true")
            .takes(STRING, STRING)
            .optional(STRING)
            .scalar(call -> like(call, false)),
        function(
                "ilike",
                "The same as LIKE, but without regard to case.",
                "'Harbour' ILIKE 'hAR%'",
                "true")
            .takes(STRING, STRING)
            .optional(STRING)
            .scalar(call -> like(call, true)),
        function(
                "rlike",
                "Whether a regular expression matches some part of the text.",
                "rlike('room 42', '[0-9]+')",
                "true")
            .alias("regexp", "regexp_like")
            .takes(STRING, STRING)
            .shownAs("{NAME}({*})")
            .returns(DataTypes.BooleanType, PatternFunctions::findRegex));
  }

  private static Expression like(CallSite call, boolean ignoresCase) {
    char escape = escape(call);
    call.showAs(
        ignoresCase
            ? "ilike({0}, {1})"
            : escape == '\\' ? "{0} LIKE {1}" : "{0} LIKE {1} ESCAPE '{2}'");
    if (!ignoresCase
        && call.argument(1) instanceof Literal literal
        && literal.value() instanceof Bytes source) {
      return call.with(call.argument(0), literal)
          .strict(
              DataTypes.BooleanType,
              task -> {
                LikePattern pattern = new LikePattern(source.toString(), escape);
                return Kernels.bytesToLong(
                    (data, start, length) -> pattern.matches(data, start, length) ? 1 : 0);
              });
    }
    return call.with(call.argument(0), call.argument(1))
        .strict(
            DataTypes.BooleanType,
            task -> {
              Compiled<LikePattern> patterns =
                  new Compiled<>(
                      source ->
                          new LikePattern(
                              ignoresCase ? source.toLowerCase(Locale.ROOT) : source, escape));
              return Kernels.rows(
                  DataTypes.BooleanType,
                  (arguments, row, out) -> {
                    Bytes text =
                        ignoresCase
                            ? Bytes.of(arguments[0].getString(row).toLowerCase(Locale.ROOT))
                            : arguments[0].getBytes(row);
                    out.appendBoolean(
                        patterns
                            .get(arguments[1], row)
                            .matches(text.data(), text.start(), text.length()));
                  });
            });
  }

  private static char escape(CallSite call) {
    if (call.count() < 3) {
      return '\\';
    }
    String escape = call.isConstant(2) ? Objects.toString(call.constant(2), "") : "";
    if (escape.length() != 1) {
      throw call.error("INVALID_ESCAPE_CHAR", "the escape must be a constant of one character.");
    }
    return escape.charAt(0);
  }

  private static Kernel findRegex(KernelContext task) {
    Compiled<Pattern> patterns = new Compiled<>(Regex::compile);
    return Kernels.rows(
        DataTypes.BooleanType,
        (arguments, row, out) ->
            out.appendBoolean(
                Regex.find(
                    Regex.matcher(
                        patterns.get(arguments[1], row), arguments[0].getString(row), task))));
  }
}
