package io.enginesql.source.internal;

import io.enginesql.connector.Domain;
import io.enginesql.connector.Options;
import io.enginesql.connector.ScanRequest;
import io.enginesql.connector.Split;
import io.enginesql.connector.SplitReader;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.TableWrite;
import io.enginesql.connector.TaskWriter;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.core.SaveMode;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.CastMode;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes tables as the engine does, with every split and task serialized. */
public final class Tables {
  public static final SqlSettings SETTINGS =
      SqlSettings.DEFAULTS.with("spark.sql.session.timeZone", "America/Los_Angeles");

  private Tables() {}

  /** Options from names and values in turn. */
  public static Options options(String... pairs) {
    Options options = Options.NONE;
    for (int i = 0; i < pairs.length; i += 2) {
      options = options.with(pairs[i], pairs[i + 1]);
    }
    return options;
  }

  public static Table open(String format, Object path, String... options) {
    return open(format, path, null, options(options));
  }

  public static Table open(
      String format, Object path, @Nullable StructType schema, Options options) {
    return TableProviders.named(format)
        .open(
            new TableRequest(
                List.of(path.toString()), options, schema, List.of(), false, SETTINGS));
  }

  public static List<Split> splits(Table table, int parallelism, Domain... domains) {
    List<Integer> columns = IntStream.range(0, table.schema().size()).boxed().toList();
    return table.splits(
        new ScanRequest(columns, List.of(domains), values -> true, parallelism, 1000));
  }

  /** All rows that the domains do not prune, boxed. */
  public static List<List<Object>> rows(Table table, Domain... domains) {
    List<List<Object>> rows = new ArrayList<>();
    for (Split split : splits(table, 3, domains)) {
      try (SplitReader reader = copy(split).open()) {
        for (int size = reader.advance(); size >= 0; size = reader.advance()) {
          FlatVector[] columns = new FlatVector[table.schema().size()];
          for (int i = 0; i < columns.length; i++) {
            columns[i] = reader.read(i, null, size).flatten();
          }
          rows.addAll(boxed(table.schema(), new Batch(columns, size)));
        }
      }
    }
    return rows;
  }

  public static List<List<Object>> boxed(StructType schema, Batch batch) {
    List<List<Object>> rows = new ArrayList<>();
    for (int row = 0; row < batch.size(); row++) {
      List<Object> values = new ArrayList<>();
      for (int i = 0; i < batch.width(); i++) {
        values.add(Values.get(schema.apply(i).dataType(), batch.column(i).flatten(), row));
      }
      rows.add(values);
    }
    return rows;
  }

  /** Each row as the text of its values, with bars between them. */
  public static List<String> text(Table table, Domain... domains) {
    List<String> lines = new ArrayList<>();
    for (List<Object> row : rows(table, domains)) {
      StringJoiner line = new StringJoiner("|");
      for (int i = 0; i < row.size(); i++) {
        DataType type = table.schema().apply(i).dataType();
        FlatVector value = Values.toVector(type, row.subList(i, i + 1));
        line.add(
            value.isNull(0)
                ? "NULL"
                : TextWriter.of(type, CastMode.ANSI, SETTINGS.zone()).text(value, 0));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  public static Batch batch(StructType schema, List<? extends List<?>> rows) {
    StructVector all = (StructVector) Values.toVector(schema, rows);
    return new Batch(
        IntStream.range(0, schema.size()).mapToObj(all::field).toArray(Vector[]::new), rows.size());
  }

  public static WriteRequest request(
      Object path, StructType schema, SaveMode mode, List<String> partitions, String... options) {
    return new WriteRequest(
        path.toString(), schema, mode, partitions, Map.of(), false, options(options), SETTINGS);
  }

  public static void write(
      String format, Object path, StructType schema, Batch rows, String... options) {
    write(format, request(path, schema, SaveMode.Overwrite, List.of(), options), rows);
  }

  /** Writes each batch in a task of its own. */
  public static void write(String format, WriteRequest request, Batch... tasks) {
    TableProviders.named(format)
        .beginWrite(request)
        .ifPresent(
            write -> {
              try {
                write.commit(stage(write, tasks));
              } catch (RuntimeException e) {
                write.abort();
                throw e;
              }
            });
  }

  public static List<TaskWriter.Result> stage(TableWrite write, Batch... tasks) {
    List<TaskWriter.Result> results = new ArrayList<>();
    for (Batch rows : tasks) {
      try (TaskWriter writer = copy(write.writers()).open(results.size())) {
        for (int start = 0; start < rows.size(); start += 700) {
          writer.write(rows.slice(start, Math.min(700, rows.size() - start)));
        }
        results.add(copy(writer.finish()));
      }
    }
    return results;
  }

  /** The files under a folder, hidden ones too, with the unique parts of their names left out. */
  public static List<String> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replaceAll("part-[^.]*", "part"))
          .sorted()
          .toList();
    }
  }

  @SuppressWarnings("unchecked")
  private static <T extends Serializable> T copy(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
      out.flush();
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
