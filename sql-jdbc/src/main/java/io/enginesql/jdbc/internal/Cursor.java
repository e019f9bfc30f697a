package io.enginesql.jdbc.internal;

import io.enginesql.core.internal.JavaValues;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.sql.internal.ValueText;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.run.ResultStream;
import io.enginesql.types.StructField;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a result row by row, in bounded memory. For one thread at a time. Columns count from 0. */
public final class Cursor implements AutoCloseable {
  private static final JavaValues VALUES = new JavaValues(true);

  private final StructField[] fields;
  private final TextWriter[] texts;
  private final SqlSettings settings;
  private final Map<Integer, TextWriter> jsonWriters = new HashMap<>();
  private final ResultStream batches;
  private final Canceller canceller;
  private FlatVector[] columns = {};
  private int size;
  private int row = -1;

  /** Computes the first rows, so that most failures show here. */
  public Cursor(Frame result, Canceller canceller) {
    this.fields = result.schema().fields();
    this.texts =
        Stream.of(fields)
            .map(field -> ValueText.of(field.dataType(), result.settings()))
            .toArray(TextWriter[]::new);
    this.settings = result.settings();
    this.canceller = canceller;
    this.batches = result.run().stream();
    if (batches.hasNext()) {
      take();
    }
  }

  private void take() {
    Batch batch = batches.next();
    columns = Stream.of(batch.columns()).map(Vector::flatten).toArray(FlatVector[]::new);
    size = batch.size();
    row = -1;
  }

  public List<StructField> fields() {
    return List.of(fields);
  }

  public boolean next() {
    while (++row >= size) {
      if (!canceller.run(batches::hasNext)) {
        return false;
      }
      take();
    }
    return true;
  }

  /** The value, with dates and times as {@code java.time} objects. */
  public @Nullable Object value(int column) {
    return VALUES.get(fields[column].dataType(), columns[column], row);
  }

  public @Nullable String text(int column) {
    return columns[column].isNull(row) ? null : texts[column].text(columns[column], row);
  }

  /** An array, map or struct as JSON. */
  public @Nullable String json(int column) {
    TextWriter writer =
        jsonWriters.computeIfAbsent(
            column, key -> ValueText.json(fields[column].dataType(), settings));
    return columns[column].isNull(row) ? null : writer.text(columns[column], row);
  }

  @Override
  public void close() {
    batches.close();
  }
}
