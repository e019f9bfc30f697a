package io.enginesql.function.internal.format;

import io.enginesql.connector.Options;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.types.StructField;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.VectorBuilder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the fields of a record into a row. */
public final class CsvRowReader {
  private final Column[] columns;
  private final byte[] nullText;
  private final Bytes emptyText;
  private final boolean keepsEmpty;

  /**
   * One field to convert.
   *
   * @param position where it is in the record, or -1 if it is always null
   */
  public record Column(StructField field, int position, TextReader reader) {}

  /**
   * @param keepsEmpty whether {@code ""} is an empty string, where Spark has null
   */
  public CsvRowReader(List<Column> columns, Options options, boolean keepsEmpty) {
    this.columns = columns.toArray(Column[]::new);
    this.nullText = options.text("nullValue", "").getBytes(StandardCharsets.UTF_8);
    this.emptyText = Bytes.of(options.text("emptyValue", ""));
    this.keepsEmpty = keepsEmpty;
  }

  /** Appends a row, with null for what does not fit, and describes the first such field. */
  public @Nullable String read(CsvTokenizer record, StructBuilder rows) {
    String fault = null;
    for (int i = 0; i < columns.length; i++) {
      Column column = columns[i];
      VectorBuilder out = rows.field(i);
      if (!read(record, column, out)) {
        out.appendNull();
        if (fault == null) {
          fault =
              ParseMode.misfit(
                  column.field.name(), record.text(column.position), column.field.dataType());
        }
      }
    }
    rows.endStruct();
    return fault;
  }

  /** Whether a field stands for null in a column of any type. */
  public boolean isNull(CsvTokenizer record, int field) {
    int start = record.start(field);
    int end = record.end(field);
    return start == end
        || (end - start == nullText.length
            && Arrays.equals(record.data(), start, end, nullText, 0, nullText.length));
  }

  private boolean read(CsvTokenizer record, Column column, VectorBuilder out) {
    int field = column.position;
    if (field < 0 || field >= record.count()) {
      out.appendNull();
      return true;
    }
    if (isNull(record, field)) {
      if (out instanceof BytesBuilder && isEmptyString(record, field)) {
        out.appendBytes(emptyText);
      } else {
        out.appendNull();
      }
      return true;
    }
    if (record.isEscaped(field)) {
      Bytes value = record.value(field);
      return column.reader.read(value.data(), 0, value.length(), out);
    }
    return column.reader.read(record.data(), record.start(field), record.end(field), out);
  }

  private boolean isEmptyString(CsvTokenizer record, int field) {
    return record.isQuoted(field)
        && record.start(field) == record.end(field)
        && (keepsEmpty || !emptyText.equals(Bytes.of(nullText)));
  }
}
