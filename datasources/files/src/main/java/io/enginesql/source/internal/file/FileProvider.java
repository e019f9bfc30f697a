package io.enginesql.source.internal.file;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.TableWrite;
import io.enginesql.connector.WriteRequest;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.source.internal.file.error.FileErrors;
import io.enginesql.source.internal.file.write.FileEncoder;
import io.enginesql.source.internal.file.write.FileWrite;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A file format as a source of tables. Subclasses supply the reading and writing of one file. */
public abstract class FileProvider implements TableProvider {
  private static final String COMMON_OPTIONS =
      """
      path paths auto basePath pathGlobFilter recursiveFileLookup modifiedBefore modifiedAfter
      timeZone ignoreCorruptFiles ignoreMissingFiles compression maxRecordsPerFile singleFile
      partitionOverwriteMode""";

  /** The names of the format's own options, for reading and writing, with spaces between them. */
  protected abstract String optionNames();

  protected abstract FileFormat reading(FileSource source);

  /** Checks the options and the columns of a write. */
  protected abstract FileEncoder writing(StructType schema, Options options, SqlSettings settings);

  /** Whether the format can hold a type. Nested types are asked about part by part. */
  protected abstract boolean supports(DataType type);

  @Override
  public final Table open(TableRequest request) {
    reportUnknown(request.options());
    if (request.schema() != null) {
      checkDistinct(request.schema(), request.settings());
    }
    return new FileTable(this, request);
  }

  @Override
  public final Optional<TableWrite> beginWrite(WriteRequest request) {
    reportUnknown(request.options());
    checkDistinct(request.schema(), request.settings());
    return FileWrite.begin(
        request,
        stored -> {
          checkTypes(stored);
          return writing(stored, request.options(), request.settings());
        });
  }

  /** Refuses columns that the format cannot hold. */
  protected final void checkTypes(StructType schema) {
    for (StructField field : schema.fields()) {
      if (Types.contains(field.dataType(), type -> !supports(type))) {
        throw new AnalysisException(
            "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
            "The format "
                + name()
                + " cannot hold the column `"
                + field.name()
                + "` of type "
                + field.dataType().sql()
                + ". Cast it, or choose another format.");
      }
    }
  }

  private void reportUnknown(Options options) {
    if (!options.asMap().isEmpty()) {
      List<String> known = List.of((COMMON_OPTIONS + " " + optionNames()).split("\\s+"));
      options.describeUnknown(known).forEach(FileErrors::warn);
    }
  }

  private static void checkDistinct(StructType schema, SqlSettings settings) {
    Set<String> seen = new HashSet<>();
    for (String name : schema.fieldNames()) {
      if (!seen.add(settings.caseSensitive() ? name : name.toLowerCase(Locale.ROOT))) {
        throw new AnalysisException(
            "COLUMN_ALREADY_EXISTS", "Two columns are named `" + name + "`. Rename one of them.");
      }
    }
  }
}
