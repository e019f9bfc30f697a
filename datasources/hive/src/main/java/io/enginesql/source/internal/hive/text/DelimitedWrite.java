package io.enginesql.source.internal.hive.text;

import io.enginesql.connector.TableWrite;
import io.enginesql.connector.TaskWriter;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Vector;
import java.util.Arrays;
import java.util.List;

/** Joins the stored columns into lines, for a write of text. */
record DelimitedWrite(TableWrite lines, StructType stored, DelimitedFormat format)
    implements TableWrite {
  @Override
  public TaskWriter.Factory writers() {
    return new Writers(lines.writers(), stored, format);
  }

  @Override
  public boolean needsSingleTask() {
    return lines.needsSingleTask();
  }

  @Override
  public void commit(List<TaskWriter.Result> results) {
    lines.commit(results);
  }

  @Override
  public void abort() {
    lines.abort();
  }

  private record Writers(TaskWriter.Factory lines, StructType stored, DelimitedFormat format)
      implements TaskWriter.Factory {
    @Override
    public TaskWriter open(int partition) {
      return new Writer(lines.open(partition), stored.size(), format.printer(stored, 0));
    }
  }

  private record Writer(TaskWriter lines, int stored, DelimitedFormat.Printer printer)
      implements TaskWriter {
    @Override
    public void write(Batch batch) {
      FlatVector[] fields =
          Arrays.stream(batch.columns(), 0, stored).map(Vector::flatten).toArray(FlatVector[]::new);
      StructVector rows = new StructVector(fields, null, batch.size());
      BytesBuilder text = new BytesBuilder(batch.size());
      for (int row = 0; row < batch.size(); row++) {
        printer.print(rows, row, text);
        text.endValue();
      }
      Vector[] partitionColumns = Arrays.copyOfRange(batch.columns(), stored, batch.width());
      lines.write(
          new Batch(new Vector[] {text.build()}, batch.size()).withColumns(partitionColumns));
    }

    @Override
    public Result finish() {
      return lines.finish();
    }

    @Override
    public void close() {
      lines.close();
    }
  }
}
