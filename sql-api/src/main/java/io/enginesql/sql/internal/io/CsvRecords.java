package io.enginesql.sql.internal.io;

import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.format.CsvDialect;
import io.enginesql.function.internal.format.CsvRowReader;
import io.enginesql.function.internal.format.CsvText;
import io.enginesql.function.internal.format.CsvTokenizer;
import io.enginesql.function.internal.format.ParseMode;
import io.enginesql.function.internal.format.TextTypes;
import io.enginesql.function.internal.format.ValueFormats;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** What tasks do with strings that each hold one record of CSV. */
record CsvRecords(Options options, SqlSettings settings) implements Serializable {
  List<String> cells(String text) {
    CsvTokenizer record = tokenizer();
    tokenize(Bytes.of(text), record);
    return IntStream.range(0, record.count()).mapToObj(record::text).toList();
  }

  /** Finds the narrowest type of each column in one partition. */
  PartitionFunction<Batch, DataType[]> inference(int width) {
    return (batches, task) -> typesOf(StringParser.strings(batches), width);
  }

  private DataType[] typesOf(Iterator<Bytes> texts, int width) {
    TextTypes inference = new TextTypes(new ValueFormats(options, settings));
    CsvRowReader nulls = new CsvRowReader(List.of(), options, false);
    CsvTokenizer record = tokenizer();
    DataType[] types = new DataType[width];
    Arrays.fill(types, DataTypes.NullType);
    while (texts.hasNext()) {
      tokenize(texts.next(), record);
      for (int i = 0; i < Math.min(width, record.count()); i++) {
        if (!nulls.isNull(record, i)) {
          types[i] = inference.widen(types[i], record.data(), record.start(i), record.end(i));
        }
      }
    }
    return types;
  }

  StringParser.Syntax parsing(StructType schema) {
    return () -> reader(schema);
  }

  private StringParser.Reader reader(StructType schema) {
    CsvRowReader converter = CsvText.rowReader(schema, options, settings);
    int width = schema.size() - (ParseMode.corruptColumn(schema, options, settings) < 0 ? 0 : 1);
    CsvTokenizer record = tokenizer();
    return (text, rows, malformed) -> {
      int end = tokenize(text, record);
      String fault = converter.read(record, rows);
      if (end == CsvTokenizer.OPEN_QUOTE) {
        fault = "a quote is never closed";
      } else if (record.count() != width) {
        fault = CsvText.wrongWidth(record.count(), width);
      }
      if (fault != null) {
        malformed.accept(fault);
      }
    };
  }

  /** A line end after the last field is no part of that. */
  private static int tokenize(Bytes text, CsvTokenizer record) {
    byte[] data = text.data();
    int end = text.end();
    while (end > text.start() && (data[end - 1] == '\n' || data[end - 1] == '\r')) {
      end--;
    }
    return record.read(data, text.start(), end);
  }

  private CsvTokenizer tokenizer() {
    return new CsvTokenizer(CsvDialect.of(options, false), false);
  }
}
