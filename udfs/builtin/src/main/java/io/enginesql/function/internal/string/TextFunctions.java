package io.enginesql.function.internal.string;

import static io.enginesql.types.DataTypes.BooleanType;
import static io.enginesql.types.DataTypes.DoubleType;
import static io.enginesql.types.DataTypes.IntegerType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.math.RandomFunctions;
import io.enginesql.function.internal.support.Constants;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.rdd.internal.node.XorShiftRandom;
import io.enginesql.types.ArrayType;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.VectorBuilder;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.codec.language.Soundex;

/** Functions that compare, disguise or take apart text that people wrote. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class TextFunctions implements FunctionFamily {
  private static final String ALPHANUMERIC =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final int SOUNDEX_LENGTH = 4;
  private static final int KEEP = -1;

  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "levenshtein",
                "The fewest edits of single characters that make one string the other, or -1 if"
                    + " that is above a threshold.",
                "levenshtein('flaw', 'lawn')",
                "2")
            .takes(STRING, STRING)
            .optional(INT)
            .scalar(
                RowCalls.strict(
                    IntegerType,
                    (in, row, out) -> {
                      int edits = Similarity.edits(codePoints(in[0], row), codePoints(in[1], row));
                      out.appendLong(in.length == 3 && edits > in[2].getLong(row) ? -1 : edits);
                    })),
        function(
                "jaro_winkler_similarity",
                "How alike two strings are, from 0 to 1, with more weight on a shared start.",
                "round(jaro_winkler_similarity('crate', 'trace'), 2)",
                "0.73")
            .takes(STRING, STRING)
            .scalar(
                RowCalls.strict(
                    DoubleType,
                    (in, row, out) ->
                        out.appendDouble(
                            Similarity.jaroWinkler(
                                in[0].getString(row).chars().toArray(),
                                in[1].getString(row).chars().toArray())))),
        function(
                "soundex",
                "The Soundex code of an English name. A text that does not start with a letter"
                    + " stays as it is.",
                "soundex('Rupert')",
                "R163")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    StringType, (in, row, out) -> out.appendBytes(soundex(in[0].getBytes(row))))),
        function(
                "luhn_check",
                "Whether a string of digits has a valid Luhn check digit.",
                "luhn_check('18')",
                "true")
            .takes(STRING)
            .scalar(
                RowCalls.strict(
                    BooleanType,
                    (in, row, out) -> out.appendBoolean(passesLuhn(in[0].getString(row))))),
        function(
                "mask",
                "Replaces upper-case letters, lower-case letters, digits and other characters by"
                    + " one character each. NULL keeps that kind.",
                "mask('Flat 4b')",
                "Xxxx nx")
            .takes(STRING.exactly())
            .optional(STRING.exactly(), Literal.of("X"))
            .optional(STRING.exactly(), Literal.of("x"))
            .optional(STRING.exactly(), Literal.of("n"))
            .optional(STRING.exactly(), Literal.nullOf(StringType))
            .named("str", "upperChar", "lowerChar", "digitChar", "otherChar")
            .scalar(TextFunctions::mask),
        function(
                "sentences",
                "The words of each sentence, by the rules of a language and country.",
                "sentences('It rains. Stay in!')",
                "[[It, rains], [Stay, in]]")
            .takes(STRING)
            .optional(STRING, Literal.of(""))
            .optional(STRING, Literal.of(""))
            .scalar(
                call ->
                    RowCalls.withNulls(
                        call,
                        new ArrayType(new ArrayType(StringType, false), false),
                        true,
                        TextFunctions::sentences)),
        function(
                "randstr",
                "A random string of letters and digits of a length, which a seed makes repeatable.",
                "length(randstr(12))",
                "12")
            .takes(INT)
            .optional(INT.or(ArgumentType.BIGINT).exactly())
            .named("length", "seed")
            .with(Trait.VOLATILE)
            .scalar(TextFunctions::randomString));
  }

  private static int[] codePoints(FlatVector strings, int row) {
    return strings.getString(row).codePoints().toArray();
  }

  private static Bytes soundex(Bytes name) {
    if (name.length() == 0 || letter(name.byteAt(0)) == 0) {
      return name;
    }
    StringBuilder code = new StringBuilder().append(letter(name.byteAt(0)));
    char previous = sound(code.charAt(0));
    for (int i = 1; i < name.length() && code.length() < SOUNDEX_LENGTH; i++) {
      char letter = letter(name.byteAt(i));
      if (letter != 'H' && letter != 'W') {
        char sound = sound(letter);
        if (sound != '0' && sound != previous) {
          code.append(sound);
        }
        previous = sound;
      }
    }
    return Bytes.of(code + "0".repeat(SOUNDEX_LENGTH - code.length()));
  }

  /** An ASCII letter in upper case, and 0 for anything else. */
  private static char letter(byte character) {
    return character > 0 && Character.isLetter(character)
        ? (char) Character.toUpperCase(character)
        : 0;
  }

  private static char sound(char letter) {
    return letter == 0 ? '0' : Soundex.US_ENGLISH_MAPPING_STRING.charAt(letter - 'A');
  }

  private static boolean passesLuhn(String digits) {
    long sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(digits.length() - 1 - i) - '0';
      if (digit < 0 || digit > 9) {
        return false;
      }
      sum += i % 2 == 0 ? digit : 2 * digit / 10 + 2 * digit % 10;
    }
    return !digits.isEmpty() && sum % 10 == 0;
  }

  private static Expression mask(CallSite call) {
    int upper = maskCharacter(call, 1);
    int lower = maskCharacter(call, 2);
    int digit = maskCharacter(call, 3);
    int other = maskCharacter(call, 4);
    return RowCalls.nullable(
        call.with(call.argument(0)),
        StringType,
        (in, row, out) -> {
          StringBuilder masked = new StringBuilder();
          for (int character : codePoints(in[0], row)) {
            int replacement =
                switch (Character.getType(character)) {
                  case Character.UPPERCASE_LETTER -> upper;
                  case Character.LOWERCASE_LETTER -> lower;
                  case Character.DECIMAL_DIGIT_NUMBER -> digit;
                  default -> other;
                };
            masked.appendCodePoint(replacement == KEEP ? character : replacement);
          }
          out.appendString(masked.toString());
        });
  }

  private static int maskCharacter(CallSite call, int index) {
    if (!(call.constant(index) instanceof Bytes character)) {
      return KEEP;
    }
    if (Utf8.count(character) != 1) {
      throw call.mismatch(
          "INPUT_SIZE_NOT_ONE", "argument " + (index + 1) + " must be one character.");
    }
    return character.toString().codePointAt(0);
  }

  private static void sentences(FlatVector[] in, int row, VectorBuilder out) {
    if (in[0].isNull(row)) {
      out.appendNull();
      return;
    }
    Locale locale =
        in[1].isNull(row)
            ? Locale.US
            : Locale.forLanguageTag(
                in[1].getString(row) + (in[2].isNull(row) ? "" : "-" + in[2].getString(row)));
    List<List<String>> sentences = new ArrayList<>();
    for (String sentence :
        pieces(in[0].getString(row), BreakIterator.getSentenceInstance(locale))) {
      sentences.add(
          pieces(sentence, BreakIterator.getWordInstance(locale)).stream()
              .filter(word -> Character.isLetterOrDigit(word.charAt(0)))
              .toList());
    }
    Values.append(out, sentences);
  }

  private static List<String> pieces(String text, BreakIterator breaks) {
    List<String> pieces = new ArrayList<>();
    breaks.setText(text);
    int start = 0;
    for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
      pieces.add(text.substring(start, end));
      start = end;
    }
    return pieces;
  }

  // The remainder is slightly biased, but gives the strings that Spark does for a seed.
  @SuppressWarnings("RandomModInteger")
  private static Expression randomString(CallSite call) {
    long length = call.constant(0) == null ? 0 : Constants.inRange(call, 0, 0, Integer.MAX_VALUE);
    if (call.count() == 2) {
      call.constant(1);
    }
    long seed = RandomFunctions.seed(call, 1);
    return call.with()
        .neverNull(
            StringType,
            task -> {
              XorShiftRandom random = new XorShiftRandom(seed + task.partition());
              return Kernels.rows(
                  StringType,
                  (in, row, out) -> {
                    BytesBuilder result = (BytesBuilder) out;
                    for (long i = 0; i < length; i++) {
                      result.write(
                          ALPHANUMERIC.charAt(Math.abs(random.nextInt() % ALPHANUMERIC.length())));
                    }
                    result.endValue();
                  });
            });
  }
}
