package io.enginesql.source.internal.arrow;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.FileFormat;
import io.enginesql.source.internal.file.FileProvider;
import io.enginesql.source.internal.file.FileSource;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import java.nio.ByteBuffer;
import java.util.List;

/** The format {@code arrow}. It loads nothing of Arrow until it is used. */
public final class ArrowProvider extends FileProvider {
  @Override
  public String name() {
    return "arrow";
  }

  @Override
  public List<String> extensions() {
    return List.of("arrow", "arrows", "feather", "ipc");
  }

  @Override
  protected String optionNames() {
    return "mergeSchema";
  }

  @Override
  protected boolean supports(DataType type) {
    return true;
  }

  @Override
  protected FileFormat reading(FileSource source) {
    checkAccess();
    return new ArrowFormat(source);
  }

  @Override
  protected FileEncoder writing(StructType schema, Options options, SqlSettings settings) {
    checkAccess();
    return new ArrowEncoder(
        schema,
        options.choice("compression", "none", List.of("none", "uncompressed", "lz4", "zstd")),
        settings.zone());
  }

  private static void checkAccess() {
    if (!ByteBuffer.class.getModule().isOpen("java.nio", ArrowProvider.class.getModule())) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.JVM_FLAG_MISSING",
          "Arrow needs Java to be started with --add-opens=java.base/java.nio=ALL-UNNAMED.");
    }
  }
}
