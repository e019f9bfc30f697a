package io.enginesql.source.internal.csv;

import static java.util.Objects.requireNonNull;

import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.format.PlainText;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.types.DataType;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.VectorBuilder;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The spellings that all sampled values of one column have. */
final class ColumnGuess {
  private static final Set<Spelling> NUMBERS =
      EnumSet.range(Spelling.INTEGER, Spelling.DECIMAL_COMMA);
  private static final Set<Spelling> DATES =
      EnumSet.range(Spelling.DATE, Spelling.MONTH_FIRST_TIMESTAMP);

  private static final int MOST_WORDS = 10;

  private final EnumSet<Spelling> possible = EnumSet.allOf(Spelling.class);
  private @Nullable String example;
  private boolean hasValues;
  private boolean hasComma;
  private long typedValues;
  private int words;
  private @Nullable String firstWord;

  /** Tries values against spellings. */
  static final class Judge {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final ValueFormats formats;
    private final Map<Spelling, TextReader> readers = new EnumMap<>(Spelling.class);
    private final Map<Spelling, VectorBuilder> scratch = new EnumMap<>(Spelling.class);
    private final boolean isoDates;

    Judge(ValueFormats formats) {
      this.formats = formats;
      this.isoDates =
          Stream.of("dateFormat", "timestampFormat", "timestampNTZFormat")
              .noneMatch(formats.options()::has);
    }

    /** Whether a cell holds something that no one would name a column. */
    boolean isTyped(String cell) {
      Bytes bytes = Bytes.of(cell);
      return !cell.isEmpty()
          && (DIGITS.matcher(cell).matches()
              || ((cell.chars().anyMatch(Character::isDigit) || fits(Spelling.BOOLEAN, bytes))
                  && Stream.of(Spelling.values())
                      .anyMatch(next -> next != Spelling.TEXT && fits(next, bytes))));
    }

    boolean fits(Spelling spelling, Bytes value) {
      TextReader reader = readers.get(spelling);
      if (reader == null) {
        DataType type = spelling.type(formats.settings());
        reader = spelling.reader(type, formats);
        readers.put(spelling, reader);
        scratch.put(spelling, VectorBuilder.of(type, 1));
      }
      VectorBuilder out = requireNonNull(scratch.get(spelling));
      boolean fits = reader.read(value.data(), value.start(), value.end(), out);
      if (fits) {
        out.removeLast();
      }
      return fits;
    }
  }

  void observe(Bytes value, Judge judge) {
    hasValues = true;
    if (possible.size() == 1) {
      if (words < MOST_WORDS && typedValues < MOST_WORDS * MOST_WORDS) {
        tally(value, judge);
      }
      return;
    }
    // The commonest values have all spellings of their kind, which spares trying each.
    if (possible.contains(Spelling.INTEGER)
        && value.length() <= LooseNumbers.EXACT_DIGITS
        && judge.fits(Spelling.INTEGER, value)) {
      keepOnly(NUMBERS);
    } else if (judge.isoDates
        && PlainText.date(value.data(), value.start(), value.end()) != PlainText.NONE) {
      keepOnly(DATES);
    } else {
      possible.removeIf(spelling -> spelling != Spelling.TEXT && !judge.fits(spelling, value));
      noteMarks(value);
    }
    if (possible.size() == 1) {
      tally(value, judge);
    } else {
      typedValues++;
    }
  }

  private void tally(Bytes value, Judge judge) {
    String text = value.toString();
    if (judge.isTyped(text)) {
      typedValues++;
    } else if (words++ == 0) {
      firstWord = text;
    }
  }

  /** One of a few values that make text of a column of numbers or dates, if there are such. */
  @Nullable String spoiler() {
    return typedValues >= 2L * words ? firstWord : null;
  }

  void merge(ColumnGuess other) {
    possible.retainAll(other.possible);
    example = example == null ? other.example : example;
    hasValues |= other.hasValues;
    hasComma |= other.hasComma;
    typedValues += other.typedValues;
    words += other.words;
    firstWord = firstWord == null ? other.firstWord : firstWord;
  }

  boolean hasValues() {
    return hasValues;
  }

  boolean hasComma() {
    return hasComma;
  }

  /** The narrowest spelling that is left. */
  Spelling best() {
    return hasValues ? possible.iterator().next() : Spelling.TEXT;
  }

  boolean allows(Spelling spelling) {
    return possible.contains(spelling);
  }

  /** A value with a mark that spellings read differently, if there was one. */
  @Nullable String example() {
    return example;
  }

  private void keepOnly(Set<Spelling> spellings) {
    possible.retainAll(spellings);
    possible.add(Spelling.TEXT);
  }

  private void noteMarks(Bytes value) {
    for (int i = 1; i < value.length(); i++) {
      byte next = value.byteAt(i);
      hasComma |= next == ',';
      boolean inDate = (next == '/' || next == '-') && i <= 2 && !allows(Spelling.DECIMAL_POINT);
      if (example == null && (next == ',' || next == '.' || inDate)) {
        example = value.toString();
      }
    }
  }
}
