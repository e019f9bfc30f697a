package io.enginesql.sql.internal.io;

import io.enginesql.connector.Options;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.format.JsonText;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.KernelContext;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Parses a column of strings into rows, in the tasks that compute them. */
record StringParser(
    String name, StructType schema, ParseMode mode, int corruptColumn, Syntax syntax)
    implements PartitionMapper {
  private static final int SHOWN_CHARACTERS = 100;

  /** Makes the reader of one task. */
  @FunctionalInterface
  interface Syntax extends Serializable {
    Reader open();
  }

  /** Appends the rows of one string. */
  @FunctionalInterface
  interface Reader {
    /** Calls {@code malformed} with the fault right after each row that has one. */
    void read(Bytes text, StructBuilder rows, Consumer<String> malformed);
  }

  static Frame parse(
      Frame strings, String name, StructType schema, Options options, Syntax syntax) {
    // Refuses bad options before any task starts.
    syntax.open();
    return strings.mapPartitions(
        new StringParser(
            name,
            schema,
            ParseMode.of(options, ParseMode.PERMISSIVE),
            ParseMode.corruptColumn(schema, options, strings.settings()),
            syntax),
        schema);
  }

  /** A given schema as the parsed rows have it: any field may turn out to be null. */
  static StructType relaxed(StructType schema) {
    return (StructType) Types.withoutLengthLimits(Types.asNullable(schema));
  }

  /** The strings of a partition that are not null. */
  static Iterator<Bytes> strings(Iterator<Batch> batches) {
    return Iterators.flatMap(
        batches,
        batch -> {
          FlatVector texts = batch.column(0).flatten();
          return IntStream.range(0, batch.size())
              .filter(row -> !texts.isNull(row))
              .mapToObj(texts::getBytes)
              .iterator();
        });
  }

  static SqlException failure(Bytes text, String fault) {
    String whole = text.toString();
    String shown =
        whole.length() > SHOWN_CHARACTERS ? whole.substring(0, SHOWN_CHARACTERS) + "..." : whole;
    return ParseMode.failure(
        "In the string '"
            + shown
            + "', "
            + fault
            + ". Set the option mode to PERMISSIVE or DROPMALFORMED to read on.");
  }

  @Override
  public Iterator<Batch> map(Iterator<Batch> input, KernelContext context) {
    Reader reader = syntax.open();
    return Iterators.map(input, batch -> parse(batch, reader));
  }

  private Batch parse(Batch batch, Reader reader) {
    FlatVector texts = batch.column(0).flatten();
    StructBuilder rows = (StructBuilder) VectorBuilder.of(schema, batch.size());
    for (int row = 0; row < batch.size(); row++) {
      if (texts.isNull(row)) {
        JsonText.appendNullFields(rows, schema.size());
      } else {
        Bytes text = texts.getBytes(row);
        reader.read(text, rows, fault -> malformed(text, fault, rows));
      }
    }
    Vector[] columns = new Vector[schema.size()];
    Arrays.setAll(columns, i -> rows.field(i).build());
    return new Batch(columns, rows.size());
  }

  private void malformed(Bytes text, String fault, StructBuilder rows) {
    switch (mode) {
      case FAILFAST -> throw failure(text, fault);
      case DROPMALFORMED -> rows.removeLast();
      case PERMISSIVE ->
          ParseMode.keepText(rows, corruptColumn, text.data(), text.start(), text.end());
    }
  }
}
