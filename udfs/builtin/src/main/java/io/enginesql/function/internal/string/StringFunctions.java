package io.enginesql.function.internal.string;

import static io.enginesql.types.DataTypes.BinaryType;
import static io.enginesql.types.DataTypes.IntegerType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BIGINT;
import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.support.Items;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.ArrayType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Lengths, letter case, padding and joining. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class StringFunctions implements FunctionFamily {
  private static final int CASE_BIT = 0x20;

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "length",
                "The number of characters in a string, or of bytes in a binary value.",
                "length('naïve')",
                "5")
            .alias("len", "char_length", "character_length")
            .takes(STRING.or(BINARY))
            .scalar(
                call ->
                    call.type(0).kind() == TypeKind.BINARY
                        ? call.call("octet_length", call.argument(0))
                        : call.strict(IntegerType, task -> Kernels.bytesToLong(Utf8::count))),
        function("octet_length", "The number of bytes.", "octet_length('naïve')", "6")
            .takes(STRING.or(BINARY))
            .returns(IntegerType, task -> Kernels.bytesToLong((data, start, length) -> length)),
        function("bit_length", "The number of bits.", "bit_length('ab')", "16")
            .takes(STRING.or(BINARY))
            .returns(
                IntegerType,
                task -> Kernels.bytesToLong((data, start, length) -> length * Byte.SIZE)),
        function("upper", "The text in upper case.", "upper('Straße')", "STRASSE")
            .alias("ucase")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    StringType,
                    (in, row, out) -> changeCase(in[0].getBytes(row), true, (BytesBuilder) out))),
        function("lower", "The text in lower case.", "lower('ÉCOLE')", "école")
            .alias("lcase")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    StringType,
                    (in, row, out) -> changeCase(in[0].getBytes(row), false, (BytesBuilder) out))),
        function(
                "initcap",
                "The text in lower case, but for the first letter and each one after a space.",
                "initcap('nEW yORK')",
                "New York")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    StringType,
                    (in, row, out) -> out.appendString(capitalize(in[0].getString(row))))),
        function(
                "lpad",
                "Fills the text on the left up to a length, or cuts it to that length.",
                "lpad('7', 3, '0')",
                "007")
            .takes(ANY, INT)
            .optional(ANY)
            .scalar(call -> pad(call, true)),
        function(
                "rpad",
                "Fills the text on the right up to a length, or cuts it to that length.",
                "rpad('go', 5, '!?')",
                "go!?!")
            .takes(ANY, INT)
            .optional(ANY)
            .scalar(call -> pad(call, false)),
        function("repeat", "The text a number of times over.", "repeat('na', 3)", "nanana")
            .takes(STRING, INT)
            .scalar(RowCalls.strict(StringType, StringFunctions::repeat)),
        function("space", "A number of spaces.", "concat('a', space(2), 'b')", "a  b")
            .takes(INT)
            .scalar(call -> call.call("repeat", Literal.of(" "), call.argument(0))),
        function(
                "concat_ws",
                "Joins strings and arrays of strings with the first argument between them, and"
                    + " skips nulls.",
                "concat_ws('-', 'a', NULL, array('b', 'c'))",
                "a-b-c")
            .takes(STRING)
            .repeated(ArgumentType.of(new ArrayType(StringType, true)).or(STRING))
            .scalar(
                call ->
                    RowCalls.withNulls(
                        call,
                        StringType,
                        call.argument(0).nullable(),
                        StringFunctions::joinWithSeparator)),
        function("elt", "The nth of the arguments after n.", "elt(2, 'low', 'high')", "high")
            .takes(ANY, ANY)
            .repeated(ANY)
            .scalar(StringFunctions::choose),
        function(
                "ascii",
                "The code point of the first character, or 0 for an empty string.",
                "ascii('A')",
                "65")
            .takes(STRING)
            .returns(IntegerType, task -> Kernels.bytesToLong(StringFunctions::firstCodePoint)),
        function(
                "char",
                "The character whose code is the number modulo 256. Empty for a negative number.",
                "char(66)",
                "B")
            .alias("chr")
            .takes(BIGINT)
            .scalar(
                RowCalls.strict(
                    StringType, (in, row, out) -> out.appendString(character(in[0], row)))),
        function(
                "quote",
                "The text in single quotes, with a backslash before each quote in it.",
                "quote('plain')",
                "'plain'")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    StringType,
                    (in, row, out) ->
                        out.appendString("'" + in[0].getString(row).replace("'", "\\'") + "'"))));
  }

  private static String character(FlatVector codes, int row) {
    return codes.getLong(row) < 0 ? "" : Character.toString(codes.getInt(row) & 0xFF);
  }

  private static void changeCase(Bytes text, boolean upper, BytesBuilder out) {
    if (!Utf8.isAscii(text.data(), text.start(), text.length())) {
      out.appendString(
          upper
              ? text.toString().toUpperCase(Locale.ROOT)
              : text.toString().toLowerCase(Locale.ROOT));
      return;
    }
    int first = upper ? 'a' : 'A';
    for (int i = 0; i < text.length(); i++) {
      int character = text.byteAt(i);
      out.write(
          character >= first && character <= first + ('z' - 'a')
              ? character ^ CASE_BIT
              : character);
    }
    out.endValue();
  }

  private static String capitalize(String text) {
    StringJoiner words = new StringJoiner(" ");
    for (String word : text.split(" ", -1)) {
      if (word.isEmpty()) {
        words.add(word);
        continue;
      }
      // The rest is lowered as a part of the word, on which the form of a sigma depends.
      String initial = Character.toString(word.codePointAt(0));
      String rest =
          word.toLowerCase(Locale.ROOT).substring(initial.toLowerCase(Locale.ROOT).length());
      words.add(titleCase(initial) + rest);
    }
    return words.toString();
  }

  private static String titleCase(String letter) {
    String upper = letter.toUpperCase(Locale.ROOT);
    int title = Character.toTitleCase(letter.codePointAt(0));
    return upper.length() > letter.length() && !Character.isTitleCase(title)
        ? upper.charAt(0) + upper.substring(1).toLowerCase(Locale.ROOT)
        : Character.toString(title);
  }

  private static Expression pad(CallSite written, boolean left) {
    boolean binary =
        written.type(0).kind() == TypeKind.BINARY
            && written.type(written.count() == 2 ? 0 : 2).kind() == TypeKind.BINARY;
    CallSite call = binary ? written : written.coerced(STRING, INT, STRING);
    if (call.count() == 2) {
      call.showAs(binary ? "{name}({*}, X'00')" : "{name}({*},  )");
      call =
          call.with(
              call.argument(0),
              call.argument(1),
              binary ? new Literal(Bytes.of(new byte[1]), BinaryType) : Literal.of(" "));
    }
    return RowCalls.strict(
        call,
        call.type(0),
        (in, row, out) -> {
          BytesBuilder result = (BytesBuilder) out;
          int length = Math.max(0, in[1].getInt(row));
          Bytes text = prefix(in[0].getBytes(row), length, binary);
          if (!left) {
            result.write(text);
          }
          Bytes filler = in[2].getBytes(row);
          int fillerLength = binary ? filler.length() : Utf8.count(filler);
          int missing = length - (binary ? text.length() : Utf8.count(text));
          for (; missing > 0 && fillerLength > 0; missing -= fillerLength) {
            result.write(missing < fillerLength ? prefix(filler, missing, binary) : filler);
          }
          if (left) {
            result.write(text);
          }
          result.endValue();
        });
  }

  private static Bytes prefix(Bytes text, int length, boolean binary) {
    return text.slice(
        0,
        binary
            ? Math.min(length, text.length())
            : Utf8.skip(text.data(), text.start(), text.end(), length) - text.start());
  }

  private static void repeat(FlatVector[] in, int row, VectorBuilder out) {
    Bytes text = in[0].getBytes(row);
    long times = text.length() == 0 ? 0 : in[1].getLong(row);
    if (times * text.length() > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 4)) {
      throw new SqlException(
          "ARITHMETIC_OVERFLOW",
          "A string of "
              + times * text.length()
              + " bytes is too long for the heap. Make it shorter, or raise -Xmx.");
    }
    BytesBuilder result = (BytesBuilder) out;
    for (long i = 0; i < times; i++) {
      result.write(text);
    }
    result.endValue();
  }

  private static void joinWithSeparator(FlatVector[] in, int row, VectorBuilder out) {
    if (in[0].isNull(row)) {
      out.appendNull();
      return;
    }
    BytesBuilder result = (BytesBuilder) out;
    boolean started = false;
    for (int i = 1; i < in.length; i++) {
      Items pieces =
          in[i] instanceof ArrayVector ? Items.of(in[i], row) : new Items(in[i], row, row + 1);
      for (int piece = pieces.start(); piece < pieces.end(); piece++) {
        if (!pieces.values().isNull(piece)) {
          result.write(started ? in[0].getBytes(row) : Bytes.EMPTY);
          result.write(pieces.values().getBytes(piece));
          started = true;
        }
      }
    }
    result.endValue();
  }

  private static Expression choose(CallSite call) {
    boolean binary = call.types().stream().skip(1).allMatch(type -> type.kind() == TypeKind.BINARY);
    List<Expression> arguments = new ArrayList<>(List.of(call.coerce(0, INT)));
    for (int i = 1; i < call.count(); i++) {
      arguments.add(call.coerce(i, binary ? BINARY : STRING));
    }
    boolean fails = call.ansi();
    return RowCalls.withNulls(
        call.with(arguments),
        binary ? BinaryType : StringType,
        true,
        (in, row, out) -> {
          int index = in[0].getInt(row);
          if (!in[0].isNull(row) && index >= 1 && index < in.length) {
            out.append(in[index], row);
          } else if (fails && !in[0].isNull(row)) {
            throw new SqlException(
                "INVALID_ARRAY_INDEX",
                "There is no choice %d among %d.".formatted(index, in.length - 1));
          } else {
            out.appendNull();
          }
        });
  }

  private static long firstCodePoint(byte[] data, int start, int length) {
    if (length == 0) {
      return 0;
    }
    return data[start] >= 0
        ? data[start]
        : new String(data, start, Math.min(length, Utf8.width(data[start])), StandardCharsets.UTF_8)
            .codePointAt(0);
  }
}
