package io.enginesql.source.internal.hive.text;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.TableWrite;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.core.AnalysisException;
import io.enginesql.source.internal.hive.runtime.HiveClasses;
import io.enginesql.source.internal.hive.runtime.SerDeProvider;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * {@code STORED AS TEXTFILE}. The source {@code text} supplies the lines, the partitions and the
 * commit.
 */
public final class DelimitedProvider implements TableProvider {
  @Override
  public String name() {
    return "textfile";
  }

  @Override
  public List<String> extensions() {
    return List.of("textfile");
  }

  @Override
  public Table open(TableRequest request) {
    StructType schema = request.schema();
    if (schema == null) {
      throw new AnalysisException(
          "UNABLE_TO_INFER_SCHEMA", "Delimited text names no columns, so they must be declared.");
    }
    StructType stored = stored(schema, request.partitionColumns());
    if (!DelimitedFormat.covers(request.options(), stored)) {
      return SerDeProvider.openWithHive(request);
    }
    Table lines =
        TableProviders.named("text")
            .open(
                new TableRequest(
                    request.paths(),
                    fileOptions(request.options()),
                    asLines(schema, stored),
                    request.partitionColumns(),
                    request.declared(),
                    request.settings()));
    if (lines.schema().size() != 1 + request.partitionColumns().size()) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "Delimited text in partition folders can be read only as a table.");
    }
    return new DelimitedTable(
        lines,
        schema,
        stored.size(),
        DelimitedFormat.of(request.options(), stored, request.settings().zone()));
  }

  @Override
  public Optional<TableWrite> beginWrite(WriteRequest request) {
    StructType stored = stored(request.schema(), request.partitionColumns());
    if (!DelimitedFormat.covers(request.options(), stored)) {
      return SerDeProvider.writeWithHive(request);
    }
    DelimitedFormat format =
        DelimitedFormat.of(request.options(), stored, request.settings().zone());
    return TableProviders.named("text")
        .beginWrite(
            new WriteRequest(
                request.path(),
                asLines(request.schema(), stored),
                request.mode(),
                request.partitionColumns(),
                request.staticPartition(),
                request.dynamicOverwrite(),
                fileOptions(request.options()),
                request.settings()))
        .map(lines -> new DelimitedWrite(lines, stored, format));
  }

  /** Those of Hive have dots in their names. */
  private static Options fileOptions(Options options) {
    Map<String, String> kept = new HashMap<>(options.asMap());
    kept.keySet().removeIf(name -> name.contains(".") || HiveClasses.OPTIONS.contains(name));
    return new Options(kept);
  }

  private static StructType stored(StructType schema, List<String> partitionColumns) {
    int count = schema.size() - partitionColumns.size();
    if (!List.of(schema.fieldNames()).subList(count, schema.size()).equals(partitionColumns)) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "In delimited text, the partition columns must come last.");
    }
    return new StructType(Arrays.copyOf(schema.fields(), count));
  }

  private static StructType asLines(StructType schema, StructType stored) {
    StructType lines = new StructType().add("line of text", DataTypes.StringType);
    for (int i = stored.size(); i < schema.size(); i++) {
      lines = lines.add(schema.apply(i));
    }
    return lines;
  }
}
