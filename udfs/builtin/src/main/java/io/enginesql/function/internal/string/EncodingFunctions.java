package io.enginesql.function.internal.string;

import static io.enginesql.types.DataTypes.BinaryType;
import static io.enginesql.types.DataTypes.BooleanType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.function.internal.number.HexText;
import io.enginesql.function.internal.predicate.Operands;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.DataType;
import io.enginesql.udf.internal.Compiled;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.apache.commons.codec.binary.Base32;

/** Conversions between text and bytes. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class EncodingFunctions implements FunctionFamily {

  private static final List<String> CHARSETS =
      List.of("US-ASCII", "ISO-8859-1", "UTF-8", "UTF-16BE", "UTF-16LE", "UTF-16", "UTF-32");

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "base64",
                "The bytes in Base64, with a line break after every 76 characters.",
                "base64('tea')",
                "dGVh")
            .takes(BINARY)
            .scalar(
                RowCalls.strict(
                    StringType,
                    (in, row, out) ->
                        out.appendBytes(
                            Bytes.of(
                                Base64.getMimeEncoder().encode(in[0].getBytes(row).toArray()))))),
        function(
                "unbase64",
                "The bytes that a Base64 text stands for. Characters outside its alphabet are"
                    + " skipped.",
                "unbase64('dGVh')",
                "tea")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    BinaryType,
                    (in, row, out) -> out.appendBytes(fromBase64(in[0].getString(row))))),
        function("to_base32", "The bytes in Base32.", "to_base32('tea')", "ORSWC===")
            .takes(BINARY)
            .scalar(
                RowCalls.strict(
                    StringType,
                    (in, row, out) ->
                        out.appendBytes(
                            Bytes.of(new Base32().encode(in[0].getBytes(row).toArray()))))),
        function(
                "from_base32",
                "The bytes that a Base32 text stands for.",
                "from_base32('ORSWC===')",
                "tea")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    BinaryType,
                    (in, row, out) ->
                        out.appendBytes(
                            Bytes.of(new Base32().decode(in[0].getBytes(row).toArray()))))),
        function(
                "to_binary",
                "The bytes that a text stands for in the format `hex` (the default), `base64` or"
                    + " `utf-8`.",
                "to_binary('746561')",
                "tea")
            .takes(STRING)
            .optional(STRING)
            .scalar(call -> toBinary(call, true)),
        function(
                "try_to_binary",
                "Like `to_binary`, but null for a bad text or format.",
                "try_to_binary('tea')",
                "NULL")
            .takes(STRING)
            .optional(STRING)
            .scalar(call -> toBinary(call, false)),
        function(
                "encode",
                "The text's bytes in a character set: " + String.join(", ", CHARSETS) + ".",
                "hex(encode('é', 'ISO-8859-1'))",
                "E9")
            .takes(STRING, STRING)
            .scalar(call -> recode(call, true)),
        function(
                "decode",
                "The text of bytes in a character set. With more arguments, `decode(x, a, b, ...,"
                    + " default)` is b where x equals a, nulls included.",
                "decode(2, 1, 'one', 2, 'two', 'many')",
                "two")
            .takes(ANY, ANY)
            .repeated(ANY)
            .scalar(
                call ->
                    call.count() == 2 ? recode(call.coerced(BINARY, STRING), false) : lookUp(call)),
        function(
                "is_valid_utf8",
                "Whether the string's bytes are valid UTF-8.",
                "is_valid_utf8(X'C3')",
                "false")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    BooleanType,
                    (in, row, out) -> out.appendBoolean(isValid(in[0].getBytes(row))))),
        function(
                "make_valid_utf8",
                "The string with U+FFFD in place of bytes that are not valid UTF-8.",
                "hex(make_valid_utf8(X'61C3'))",
                "61EFBFBD")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    StringType,
                    (in, row, out) -> out.appendString(repair(in[0].getBytes(row).toArray())))),
        function(
                "validate_utf8",
                "The string itself, or an error if it is not valid UTF-8.",
                "validate_utf8('é')",
                "é")
            .takes(STRING)
            .scalar(RowCalls.strict(StringType, EncodingFunctions::validate)),
        function(
                "try_validate_utf8",
                "The string itself, or null if it is not valid UTF-8.",
                "try_validate_utf8(X'C3')",
                "NULL")
            .takes(STRING)
            .scalar(
                call ->
                    RowCalls.failsOrNull(call, false, StringType, EncodingFunctions::validate)));
  }

  private static Bytes fromStrictBase64(String text) {
    // The lenient decoder would pass over foreign characters and surplus padding.
    try {
      Base64.getDecoder().decode(text.replaceAll("\\s", ""));
    } catch (IllegalArgumentException e) {
      throw malformed(text, "Base64");
    }
    return fromBase64(text);
  }

  private static Bytes fromBase64(String text) {
    try {
      return Bytes.of(Base64.getMimeDecoder().decode(text));
    } catch (IllegalArgumentException e) {
      throw malformed(text, "Base64");
    }
  }

  private static SqlException malformed(String text, String format) {
    return new SqlException(
        "CONVERSION_INVALID_INPUT",
        "'" + text + "' is not " + format + ". Use try_to_binary to get NULL instead.");
  }

  private static Expression toBinary(CallSite call, boolean fails) {
    Object written = call.count() == 1 ? "hex" : call.constant(1);
    String format = written == null ? "" : written.toString().toLowerCase(Locale.ROOT);
    if (format.equals("utf-8") || format.equals("utf8")) {
      return call.cast(call.argument(0), BinaryType);
    }
    if (format.equals("hex") || format.equals("base64")) {
      return RowCalls.failsOrNull(
          call,
          fails,
          BinaryType,
          (in, row, out) -> {
            String text = in[0].getString(row);
            Bytes bytes = format.equals("hex") ? HexText.decode(text) : fromStrictBase64(text);
            if (bytes == null) {
              throw malformed(text, "hexadecimal");
            }
            out.appendBytes(bytes);
          });
    }
    if (written != null && fails) {
      throw call.mismatch(
          "INVALID_ARG_VALUE", "the format must be hex, base64 or utf-8, not '" + written + "'.");
    }
    return Literal.nullOf(BinaryType);
  }

  private static Expression recode(CallSite call, boolean encodes) {
    boolean anyCharset = call.settings().get(Settings.JAVA_CHARSETS);
    boolean replaces = call.settings().get(Settings.REPLACE_BAD_CHARACTERS);
    DataType type = encodes ? BinaryType : StringType;
    return call.strict(
        type,
        task -> {
          Compiled<Charset> charsets = new Compiled<>(name -> charset(name, anyCharset));
          return Kernels.rows(
              type,
              (in, row, out) -> {
                Charset charset = charsets.get(in[1], row);
                try {
                  out.appendBytes(
                      encodes
                          ? encode(in[0].getString(row), charset, replaces)
                          : decode(in[0].getBytes(row), charset, replaces));
                } catch (CharacterCodingException e) {
                  throw new SqlException(
                      "MALFORMED_CHARACTER_CODING",
                      "A value cannot be " + (encodes ? "written in " : "read as ") + charset + ".",
                      e);
                }
              });
        });
  }

  private static Charset charset(String name, boolean any) {
    String refusal =
        "'" + name + "' is not one of the character sets " + String.join(", ", CHARSETS) + ".";
    if (!any && !CHARSETS.contains(name.toUpperCase(Locale.ROOT))) {
      throw new SqlException("INVALID_PARAMETER_VALUE.CHARSET", refusal);
    }
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new SqlException("INVALID_PARAMETER_VALUE.CHARSET", refusal, e);
    }
  }

  private static Bytes encode(String text, Charset charset, boolean replaces)
      throws CharacterCodingException {
    ByteBuffer bytes =
        replaces ? charset.encode(text) : charset.newEncoder().encode(CharBuffer.wrap(text));
    byte[] encoded = new byte[bytes.remaining()];
    bytes.get(encoded);
    return Bytes.of(encoded);
  }

  private static Bytes decode(Bytes encoded, Charset charset, boolean replaces)
      throws CharacterCodingException {
    ByteBuffer bytes = ByteBuffer.wrap(encoded.data(), encoded.start(), encoded.length());
    return Bytes.of(
        (replaces ? charset.decode(bytes) : charset.newDecoder().decode(bytes)).toString());
  }

  private static Expression lookUp(CallSite call) {
    return Operands.once(
        call.argument(0),
        operand -> {
          List<Expression> branches = new ArrayList<>(call.arguments().subList(1, call.count()));
          for (int i = 0; i + 1 < branches.size(); i += 2) {
            branches.set(i, call.call("<=>", operand, branches.get(i)));
          }
          if (branches.size() % 2 == 0) {
            branches.add(Literal.nullOf(StringType));
          }
          return call.call("when", branches.toArray(Expression[]::new));
        });
  }

  private static String repair(byte[] text) {
    // Java replaces the three bytes of a surrogate by one character, where Unicode advises three.
    for (int i = 0; i + 1 < text.length; i++) {
      if (text[i] == (byte) 0xED && (text[i + 1] & 0xE0) == 0xA0) {
        text[i] = (byte) 0xFF;
      }
    }
    return new String(text, StandardCharsets.UTF_8);
  }

  private static boolean isValid(Bytes text) {
    return Utf8.isAscii(text.data(), text.start(), text.length())
        || Bytes.of(text.toString()).equals(text);
  }

  private static void validate(FlatVector[] in, int row, VectorBuilder out) {
    Bytes text = in[0].getBytes(row);
    if (!isValid(text)) {
      throw new SqlException(
          "INVALID_UTF8_STRING",
          "The bytes " + HexFormat.of().formatHex(text.toArray()) + " are not valid UTF-8.");
    }
    out.appendBytes(text);
  }
}
