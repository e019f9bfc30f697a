package io.enginesql.function.internal.string;

import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import java.util.List;

/** Functions that give a part of a string. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class SubstringFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "substring",
                "The part from a position, counted from 1 or if negative from the end, and of at"
                    + " most a length.",
                "substring('harbour', 2, 3)",
                "arb")
            .alias("substr")
            .takes(STRING.or(BINARY), INT)
            .optional(INT, Literal.of(Integer.MAX_VALUE))
            .scalar(SubstringFunctions::substring),
        function("left", "The first characters or bytes.", "left('harbour', 3)", "har")
            .takes(STRING.or(BINARY), INT)
            .scalar(
                call -> call.call("substring", call.argument(0), Literal.of(1), call.argument(1))),
        function("right", "The last characters.", "right('harbour', 3)", "our")
            .takes(STRING, INT)
            .scalar(
                call ->
                    SliceKernel.of(
                        call,
                        (data, start, end, in, row) ->
                            characters(data, start, end, -in[1].getLong(row), in[1].getLong(row)))),
        function(
                "trim",
                "Removes spaces from both ends or, as `trim(characters, text)`, any of the given"
                    + " characters.",
                "trim('*', '**sale*')",
                "sale")
            .takes(STRING)
            .optional(STRING)
            .scalar(call -> trimWithTextLast(call, Side.BOTH)),
        function("ltrim", "Like `trim`, at the start only.", "ltrim('  sale')", "sale")
            .takes(STRING)
            .optional(STRING)
            .scalar(call -> trimWithTextLast(call, Side.LEADING)),
        function("rtrim", "Like `trim`, at the end only.", "rtrim('0', '1.500')", "1.5")
            .takes(STRING)
            .optional(STRING)
            .scalar(call -> trimWithTextLast(call, Side.TRAILING)),
        function(
                "btrim",
                "Like `trim`, with the text first and the characters second.",
                "btrim('**sale*', '*')",
                "sale")
            .takes(STRING)
            .optional(STRING)
            .scalar(call -> trim(call, Side.BOTH)),
        function(
                "substring_index",
                "All before the nth delimiter or, if n is negative, after the nth from the end.",
                "substring_index('usr/local/bin', '/', 2)",
                "usr/local")
            .takes(STRING, STRING, INT)
            .scalar(call -> SliceKernel.of(call, SubstringFunctions::upToDelimiter)),
        function(
                "split_part",
                "The nth of the parts between delimiters, counted from the end if negative. Empty"
                    + " if there is none.",
                "split_part('usr/local/bin', '/', 2)",
                "local")
            .takes(STRING, STRING, INT)
            .scalar(call -> SliceKernel.of(call, SubstringFunctions::part)),
        function(
                "overlay",
                "Replaces a length from a position, by default as much as the replacement has.",
                "overlay('harbour', 'HAR', 1)",
                "HARbour")
            .takes(STRING.or(BINARY), STRING.or(BINARY), INT)
            .optional(INT, Literal.of(-1))
            .scalar(SubstringFunctions::overlay));
  }

  private enum Side {
    BOTH,
    LEADING,
    TRAILING
  }

  private static Expression substring(CallSite call) {
    if (call.type(0).kind() == TypeKind.BINARY) {
      return SliceKernel.of(
          call,
          (data, start, end, in, row) -> bytes(start, end, in[1].getLong(row), in[2].getLong(row)));
    }
    return SliceKernel.of(
        call,
        (data, start, end, in, row) ->
            characters(data, start, end, in[1].getLong(row), in[2].getLong(row)));
  }

  private static long characters(byte[] data, int start, int end, long position, long length) {
    long first =
        position < 0 ? Utf8.count(data, start, end - start) + position : Math.max(0, position - 1);
    int from = Utf8.skip(data, start, end, first);
    return SliceKernel.range(from, Utf8.skip(data, from, end, length + Math.min(first, 0)));
  }

  private static long bytes(int start, int end, long position, long length) {
    long first = position < 0 ? end + position : start + Math.max(0, position - 1);
    return SliceKernel.range(
        (int) Math.max(start, Math.min(first, end)),
        (int) Math.max(start, Math.min(first + length, end)));
  }

  private static Expression trimWithTextLast(CallSite call, Side side) {
    if (call.count() == 1) {
      return trim(call, side);
    }
    call.showAs("TRIM(" + side + " {0} FROM {1})");
    return trim(call.with(call.argument(1), call.argument(0)), side);
  }

  private static Expression trim(CallSite call, Side side) {
    if (call.count() == 2) {
      return SliceKernel.of(
          call,
          (data, start, end, in, row) ->
              trimCharacters(data, start, end, in[1].getBytes(row), side));
    }
    return SliceKernel.of(
        call,
        (data, start, end, in, row) -> {
          int from = start;
          int to = end;
          while (side != Side.TRAILING && from < to && data[from] == ' ') {
            from++;
          }
          while (side != Side.LEADING && from < to && data[to - 1] == ' ') {
            to--;
          }
          return SliceKernel.range(from, to);
        });
  }

  private static long trimCharacters(byte[] data, int start, int end, Bytes unwanted, Side side) {
    int from = side == Side.TRAILING ? start : end;
    int to = side == Side.LEADING ? end : start;
    int position = start;
    while (position < end) {
      int next = Utf8.next(data, position, end);
      if (Utf8.find(unwanted, new Bytes(data, position, next - position), unwanted.start()) < 0) {
        from = Math.min(from, position);
        to = Math.max(to, next);
      }
      position = next;
    }
    return SliceKernel.range(from, to);
  }

  private static long upToDelimiter(byte[] data, int start, int end, FlatVector[] in, int row) {
    Bytes text = new Bytes(data, start, end - start);
    Bytes delimiter = in[1].getBytes(row);
    long count = in[2].getLong(row);
    if (count == 0 || delimiter.length() == 0) {
      return SliceKernel.range(start, start);
    }
    int found = count > 0 ? start - 1 : end;
    for (long left = Math.abs(count); left > 0; left--) {
      found =
          count > 0
              ? Utf8.find(text, delimiter, found + 1)
              : Utf8.findLast(text, delimiter, found - 1);
      if (found < 0) {
        return SliceKernel.range(start, end);
      }
    }
    return count > 0
        ? SliceKernel.range(start, found)
        : SliceKernel.range(found + delimiter.length(), end);
  }

  private static long part(byte[] data, int start, int end, FlatVector[] in, int row) {
    Bytes text = new Bytes(data, start, end - start);
    Bytes delimiter = in[1].getBytes(row);
    long wanted = in[2].getLong(row);
    if (wanted == 0) {
      throw new SqlException(
          "INVALID_INDEX_OF_ZERO", "There is no part 0. The first is 1, and the last is -1.");
    }
    if (wanted < 0) {
      wanted += 2;
      for (int at = partEnd(text, delimiter, start);
          at < end;
          at = partEnd(text, delimiter, at + delimiter.length())) {
        wanted++;
      }
    }
    int from = start;
    for (long number = 1; number <= wanted; number++) {
      int to = partEnd(text, delimiter, from);
      if (number == wanted) {
        return SliceKernel.range(from, to);
      }
      if (to == end) {
        break;
      }
      from = to + delimiter.length();
    }
    return SliceKernel.range(start, start);
  }

  private static int partEnd(Bytes text, Bytes delimiter, int from) {
    int found = delimiter.length() == 0 ? -1 : Utf8.find(text, delimiter, from);
    return found < 0 ? text.end() : found;
  }

  private static Expression overlay(CallSite call) {
    if (call.type(0).kind() != call.type(1).kind()) {
      throw call.mismatch(
          "DATA_DIFF_TYPES", "the text and its replacement must both be strings, or both binary.");
    }
    boolean binary = call.type(0).kind() == TypeKind.BINARY;
    return RowCalls.strict(
        call,
        call.type(0),
        (in, row, out) -> {
          Bytes text = in[0].getBytes(row);
          Bytes replacement = in[1].getBytes(row);
          int position = in[2].getInt(row);
          int length = in[3].getInt(row);
          if (length < 0) {
            length = binary ? replacement.length() : Utf8.count(replacement);
          }
          BytesBuilder result = (BytesBuilder) out;
          result.write(slice(text, binary, 1, position - 1L));
          result.write(replacement);
          result.write(slice(text, binary, (long) position + length, Integer.MAX_VALUE));
          result.endValue();
        });
  }

  private static Bytes slice(Bytes text, boolean binary, long position, long length) {
    long range =
        binary
            ? bytes(text.start(), text.end(), position, length)
            : characters(text.data(), text.start(), text.end(), position, length);
    return new Bytes(text.data(), (int) (range >>> Integer.SIZE), (int) range);
  }
}
