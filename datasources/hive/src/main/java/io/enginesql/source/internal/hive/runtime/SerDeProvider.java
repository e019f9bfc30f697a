package io.enginesql.source.internal.hive.runtime;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.TableWrite;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.internal.TableProviders;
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
import java.util.Objects;
import java.util.Optional;

/**
 * {@code USING hive}: files in any format of Hive's. The engine's own readers serve where they can.
 */
public final class SerDeProvider implements TableProvider {
  /** Options of the engine's for listing and replacing files. All others are the SerDe's. */
  private static final List<String> FILE_OPTIONS =
      List.of(
          "path",
          "recursiveFileLookup",
          "partitionOverwriteMode",
          "maxRecordsPerFile",
          "pathGlobFilter");

  @Override
  public String name() {
    return "hive";
  }

  @Override
  public List<String> extensions() {
    return List.of("hive");
  }

  @Override
  public Table open(TableRequest request) {
    Optional<String> own = HiveClasses.of(request.options()).ownProvider();
    return own.isEmpty()
        ? openWithHive(request)
        : TableProviders.named(own.get())
            .open(with(request, ownOptions(own.get(), request.options())));
  }

  @Override
  public Optional<TableWrite> beginWrite(WriteRequest request) {
    Optional<String> own = HiveClasses.of(request.options()).ownProvider();
    return own.isEmpty()
        ? writeWithHive(request)
        : TableProviders.named(own.get())
            .beginWrite(with(request, ownOptions(own.get(), request.options())));
  }

  public static Table openWithHive(TableRequest request) {
    return new Files(request.options()).open(with(request, fileOptions(request.options())));
  }

  public static Optional<TableWrite> writeWithHive(WriteRequest request) {
    return new Files(request.options()).beginWrite(with(request, fileOptions(request.options())));
  }

  private static Options ownOptions(String provider, Options options) {
    return provider.equals("textfile") ? options : fileOptions(options);
  }

  /** Leaves out what is meant for Hive's classes. */
  public static Options fileOptions(Options options) {
    Options kept = Options.NONE;
    for (String name : FILE_OPTIONS) {
      kept = options.has(name) ? kept.with(name, options.text(name, "")) : kept;
    }
    return kept;
  }

  private static TableRequest with(TableRequest request, Options options) {
    return new TableRequest(
        request.paths(),
        options,
        request.schema(),
        request.partitionColumns(),
        request.declared(),
        request.settings());
  }

  private static WriteRequest with(WriteRequest request, Options options) {
    return new WriteRequest(
        request.path(),
        request.schema(),
        request.mode(),
        request.partitionColumns(),
        request.staticPartition(),
        request.dynamicOverwrite(),
        options,
        request.settings());
  }

  /** Gets the listing, the partitions and the commit of every format of files. */
  private static final class Files extends FileProvider {
    private final Options properties;

    Files(Options properties) {
      this.properties = properties;
    }

    @Override
    public String name() {
      return "hive";
    }

    @Override
    protected String optionNames() {
      return "";
    }

    @Override
    protected boolean supports(DataType type) {
      TypeKind kind = type.kind();
      return kind != TypeKind.NULL
          && kind != TypeKind.TIME
          && kind != TypeKind.CALENDAR_INTERVAL
          && !kind.isAnsiInterval();
    }

    @Override
    protected FileFormat reading(FileSource source) {
      return SerDeFormat.of(
          Objects.requireNonNullElse(source.schema(), new StructType()),
          properties,
          source.settings());
    }

    @Override
    protected FileEncoder writing(StructType schema, Options options, SqlSettings settings) {
      SerDeFormat format = SerDeFormat.of(schema, properties, settings);
      if (format.table().headerLines() != 0) {
        throw new AnalysisException(
            "UNSUPPORTED_FEATURE.TABLE_OPERATION",
            "A table with `skip.header.line.count` can only be read: its first new rows would be skipped.");
      }
      return format;
    }
  }
}
