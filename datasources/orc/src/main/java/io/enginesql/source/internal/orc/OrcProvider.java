package io.enginesql.source.internal.orc;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileProvider;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import java.util.List;

/** The format {@code orc}. It loads nothing of ORC or Hadoop until it is used. */
public final class OrcProvider extends FileProvider {
  @Override
  public String name() {
    return "orc";
  }

  @Override
  public List<String> extensions() {
    return List.of("orc");
  }

  @Override
  protected String optionNames() {
    return """
        mergeSchema orc.compress orc.compress.size orc.stripe.size orc.stripe.row.count
        orc.row.index.stride orc.bloom.filter.columns orc.bloom.filter.fpp
        orc.dictionary.key.threshold orc.column.encoding.direct""";
  }

  @Override
  protected boolean supports(DataType type) {
    return type.kind() != TypeKind.NULL && type.kind() != TypeKind.CALENDAR_INTERVAL;
  }

  @Override
  protected FileFormat reading(FileSource source) {
    checkHadoop();
    return new OrcFormat(source);
  }

  @Override
  protected FileEncoder writing(StructType schema, Options options, SqlSettings settings) {
    checkHadoop();
    return OrcEncoder.of(schema, options, settings);
  }

  private static void checkHadoop() {
    try {
      Class.forName("org.apache.hadoop.conf.Configuration");
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      throw new AnalysisException(
          "DATA_SOURCE_NOT_FOUND",
          "ORC needs hadoop-client-api and hadoop-client-runtime on the class path.",
          e);
    }
  }
}
