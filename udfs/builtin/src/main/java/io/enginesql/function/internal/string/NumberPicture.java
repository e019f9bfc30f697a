package io.enginesql.function.internal.string;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.types.DecimalType;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A format of {@code to_number} and {@code to_char}, such as {@code S$9,990.00}. */
final class NumberPicture implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Pattern SHAPE =
      Pattern.compile("(MI|S|)(\\$?)([09,]*)(\\.?)([09,]*)(MI|S|PR|)");

  private final String source;
  private final String leadingSign;
  private final boolean currency;
  private final String[] groups;
  private final boolean point;
  private final int scale;
  private final String trailingSign;

  NumberPicture(String source) {
    this.source = source;
    String format = source.toUpperCase(Locale.ROOT).replace('G', ',').replace('D', '.');
    Matcher parts = SHAPE.matcher(format);
    if (format.indexOf('0') < 0 && format.indexOf('9') < 0) {
      throw invalid(format.isEmpty() ? "EMPTY" : "WRONG_NUM_DIGIT", "it has no digit.");
    }
    for (String token : List.of(".", "S", "MI", "$", "PR")) {
      if (format.indexOf(token) != format.lastIndexOf(token)) {
        throw invalid("WRONG_NUM_TOKEN", "it has " + token + " twice.");
      }
    }
    if (format.matches(".*[09].*\\$.*")) {
      throw invalid("CUR_MUST_BEFORE_DIGIT", "$ must come before the digits.");
    }
    if (format.matches(".*\\..*\\$.*")) {
      throw invalid("CUR_MUST_BEFORE_DEC", "$ must come before the decimal point.");
    }
    if (!parts.matches()) {
      throw invalid(
          "UNEXPECTED_TOKEN",
          "it must be an optional MI or S, an optional $, digits with at most one decimal point,"
              + " and an optional MI, S or PR.");
    }
    leadingSign = parts.group(1);
    currency = !parts.group(2).isEmpty();
    groups = parts.group(3).split(",", -1);
    point = !parts.group(4).isEmpty();
    scale = parts.group(5).length();
    trailingSign = parts.group(6);

    if (groups.length > 1 && List.of(groups).contains("")) {
      throw invalid("CONT_THOUSANDS_SEPS", "a thousands separator needs a digit on each side.");
    }
    if (parts.group(5).contains(",")) {
      throw invalid(
          "THOUSANDS_SEPS_MUST_BEFORE_DEC",
          "a thousands separator cannot follow the decimal point.");
    }
  }

  DecimalType type() {
    return new DecimalType(integerDigits() + scale, scale);
  }

  BigDecimal parse(String text) {
    Input input = new Input(text);
    boolean bracketed = trailingSign.equals("PR") && input.take('<');
    boolean negative = input.takeSign(leadingSign);
    boolean matches = !currency || input.take('$');
    String[] whole = (integerDigits() == 0 ? "" : input.takeDigits()).split(",", -1);
    matches &= whole.length <= groups.length;
    for (int i = 1; i <= groups.length; i++) {
      String group = groups[groups.length - i];
      int found = i <= whole.length ? whole[whole.length - i].length() : 0;
      matches &= group.startsWith("0") ? found == group.length() : found <= group.length();
    }
    String fraction = point && input.take('.') && scale > 0 ? input.takeDigits() : "";
    matches &= fraction.length() <= scale && !fraction.contains(",");
    negative ^= bracketed ^ input.takeSign(trailingSign);
    String digits = String.join("", whole) + "." + fraction;
    if (!matches
        || (bracketed && !input.take('>'))
        || input.position < text.length()
        || digits.length() == 1) {
      throw new SqlException(
          "INVALID_FORMAT.MISMATCH_INPUT",
          "'" + text + "' does not have the format '" + source + "'.");
    }
    return new BigDecimal(negative ? "-" + digits : digits).setScale(scale);
  }

  /** The number in this format, or number signs in place of the digits if they do not all fit. */
  String format(BigDecimal number) {
    BigDecimal digits = number.abs().stripTrailingZeros();
    String[] parts = (digits.toPlainString() + ".").split("\\.", -1);
    String whole = parts[0].equals("0") ? "" : parts[0];
    boolean fits = whole.length() <= integerDigits() && parts[1].length() <= scale;
    boolean negative = number.signum() < 0;
    StringBuilder text = new StringBuilder(negative && trailingSign.equals("PR") ? "<" : "");
    text.append(sign(leadingSign, negative)).append(currency ? "$" : "");
    appendWhole(
        fits ? " ".repeat(integerDigits() - whole.length()) + whole : "#".repeat(integerDigits()),
        text);
    if (point && !text.isEmpty() && text.charAt(text.length() - 1) == ' ') {
      text.setCharAt(text.length() - 1, '0');
    }
    if (scale > 0) {
      text.append('.')
          .append(fits ? parts[1] + "0".repeat(scale - parts[1].length()) : "#".repeat(scale));
    }
    return text.append(sign(trailingSign, negative))
        .append(point && scale == 0 ? " " : "")
        .toString();
  }

  private void appendWhole(String padded, StringBuilder text) {
    int next = 0;
    for (String group : groups) {
      if (next > 0) {
        append(Character.isDigit(text.charAt(text.length() - 1)) ? ',' : ' ', text);
      }
      for (int i = 0; i < group.length(); i++) {
        char digit = padded.charAt(next++);
        append(digit == ' ' && group.startsWith("0") ? '0' : digit, text);
      }
    }
  }

  /** Padding goes before a sign, which so stays next to the digits. */
  private static void append(char character, StringBuilder text) {
    int place = text.length();
    while (character == ' ' && place > 0 && "+-<".indexOf(text.charAt(place - 1)) >= 0) {
      place--;
    }
    text.insert(place, character);
  }

  private static String sign(String style, boolean negative) {
    return switch (style) {
      case "S" -> negative ? "-" : "+";
      case "MI" -> negative ? "-" : " ";
      case "PR" -> negative ? ">" : "  ";
      default -> "";
    };
  }

  private int integerDigits() {
    return Arrays.stream(groups).mapToInt(String::length).sum();
  }

  private SqlException invalid(String subCondition, String reason) {
    return new AnalysisException(
        "INVALID_FORMAT." + subCondition, "'" + source + "' is not a number format: " + reason);
  }

  private static final class Input {
    private final String text;
    private int position;

    Input(String text) {
      this.text = text;
    }

    boolean take(char expected) {
      boolean found = position < text.length() && text.charAt(position) == expected;
      position += found ? 1 : 0;
      return found;
    }

    /** Takes a sign that the style allows, and says whether it is a minus. */
    boolean takeSign(String style) {
      return style.equals("S") ? !take('+') && take('-') : style.equals("MI") && take('-');
    }

    /** Takes digits and commas, and passes over white space among them. */
    String takeDigits() {
      StringBuilder digits = new StringBuilder();
      for (; position < text.length(); position++) {
        char character = text.charAt(position);
        if (character == ',' || (character >= '0' && character <= '9')) {
          digits.append(character);
        } else if (!Character.isWhitespace(character)) {
          break;
        }
      }
      return digits.toString();
    }
  }
}
