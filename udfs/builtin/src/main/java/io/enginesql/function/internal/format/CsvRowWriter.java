package io.enginesql.function.internal.format;

import io.enginesql.connector.Options;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import java.util.ArrayList;
import java.util.List;

/** Writes rows as CSV records, without their line ends. */
public final class CsvRowWriter {
  private final CsvDialect dialect;
  private final Bytes separator;
  private final Bytes nullText;
  private final Bytes emptyText;
  private final boolean quotesAll;
  private final boolean quotesQuotes;
  private final boolean disarmsFormulas;
  private final boolean forFile;
  private final List<DataType> types;
  private final List<TextWriter> writers = new ArrayList<>();

  /** The bytes that make a field need quotes. */
  private final boolean[] special = new boolean[256];

  /**
   * @param forFile whether to keep what Spark's defaults drop: spaces around text, microseconds,
   *     and a row whose only field is null
   */
  public CsvRowWriter(StructType schema, ValueFormats formats, boolean forFile) {
    Options options = formats.options();
    this.forFile = forFile;
    dialect = CsvDialect.of(options, !forFile);
    separator = Bytes.of(dialect.separator());
    nullText = Bytes.of(options.text("nullValue", ""));
    String quotes =
        dialect.quote() == CsvDialect.NONE ? "" : Character.toString(dialect.quote()).repeat(2);
    emptyText = Bytes.of(options.text("emptyValue", quotes));
    quotesAll = options.flag("quoteAll", false);
    quotesQuotes = options.flag("escapeQuotes", true);
    disarmsFormulas = options.flag("escapeFormulas", false);
    types = Types.fieldTypes(schema);
    for (DataType type : types) {
      writers.add(formats.writer(type, forFile));
    }
    special['\n'] = true;
    special['\r'] = true;
    special[separator.byteAt(0) & 0xff] = true;
    if (!dialect.lineEnd().isEmpty()) {
      special[Bytes.of(dialect.lineEnd()).byteAt(0) & 0xff] = true;
    }
  }

  public void writeHeader(StructType schema, BytesBuilder out) {
    for (int i = 0; i < schema.size(); i++) {
      if (i > 0) {
        out.write(separator);
      }
      writeField(Bytes.of(schema.apply(i).name()), i, true, out);
    }
  }

  /** Each of the columns as text, for {@link #writeRow}. */
  public FlatVector[] render(FlatVector[] columns) {
    FlatVector[] texts = columns.clone();
    for (int i = 0; i < columns.length; i++) {
      if (types.get(i).kind() != TypeKind.STRING) {
        BytesBuilder text = new BytesBuilder(columns[i].size());
        for (int row = 0; row < columns[i].size(); row++) {
          if (!columns[i].isNull(row)) {
            writers.get(i).write(columns[i], row, text);
          }
          text.endValue();
        }
        texts[i] = text.build().withNulls(columns[i].nulls());
      }
    }
    return texts;
  }

  public void writeRow(FlatVector[] texts, int row, BytesBuilder out) {
    for (int i = 0; i < texts.length; i++) {
      if (i > 0) {
        out.write(separator);
      }
      if (!texts[i].isNull(row)) {
        writeField(texts[i].getBytes(row), i, types.get(i).kind() == TypeKind.STRING, out);
      } else if (quotesAll || (forFile && texts.length == 1 && nullText.length() == 0)) {
        writeQuoted(nullText, out);
      } else {
        out.write(nullText);
      }
    }
  }

  private void writeField(Bytes text, int position, boolean isString, BytesBuilder out) {
    Bytes value = trimmed(text);
    if (value.length() == 0) {
      out.write(emptyText);
      return;
    }
    if (isString && disarmsFormulas && looksLikeFormula(value)) {
      value = Bytes.of("'" + value);
    }
    if (quotesAll || needsQuotes(value, position)) {
      writeQuoted(value, out);
    } else {
      out.write(value);
    }
  }

  private static boolean looksLikeFormula(Bytes value) {
    String text = value.toString();
    String visible = text.stripLeading();
    return "\t\r\n".indexOf(text.charAt(0)) >= 0
        || (!visible.isEmpty() && "=+-@\uff1d\uff0b\uff0d\uff20".indexOf(visible.charAt(0)) >= 0);
  }

  private Bytes trimmed(Bytes text) {
    int start = 0;
    int end = text.length();
    while (dialect.trimsStart() && start < end && isSpace(text.byteAt(start))) {
      start++;
    }
    while (dialect.trimsEnd() && start < end && isSpace(text.byteAt(end - 1))) {
      end--;
    }
    return text.slice(start, end - start);
  }

  private static boolean isSpace(byte character) {
    return character >= 0 && character <= ' ';
  }

  private boolean needsQuotes(Bytes value, int position) {
    byte first = value.byteAt(0);
    if (first == dialect.quote()
        || (position == 0 && (first == '#' || first == dialect.comment()))
        || (forFile && (isSpace(first) || isSpace(value.byteAt(value.length() - 1))))) {
      return true;
    }
    for (int i = 0; i < value.length(); i++) {
      byte next = value.byteAt(i);
      if (special[next & 0xff] || (quotesQuotes && next == dialect.quote())) {
        return true;
      }
    }
    return false;
  }

  private void writeQuoted(Bytes value, BytesBuilder out) {
    int quote = dialect.quote();
    if (quote == CsvDialect.NONE) {
      String text = value.toString();
      if (forFile
          && (text.contains(dialect.separator()) || text.contains("\n") || text.contains("\r"))) {
        throw new SqlException(
            "TASK_WRITE_FAILED",
            "A value holds a separator or a line break, which needs quotes. Set the option quote.");
      }
      out.write(value);
      return;
    }
    int escape = dialect.escape() == CsvDialect.NONE ? quote : dialect.escape();
    out.write(quote);
    for (int i = 0; i < value.length(); i++) {
      byte next = value.byteAt(i);
      if (next == quote || next == escape) {
        out.write(escape);
      }
      out.write(next);
    }
    out.write(quote);
  }
}
