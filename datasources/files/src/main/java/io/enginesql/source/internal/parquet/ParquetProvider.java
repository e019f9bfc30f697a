package io.enginesql.source.internal.parquet;

import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileProvider;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.source.internal.parquet.write.ParquetEncoder;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import java.util.List;

/** The format {@code parquet}. */
public final class ParquetProvider extends FileProvider {
  @Override
  public String name() {
    return "parquet";
  }

  @Override
  public List<String> extensions() {
    return List.of("parquet", "parq");
  }

  @Override
  protected String optionNames() {
    return """
        mergeSchema datetimeRebaseMode int96RebaseMode parquet.compression parquet.block.size
        parquet.page.size parquet.page.row.count.limit parquet.enable.dictionary""";
  }

  @Override
  protected boolean supports(DataType type) {
    return true;
  }

  @Override
  protected FileFormat reading(FileSource source) {
    return new ParquetFormat(source);
  }

  @Override
  protected FileEncoder writing(StructType schema, Options options, SqlSettings settings) {
    return ParquetEncoder.of(schema, options, settings);
  }
}
