package io.enginesql.cli.internal.output;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.sql.internal.ValueText;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.run.ResultStream;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints results of any size as they are computed.
 *
 * @param screenWidth the width of the terminal, or 0 if the output goes elsewhere
 * @param maxRows how many rows to print at most
 */
public record ResultPrinter(
    Writer out, Format format, boolean header, int screenWidth, long maxRows) {
  /**
   * Returns the number of rows in the result, and reads no further once that exceeds the most to
   * print. {@code beforeOutput} runs when there is something to print.
   */
  public long print(Frame result, Runnable beforeOutput) throws IOException {
    if (result.width() == 0) {
      return 0;
    }
    StructType schema = result.schema();
    TextWriter[] texts = textWriters(schema, result.settings());
    long count = 0;
    // With a limit, the engine need not compute rows that are not shown.
    Frame shown = maxRows < Integer.MAX_VALUE ? result.limit((int) maxRows + 1) : result;
    try (ResultStream batches = shown.run().stream()) {
      boolean more = batches.hasNext();
      beforeOutput.run();
      RowWriter rows = open(schema.fields());
      @Nullable String[] cells = new String[texts.length];
      while (more) {
        Batch batch = batches.next();
        FlatVector[] columns = columns(batch);
        for (int row = 0; row < batch.size() && count++ < maxRows; row++) {
          for (int column = 0; column < cells.length; column++) {
            cells[column] =
                columns[column].isNull(row) ? null : texts[column].text(columns[column], row);
          }
          rows.write(cells);
        }
        if (Thread.interrupted()) {
          throw new SqlException("OPERATION_CANCELED", "The statement was cancelled.");
        }
        more = count <= maxRows && batches.hasNext();
      }
      rows.finish();
    } finally {
      out.flush();
    }
    return count;
  }

  private FlatVector[] columns(Batch batch) {
    FlatVector[] columns =
        Stream.of(batch.columns()).map(Vector::flatten).toArray(FlatVector[]::new);
    return format == Format.JSON
        ? new FlatVector[] {new StructVector(columns, null, batch.size())}
        : columns;
  }

  private TextWriter[] textWriters(StructType schema, SqlSettings settings) {
    if (format == Format.JSON) {
      return new TextWriter[] {ValueText.json(schema, settings)};
    }
    return Stream.of(schema.fields())
        .map(field -> ValueText.of(field.dataType(), settings))
        .toArray(TextWriter[]::new);
  }

  private RowWriter open(StructField[] fields) throws IOException {
    boolean plan = fields.length == 1 && fields[0].name().equals("plan");
    if (format == Format.TABLE && !plan) {
      return new TableWriter(out, fields, screenWidth);
    }
    if (format == Format.TABLE || format == Format.JSON) {
      return new LineWriter(out, Format.PLAIN, fields, screenWidth > 0 || format == Format.TABLE);
    }
    LineWriter lines = new LineWriter(out, format, fields, screenWidth > 0);
    if (header || format == Format.MARKDOWN) {
      lines.header();
    }
    return lines;
  }
}
